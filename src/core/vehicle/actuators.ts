import { add, cross, dot, length, scale, type Vec3 } from '../math/index.ts';
import type { Rotor, Servo, Vehicle } from './vehicle.ts';

/**
 * A force of fixed direction at a rotor's hub, between two limits. A fixed rotor is one actuator. A rotor on a servo
 * reaches a circular sector of forces; it stands as two actuators (four on a gimbal) that lean to either side, whose
 * sums fill a parallelogram inside that sector. So every score and allocator works on servos too, and errs low.
 */
export interface Actuator {
  /** Index of its rotor. */
  rotor: number;
  direction_B: Vec3;
  /** [N] */
  lower: number;
  upper: number;
}

/** Past this lean, one actuator at its limit would ask for more than the rotor's greatest thrust. */
const GREATEST_LEAN = Math.PI / 3;

/** In rotor order, so on a vehicle without servos actuator i is rotor i. */
export function actuatorsOf(vehicle: Vehicle): Actuator[] {
  return vehicle.rotors.flatMap((rotor, index) =>
    rotor.servo
      ? servoActuators(rotor, rotor.servo, index)
      : { rotor: index, direction_B: rotor.axis_B, lower: rotor.minThrust, upper: rotor.maxThrust },
  );
}

export const hasServos = (vehicle: Vehicle): boolean => vehicle.rotors.some((rotor) => rotor.servo !== null);

function servoActuators(rotor: Rotor, servo: Servo, index: number): Actuator[] {
  const limits = servo.sideLimit === null ? [servo.limit] : [servo.limit, servo.sideLimit];
  // A servo that turns right round reaches a disc, in which a square standing on its corner is inscribed.
  const turnsRound = limits.every((limit) => limit > 0.999 * Math.PI);
  return limits.flatMap((limit, which) => {
    const lean = turnsRound ? Math.PI / 4 : Math.min(limit, GREATEST_LEAN);
    const upper = rotor.maxThrust / (2 * limits.length * Math.cos(lean));
    return [lean, -lean].map((angle) => ({
      rotor: index,
      direction_B: which === 0 ? thrustDirection(rotor, angle, 0) : thrustDirection(rotor, 0, angle),
      // Reverse thrust is left out: one actuator forwards and one back would add up to a force beyond the stops.
      lower: turnsRound ? -upper : 0,
      upper,
    }));
  });
}

/**
 * The unit direction of a rotor's thrust with its servo at these angles [rad]. The two are the components of one
 * lean: its size is their hypotenuse.
 */
export function thrustDirection(rotor: Rotor, angle: number, sideAngle = 0): Vec3 {
  const lean = Math.hypot(angle, sideAngle);
  if (!rotor.servo || lean === 0) return rotor.axis_B;
  const { towards_B } = rotor.servo;
  const across = add(scale(towards_B, angle), scale(cross(rotor.axis_B, towards_B), sideAngle));
  return add(scale(rotor.axis_B, Math.cos(lean)), scale(across, Math.sin(lean) / lean));
}

/** What one rotor is told: its thrust [N] and its servo's angles [rad], which are 0 where there is no servo. */
export interface RotorSetting {
  thrust: number;
  angle: number;
  sideAngle: number;
}

/** The setting at which a rotor on a servo makes `force_B` [N]. It reverses where it can and its servo falls short. */
function settingFor(rotor: Rotor, servo: Servo, force_B: Vec3): RotorSetting {
  const reversed = rotor.minThrust < 0 && servo.limit < 0.999 * Math.PI && dot(force_B, rotor.axis_B) < 0;
  const sign = reversed ? -1 : 1;
  const towards = sign * dot(force_B, servo.towards_B);
  const side = servo.sideLimit === null ? 0 : sign * dot(force_B, cross(rotor.axis_B, servo.towards_B));
  const across = Math.hypot(towards, side);
  const lean = Math.atan2(across, sign * dot(force_B, rotor.axis_B) + 0);
  const thrust = sign * length(force_B);
  if (across === 0) return { thrust, angle: lean, sideAngle: 0 };
  return { thrust, angle: (lean * towards) / across, sideAngle: (lean * side) / across };
}

/** Turns one force per actuator [N] into one setting per rotor. */
export function rotorSettings(vehicle: Vehicle, forces: ArrayLike<number>): RotorSetting[] {
  const actuators = actuatorsOf(vehicle);
  return vehicle.rotors.map((rotor, index) => {
    const first = actuators.findIndex((actuator) => actuator.rotor === index);
    if (!rotor.servo) return { thrust: forces[first], angle: 0, sideAngle: 0 };
    let force_B: Vec3 = [0, 0, 0];
    for (let k = first; actuators[k]?.rotor === index; k++) {
      force_B = add(force_B, scale(actuators[k].direction_B, forces[k]));
    }
    return settingFor(rotor, rotor.servo, force_B);
  });
}
