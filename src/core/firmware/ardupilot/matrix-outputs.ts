import type { MixerRow } from '../mixer.ts';

/** What the mixing depends on besides the commands. The caller may change it between steps. */
export interface ArdupilotState {
  /** `MOT_YAW_HEADROOM` / 1000: the yaw command that is let through even at the cost of roll and pitch. */
  yawHeadroom: number;
  /** The highest that the mean throttle may go for the sake of attitude. */
  averageThrottle: number;
  /** From 0 to 1: how far the lost motor's saturation is disregarded. */
  boost: number;
  /** That motor; -1 takes the one that is asked for the most. */
  lostMotor: number;
  /** Where given, the matrix writes into it whether it had to cut roll, pitch, yaw and the throttle. */
  isLimited?: boolean[];
}

/** The yaw headroom under full boost. */
const BOOSTED_HEADROOM = 0.5;

/**
 * ArduPilot's outputs before the final clip, with no battery compensation or current limit. Roll and pitch come first,
 * yaw gets the room that they leave, and the throttle gives way to both; if they still do not fit, all are scaled.
 */
export function ardupilotAllocation(
  factors: readonly MixerRow[],
  state: ArdupilotState,
): (command: Float64Array, outputs: Float64Array) => void {
  const [throttles, rolls, pitches, yaws] = [0, 1, 2, 3].map((axis) => Float64Array.from(factors, (row) => row[axis]));
  const { length } = factors;
  return (command, outputs) => {
    const { boost } = state;
    const throttle = Math.max(0, Math.min(1, command[0]));
    const ceiling = Math.max(throttle, Math.min(1, state.averageThrottle));
    const asked = command[3];
    let busiest = 0;
    for (let motor = 0; motor < length; motor++) {
      outputs[motor] = command[1] * rolls[motor] + command[2] * pitches[motor];
      if (outputs[motor] + asked * yaws[motor] > outputs[busiest] + asked * yaws[busiest]) busiest = motor;
    }
    const lost = boost === 0 ? -1 : state.lostMotor < 0 ? busiest : state.lostMotor;

    let allowed = 1;
    let allowedByLost = Infinity;
    for (let motor = 0; motor < length; motor++) {
      if (yaws[motor] === 0) continue;
      const level = Math.min(0.5, ceiling) + outputs[motor];
      const allowance = Math.max(0, asked * yaws[motor] > 0 ? 1 - level : level) / Math.abs(yaws[motor]);
      if (motor === lost) allowedByLost = allowance;
      else allowed = Math.min(allowed, allowance);
    }
    allowed = Math.max(allowed, boost * BOOSTED_HEADROOM + (1 - boost) * state.yawHeadroom);
    allowed = boost * allowed + (1 - boost) * Math.min(allowed, allowedByLost);
    const yaw = Math.max(-allowed, Math.min(allowed, asked));

    let lowest = 1;
    let highest = -1;
    for (let motor = 0; motor < length; motor++) {
      outputs[motor] += yaw * yaws[motor];
      lowest = Math.min(lowest, outputs[motor]);
      if (motor !== lost) highest = Math.max(highest, outputs[motor]);
    }
    if (lost >= 0) highest += (1 - boost) * Math.max(0, outputs[lost] - highest);
    let scale = 1 / Math.max(1, highest - lowest);
    if (ceiling + lowest < 0) scale = Math.min(scale, -ceiling / lowest);
    const collective = scale < 1 || throttle < -lowest ? -scale * lowest : Math.min(throttle, 1 - highest);
    const { isLimited } = state;
    if (isLimited) {
      isLimited[0] = isLimited[1] = scale < 1;
      isLimited[2] = scale < 1 || yaw !== asked;
      isLimited[3] = collective < throttle || throttle === 0 || throttle === 1;
    }
    for (let motor = 0; motor < length; motor++)
      outputs[motor] = collective * throttles[motor] + scale * outputs[motor];
  };
}
