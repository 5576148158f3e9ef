import { degrees, radians, range } from '../math/scalar.ts';
import { cross } from '../math/vec3.ts';
import type { Rotor, Servo, Vehicle } from '../vehicle/vehicle.ts';
import type { Warning } from '../common/warning.ts';
import { isCanted } from './computed-mixer.ts';
import { describeCoupling, NEGLIGIBLE_COUPLING, refuse, roundTo, worstCoupling } from './mixer.ts';
import type { MixerRow, Numbered, Refusal } from './mixer.ts';
import { mmixTable, type MmixFirmware, type MmixMixing } from './mmix/table.ts';
import { px4Geometry, type Px4Mixing } from './px4/geometry.ts';
import { FIRMWARE_NAMES } from './settings.ts';

// None of the firmwares vectors thrust on a multirotor. What they can do is yaw with servos, while the motors give
// thrust, roll and pitch as if they stood upright.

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

/** The yaw torque of one newton towards the servo's positive side [m]. */
const yawLever = ({ position_B }: Rotor, servo: Servo): number => cross(position_B, servo.towards_B)[2];

function whyNoYawServos({ rotors }: Vehicle, firmware: string): string | null {
  const gimbal = rotors.findIndex(({ servo }) => servo && servo.sideLimit !== null);
  if (gimbal >= 0)
    return `Rotor ${gimbal + 1} is on a two-axis gimbal, and ${firmware} turns a rotor about one axis only.`;
  const canted = rotors.findIndex(isCanted);
  if (canted < 0) return null;
  return `Rotor ${canted + 1} is canted at rest, and on a vehicle with servos ${firmware} takes every rotor to stand upright.`;
}

/** PX4's "multirotor with tilt" airframe. */
export function px4TiltMixing(vehicle: Vehicle): (Px4Mixing & { tilts: Px4Tilt[] }) | Refusal {
  const why = whyNoYawServos(vehicle, 'PX4');
  if (why) return refuse(why);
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
  if (tilts.length > MOST_PX4_TILTS) {
    return refuse(`PX4 drives at most ${MOST_PX4_TILTS} tilt servos, and this design has ${tilts.length}.`);
  }
  if (!tilts.some(({ yaws }) => yaws)) {
    return refuse('PX4 uses the tilt servos of a multirotor for yaw, and none of these leans across its arm.');
  }
  const warnings = [...mixing.warnings];
  if (tilts.length > 1 || vehicle.rotors.length > 3) {
    const message =
      'PX4 yaws with the servos alone and does not vector thrust with them. Scores that count on more than that do not hold.';
    warnings.push({ code: 'servos-yaw-only', severity: 'caution', message });
  }
  if (vehicle.rotors.some(({ servo }) => servo && servo.limit > radians(90.01))) {
    warnings.push(travelWarning('PX4', 'at most 90°'));
  }
  return { ...mixing, tilts, warnings };
}

function travelWarning(firmware: string, travel: string): Warning {
  const message = `${firmware} takes a servo travel of ${travel} to either side. Set the servo's end points to the angle in the file.`;
  return { code: 'servo-travel', severity: 'caution', message };
}

interface Tricopter {
  ok: true;
  /** Rotor indices. */
  right: number;
  left: number;
  tail: number;
  servo: Servo;
}

function asTricopter(vehicle: Vehicle, firmware: string): Tricopter | Refusal {
  const { rotors } = vehicle;
  const why = whyNoYawServos(vehicle, firmware);
  if (why) return refuse(why);
  const fixed = range(rotors.length).filter((index) => !rotors[index].servo);
  const tail = rotors.findIndex((rotor) => rotor.servo);
  const servo = rotors[tail]?.servo;
  if (rotors.length !== 3 || fixed.length !== 2 || !servo) {
    return refuse(
      `The only multirotor with a servo that ${firmware} mixes is a tricopter: two fixed rotors, and one on a servo.`,
    );
  }
  if (Math.abs(yawLever(rotors[tail], servo)) < 0.5 * Math.hypot(...rotors[tail].position_B.slice(0, 2))) {
    return refuse(`${firmware} yaws a tricopter with its servo, and rotor ${tail + 1} does not lean across its arm.`);
  }
  const [left, right] = fixed.sort((a, b) => rotors[a].position_B[1] - rotors[b].position_B[1]);
  return { ok: true, right, left, tail, servo };
}

/** Three `mmix` rows without yaw. The servo takes the yaw demand through a rule of its own. */
export function mmixTricopter(vehicle: Vehicle, firmware: MmixFirmware): MmixMixing | Refusal {
  const tricopter = asTricopter(vehicle, FIRMWARE_NAMES[firmware]);
  return tricopter.ok ? mmixTable(vehicle, firmware, 3) : tricopter;
}

/** ArduPilot's tricopter has fixed factors. In the order right, left, tail, its motors are 1, 2 and 4. */
export const ARDUPILOT_TRICOPTER: { motorNumbers: number[]; testOrder: number[]; factors: MixerRow[] } = {
  motorNumbers: [1, 2, 4],
  // The third turn of the motor test moves the servo.
  testOrder: [1, 4, 2],
  factors: [
    [1, -0.5, 0.5, 0],
    [1, 0.5, 0.5, 0],
    [1, 0, -0.5, 0],
  ],
};

export function ardupilotTricopter(vehicle: Vehicle): (Numbered & { limitDeg: number }) | Refusal {
  const tricopter = asTricopter(vehicle, 'ArduPilot');
  if (!tricopter.ok) return tricopter;
  const motorOrder = [tricopter.right, tricopter.left, tricopter.tail];
  const rotors = motorOrder.map((rotor) => vehicle.rotors[rotor]);
  const [right, left, tail] = rotors.map(({ position_B }) => position_B);
  if (!(right[1] > 0 && left[1] < 0 && Math.min(right[0], left[0]) > 0 && tail[0] < 0)) {
    return refuse(
      "ArduPilot's tricopter has a fixed rotor to either side in front, and the servo's rotor at the tail.",
    );
  }
  // Its pitch factors change the thrust on any tricopter. Only what this frame adds to that is worth a warning.
  const balanced = ARDUPILOT_TRICOPTER.factors.map(([t, r, p]): MixerRow => [t, r, p > 0 ? p / 2 : p, 0]);
  const coupling = worstCoupling(rotors, balanced, 3);
  const warnings: Warning[] = [];
  if (coupling.share > NEGLIGIBLE_COUPLING) {
    const message = `ArduPilot's tricopter has fixed factors, for equal rotors that share the weight equally. On this frame they leave ${describeCoupling(coupling)}.`;
    warnings.push({ code: 'stock-coupling', severity: 'caution', message });
  }
  const travel = roundTo(degrees(tricopter.servo.limit), 2);
  if (travel < 5 || travel > 80) warnings.push(travelWarning('ArduPilot', '5° to 80°'));
  if (rotors.some(({ minThrust }) => minThrust < 0)) {
    const message = "ArduPilot's tricopter never reverses a motor. Set the ESCs to one direction.";
    warnings.push({ code: 'reverse-unused', severity: 'caution', message });
  }
  return { ok: true, motorOrder, limitDeg: Math.min(80, Math.max(5, travel)), warnings };
}
