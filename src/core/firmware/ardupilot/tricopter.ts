import type { ArdupilotState } from './matrix-outputs.ts';
import { refuse, type ExportWarning, type Numbered, type Refusal } from '../warnings.ts';
import { NEGLIGIBLE_COUPLING, roundTo, worstCoupling, type MixerRow } from '../mixer.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { asTricopter } from '../servo-yaw.ts';
import { clamp, degrees } from '../../math/index.ts';
import { reverseUnusedWarnings } from '../computed-mixer.ts';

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

/** The range of `MOT_YAW_SV_ANGLE`. */
const SERVO_ANGLE = { leastDeg: 5, mostDeg: 80 };

export type TricopterMixing = Numbered & typeof ARDUPILOT_TRICOPTER & { kind: 'tricopter'; limitDeg: number };

export function ardupilotTricopter(vehicle: Vehicle): TricopterMixing | Refusal {
  const tricopter = asTricopter(vehicle, 'ardupilot');
  if (!tricopter.ok) return tricopter;
  const motorOrder = [tricopter.right, tricopter.left, tricopter.tail];
  const rotors = motorOrder.map((rotor) => vehicle.rotors[rotor]);
  const [right, left, tail] = rotors.map(({ position_B }) => position_B);
  if (!(right[1] > 0 && left[1] < 0 && Math.min(right[0], left[0]) > 0 && tail[0] < 0)) {
    return refuse('tricopter-layout', {});
  }
  // Its pitch factors change the thrust on any tricopter. Only what this frame adds to that is worth a warning.
  const balanced = ARDUPILOT_TRICOPTER.factors.map(([t, r, p]): MixerRow => [t, r, p > 0 ? p / 2 : p, 0]);
  const coupling = worstCoupling(rotors, balanced, 3);
  const warnings: ExportWarning[] = [];
  if (coupling.share > NEGLIGIBLE_COUPLING)
    warnings.push({ code: 'stock-coupling', severity: 'caution', figures: { frame: null, coupling } });
  const travel = roundTo(degrees(tricopter.servo.limit), 2);
  const limitDeg = clamp(travel, SERVO_ANGLE.leastDeg, SERVO_ANGLE.mostDeg);
  if (limitDeg !== travel)
    warnings.push({ code: 'servo-travel', severity: 'caution', figures: { firmware: 'ardupilot', ...SERVO_ANGLE } });
  warnings.push(...reverseUnusedWarnings(rotors, 'ardupilot'));
  return { ok: true, kind: 'tricopter', ...ARDUPILOT_TRICOPTER, motorOrder, limitDeg, warnings };
}

const TAIL = 2;
const FACTORS = Float64Array.from(ARDUPILOT_TRICOPTER.factors.flat());

/**
 * ArduPilot's tricopter: the right, left and tail outputs. The tail motor makes up for its lean, which is `travel` [rad]
 * at a full yaw command, and so has less range left. The throttle gives way first; then roll and pitch are scaled.
 */
export function tricopterAllocation(
  travel: number,
  state: ArdupilotState,
): (command: Float64Array, outputs: Float64Array) => void {
  const greatestSine = Math.sin(travel);
  return (command, outputs) => {
    const throttle = Math.max(0, Math.min(1, command[0]));
    const ceiling = Math.max(throttle, Math.min(1, state.averageThrottle));
    const upright = Math.sqrt(1 - (greatestSine * Math.min(1, Math.abs(command[3]))) ** 2);
    let below = 0;
    let room = 1;
    for (let motor = 0; motor <= TAIL; motor++) {
      outputs[motor] = command[1] * FACTORS[4 * motor + 1] + command[2] * FACTORS[4 * motor + 2];
      below = Math.max(below, -outputs[motor]);
      room = Math.min(room, (motor === TAIL ? upright : 1) - outputs[motor]);
    }
    const roomiest = Math.min((room + below) / 2, ceiling);
    const scale = below > 0 ? Math.max(0, Math.min(1, roomiest / below)) : 1;
    const collective = scale < 1 ? roomiest : Math.max(below, Math.min(room, throttle));
    for (let motor = 0; motor <= TAIL; motor++) outputs[motor] = collective + scale * outputs[motor];
    outputs[TAIL] /= upright;
  };
}
