import type { ConstantMixer } from '../../mixers/index.ts';
import type { MethodContext, Solver } from '../column-allocator.ts';
import { clip, copy, isWithinLimits, pullWithinLimits, type Problem } from '../problem.ts';
import { anchorOf } from './anchor.ts';
import { multiply } from '../../math/index.ts';
import { choiceOption } from '../../common/index.ts';

export const SATURATION = choiceOption(
  'saturation',
  'When a rotor saturates',
  { clip: 'Clip each rotor', scale: 'Scale the demand', 'scale-yaw-first': 'Scale yaw, then the rest' },
  'Clipping turns the torque away from the demand. Scaling shortens the step from hover and keeps its direction.',
);

const YAW = 3;

/** Applies `mixer`, and leaves the clipping to the caller. */
export function clippedMixer(mixer: ConstantMixer): Solver {
  const rows = Float64Array.from(mixer.rows.flat());
  const offset = Float64Array.from(mixer.offset);
  return {
    mixer,
    solve(demand, forces) {
      multiply(rows, demand, forces);
      for (let index = 0; index < forces.length; index++) forces[index] += offset[index];
      return 1;
    },
  };
}

/** Applies `mixer`, and scales what it asks about `anchor` (Horla's direction-preserving saturation). */
export function scaledMixer(problem: Problem, mixer: ConstantMixer, anchor: Float64Array, yawFirst = false): Solver {
  const { solve } = clippedMixer(mixer);
  const yawColumn = Float64Array.from(mixer.rows, (row) => row[YAW] ?? 0);
  const inside = new Float64Array(problem.count);
  return {
    mixer,
    solve(demand, forces) {
      solve(demand, forces);
      if (isWithinLimits(problem, forces)) return 1;
      if (yawFirst && problem.axes > YAW) {
        for (let index = 0; index < forces.length; index++) {
          inside[index] = forces[index] - yawColumn[index] * demand[YAW];
        }
        if (isWithinLimits(problem, inside)) {
          pullWithinLimits(problem, inside, forces);
          return 1;
        }
        copy(inside, forces);
      }
      // Rate limits may have left the anchor behind.
      copy(anchor, inside);
      clip(problem, inside);
      pullWithinLimits(problem, inside, forces);
      return 1;
    },
  };
}

/** Applies `mixer` as the `SATURATION` option says. */
export function saturatedMixer(problem: Problem, mixer: ConstantMixer, context: MethodContext): Solver {
  const { saturation } = context.options;
  if (saturation === 'clip') return clippedMixer(mixer);
  return scaledMixer(problem, mixer, anchorOf(problem, context), saturation === 'scale-yaw-first');
}
