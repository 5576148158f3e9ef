import { range } from '../../math/index.ts';

/** `none` is the pseudo-inverse alone; the others are sequential desaturation in that airmode. */
export type Px4Desaturation = 'none' | 'off' | 'roll-pitch' | 'roll-pitch-yaw';

const [THRUST, ROLL, PITCH, YAW] = range(4);
/** A motor that an axis moves less than this is not worth desaturating with that axis. */
const LEAST_LEVERAGE = 0.2;
/** Yaw may overshoot the upper limit by this share of the range, and take it out of thrust. */
const YAW_MARGIN = 0.15;

/** PX4's outputs before the final clip, for six commands. `least` is each motor's lower limit. */
export function px4Allocation(
  rows: readonly (readonly number[])[],
  least: Float64Array,
  mode: Px4Desaturation,
): (command: Float64Array, outputs: Float64Array) => void {
  const columns = range(6).map((axis) => Float64Array.from(rows, (row) => row[axis]));
  const full = least.map(() => 1);
  const withMargin = least.map((limit) => 1 + YAW_MARGIN * (1 - limit));

  function add(outputs: Float64Array, command: Float64Array, axis: number): void {
    for (let motor = 0; motor < outputs.length; motor++) outputs[motor] += columns[axis][motor] * command[axis];
  }

  /** Slides the outputs along one axis to balance the worst violations either way: once in full, then by half. */
  function slide(outputs: Float64Array, axis: number, most: Float64Array, mayRise: boolean): void {
    const direction = columns[axis];
    for (let round = 1; round <= 2; round++) {
      let down = 0;
      let up = 0;
      for (let motor = 0; motor < outputs.length; motor++) {
        if (Math.abs(direction[motor]) < LEAST_LEVERAGE) continue;
        const cure =
          (Math.max(least[motor], Math.min(most[motor], outputs[motor])) - outputs[motor]) / direction[motor];
        down = Math.min(down, cure);
        up = Math.max(up, cure);
      }
      if (round === 1 && !mayRise && down + up > 0) return;
      for (let motor = 0; motor < outputs.length; motor++) outputs[motor] += ((down + up) / round) * direction[motor];
    }
  }

  const yawLast = mode === 'off' || mode === 'roll-pitch';
  return (command, outputs) => {
    for (let motor = 0; motor < outputs.length; motor++) outputs[motor] = 0;
    for (let axis = 0; axis < 6; axis++) if (axis !== YAW || !yawLast) add(outputs, command, axis);
    if (mode === 'none') return;
    slide(outputs, THRUST, full, mode !== 'off');
    if (mode === 'off') {
      slide(outputs, ROLL, full, true);
      slide(outputs, PITCH, full, true);
    }
    if (yawLast) add(outputs, command, YAW);
    slide(outputs, YAW, yawLast ? withMargin : full, true);
    if (yawLast) slide(outputs, THRUST, full, false);
  };
}
