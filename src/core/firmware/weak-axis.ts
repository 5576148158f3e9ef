import { range } from '../math/index.ts';
import type { Rotor } from '../vehicle/index.ts';
import { rightInverse, spansAxes } from './computed-mixer.ts';
import { fullThrustColumns, MIXER_AXES } from './mixer.ts';
import type { ExportWarning } from './warnings.ts';

const WEAK = { caution: 0.35, danger: 0.2 };

/**
 * Warns of a layout that is nearly singular. Keeping an axis apart from the others leaves it a share of its torque: the
 * sine of the angle between its row of the effectiveness matrix and the span of the other rows. On a square quad it is 1.
 */
export function weakAxisWarnings(rotors: readonly Rotor[], axes: 3 | 4): ExportWarning[] {
  const columns = fullThrustColumns(rotors);
  if (!spansAxes(columns, axes)) return [];
  const inverse = rightInverse(columns, axes);
  const size = (rows: readonly number[][], axis: number): number => Math.hypot(...rows.map((row) => row[axis]));
  const weak = range(axes)
    .slice(1)
    .map((axis) => ({ axis, share: 1 / (size(columns, axis) * size(inverse, axis)) }))
    .filter(({ share }) => share < WEAK.caution);
  if (weak.length === 0) return [];
  const { axis } = weak[0];
  const share = Math.min(...weak.map((each) => each.share));
  const against = range(rotors.length).filter(
    (rotor) => columns[rotor][axis] * inverse[rotor][axis] < -0.02 * size(columns, axis) * size(inverse, axis),
  );
  const figures = {
    axes: weak.map((each) => MIXER_AXES[each.axis]),
    share,
    against: against.map((rotor) => rotor + 1),
  };
  return [{ code: 'weak-axis', severity: share < WEAK.danger ? 'danger' : 'caution', figures }];
}
