import { px4Geometry, type Px4Mixing } from './geometry.ts';
import { refuse, type Refusal } from '../warnings.ts';
import { hasServos, type Vehicle } from '../../vehicle/index.ts';
import { degrees, radians } from '../../math/index.ts';
import { roundTo } from '../mixer.ts';
import { whyNoYawServos, yawLever } from '../servo-yaw.ts';

/** The `CA_SV_TLn_` values of one servo. */
export interface Px4Tilt {
  /** Index of the motor that it turns. */
  motor: number;
  /** Where the thrust leans at the servo's maximum, clockwise from the nose [whole degrees]. */
  directionDeg: number;
  /** To either side [degrees]. */
  limitDeg: number;
  /** False where PX4 finds no lever for yaw, and so holds the servo upright. */
  yaws: boolean;
}

const MOST_PX4_TILTS = 4;
/** PX4 gives no yaw to a tilt whose lever arm is shorter [m]. */
const LEAST_PX4_LEVER = 0.01;

export type Px4Airframe = Px4Mixing & { tilts: Px4Tilt[] };

/** PX4's multirotor, or on a vehicle with servos its "multirotor with tilt". */
export function px4Airframe(vehicle: Vehicle): Px4Airframe | Refusal {
  if (hasServos(vehicle)) return whyNoYawServos(vehicle, 'px4') ?? withTilts(vehicle);
  const mixing = px4Geometry(vehicle, 4);
  return mixing.ok ? { ...mixing, tilts: [] } : mixing;
}

function withTilts(vehicle: Vehicle): Px4Airframe | Refusal {
  const mixing = px4Geometry(vehicle, 3);
  if (!mixing.ok) return mixing;
  const tilts = mixing.motorOrder.flatMap((index, motor): Px4Tilt[] => {
    const rotor = vehicle.rotors[index];
    if (!rotor.servo) return [];
    const [x, y] = rotor.servo.towards_B;
    // The travel is the same to both sides, so either may be the maximum. Ground stations list only 0 and 90.
    const directionDeg = (Math.round(degrees(Math.atan2(y, x))) + 360) % 180;
    const limitDeg = Math.min(90, roundTo(degrees(rotor.servo.limit), 2));
    return [{ motor, directionDeg, limitDeg, yaws: Math.abs(yawLever(rotor, rotor.servo)) > LEAST_PX4_LEVER }];
  });
  if (tilts.length > MOST_PX4_TILTS) return refuse('too-many-tilts', { most: MOST_PX4_TILTS, count: tilts.length });
  if (!tilts.some(({ yaws }) => yaws)) return refuse('no-tilt-yaws', {});
  const { warnings } = mixing;
  if (tilts.length > 1 || vehicle.rotors.length > 3)
    warnings.push({ code: 'servos-yaw-only', severity: 'caution', figures: {} });
  if (vehicle.rotors.some(({ servo }) => servo && servo.limit > radians(90.01))) {
    warnings.push({
      code: 'servo-travel',
      severity: 'caution',
      figures: { firmware: 'px4', leastDeg: 0, mostDeg: 90 },
    });
  }
  return { ...mixing, tilts };
}
