import { ARDUPILOT_TRICOPTER } from '../servo-yaw.ts';
import type { ArdupilotState } from './matrix-outputs.ts';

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
