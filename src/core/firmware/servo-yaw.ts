import { cross, range } from '../math/index.ts';
import type { Rotor, Servo, Vehicle } from '../vehicle/index.ts';
import { isCanted } from './computed-mixer.ts';
import { refuse, type Refusal } from './warnings.ts';
import type { Firmware } from './settings.ts';

// None of the firmwares vectors thrust on a multirotor. What they can do is yaw with servos, while the motors give
// thrust, roll and pitch as if they stood upright.

/** The yaw torque of one newton towards the servo's positive side [m]. */
export const yawLever = ({ position_B }: Rotor, servo: Servo): number => cross(position_B, servo.towards_B)[2];

export function whyNoYawServos({ rotors }: Vehicle, firmware: Firmware): Refusal | null {
  const gimbal = rotors.findIndex(({ servo }) => servo && servo.sideLimit !== null);
  if (gimbal >= 0) return refuse('gimbal-not-mixed', { firmware, rotor: gimbal + 1 });
  const canted = rotors.findIndex(isCanted);
  return canted < 0 ? null : refuse('canted-with-servos', { firmware, rotor: canted + 1 });
}

interface Tricopter {
  ok: true;
  /** Rotor indices. */
  right: number;
  left: number;
  tail: number;
  servo: Servo;
}

export function asTricopter(vehicle: Vehicle, firmware: Firmware): Tricopter | Refusal {
  const { rotors } = vehicle;
  const why = whyNoYawServos(vehicle, firmware);
  if (why) return why;
  const fixed = range(rotors.length).filter((index) => !rotors[index].servo);
  const tail = rotors.findIndex((rotor) => rotor.servo);
  const servo = rotors[tail]?.servo;
  if (rotors.length !== 3 || fixed.length !== 2 || !servo) return refuse('not-a-tricopter', { firmware });
  if (Math.abs(yawLever(rotors[tail], servo)) < 0.5 * Math.hypot(...rotors[tail].position_B.slice(0, 2))) {
    return refuse('servo-along-arm', { firmware, rotor: tail + 1 });
  }
  const [left, right] = fixed.sort((a, b) => rotors[a].position_B[1] - rotors[b].position_B[1]);
  return { ok: true, right, left, tail, servo };
}
