import { Matrix, QrDecomposition } from 'ml-matrix';
import { polytopeVolume } from '../math/index.ts';
import { authorityOf, weightOf, type Authority, type Health, type Vehicle } from '../vehicle/index.ts';
import { weightedInverse, type ConstantMixer } from './constant-mixer.ts';
import { attainableVolumes } from './attainable-volume.ts';
import { scaledAuthority, selectColumns, workingColumns } from './columns.ts';
import type { WarningOf } from '../common/index.ts';

/** The share of the attainable set's volume that an allocator delivers exactly (Orr and Slegers 2014). */
export interface Efficiency {
  /** Over thrust, roll, pitch and yaw; from 0 to 1. */
  whole: number | null;
  /** Over the three torques, at hover thrust. */
  atHover: number | null;
  /** Of the attainable set [N (N m)³]. A quadcopter scores 1 and is no better for it, so show this too. */
  volume: number;
  /** Of the torques attainable at hover thrust [(N m)³]. */
  hoverVolume: number;
  /** Why a share is null. */
  reason: WarningOf<EfficiencyFigures> | null;
}

export interface EfficiencyFigures {
  /** `flat`: the attainable set has no volume. `too-heavy`: its slice at hover has none. */
  'no-efficiency': { cause: 'flat' | 'too-heavy' };
}

const none = (cause: 'flat' | 'too-heavy'): Efficiency['reason'] => ({
  code: 'no-efficiency',
  severity: 'note',
  figures: { cause },
});

/** The exact efficiency of the Moore-Penrose inverse on thrusts in newtons. */
export const allocationEfficiency = (vehicle: Vehicle, health?: Health): Efficiency =>
  mixerEfficiency(authorityOf(vehicle, health), weightOf(vehicle));

/** The exact efficiency of `mixer`, a right inverse of the four-axis `authority`; by default its pseudo-inverse. */
export function mixerEfficiency(authority: Authority, weight: number, mixer?: ConstantMixer): Efficiency {
  const columns = workingColumns(authority);
  const working = selectColumns(authority, columns);
  const inverse = columns.length < 4 ? null : weightedInverse(scaledAuthority(working));
  if (!inverse || inverse.rank < 4)
    return { whole: null, atHover: null, volume: 0, hoverVolume: 0, reason: none('flat') };
  const rows = mixer ? columns.map((column) => mixer.rows[column]) : inverse.rows;
  const offset = columns.map((column) => mixer?.offset[column] ?? 0);
  const { whole: volume, slice } = attainableVolumes(working, weight);
  const whole = share(unclippedVolume(working, { rows, offset }), volume);
  const thrustRange = working.columns.reduce((total, b, i) => total + Math.abs(b[0]) * working.upper[i], 0);
  if (slice * thrustRange < 1e-18 * volume)
    return { whole, atHover: null, volume, hoverVolume: 0, reason: none('too-heavy') };
  const atHover = share(unclippedVolume(working, atThrust({ rows, offset }, weight)), slice);
  return { whole, atHover, volume, hoverVolume: slice, reason: null };
}

/** Rounding must not show a square mixer as a hair above or below 1. */
const share = (part: number, total: number): number => (part > total * (1 - 1e-12) ? 1 : part / total);

/** The same mixer as a map from the torques alone. */
function atThrust({ rows, offset }: ConstantMixer, thrust: number): ConstantMixer {
  return { rows: rows.map((row) => row.slice(1)), offset: rows.map((row, index) => offset[index] + row[0] * thrust) };
}

/** The volume of the demands for which `mixer` stays within the limits. */
export function unclippedVolume({ lower, upper }: Authority, { rows, offset }: ConstantMixer): number {
  // With rows / range = Q R, the set is of unit size in the coordinates R v, whatever the vehicle's size.
  const ranges = upper.map((most, index) => most - lower[index]);
  const qr = new QrDecomposition(new Matrix(rows.map((row, index) => row.map((entry) => entry / ranges[index]))));
  const halfSpaces = qr.orthogonalMatrix.to2DArray().flatMap((normal, index) => [
    { normal, offset: (upper[index] - offset[index]) / ranges[index] },
    { normal: normal.map((entry) => -entry), offset: (offset[index] - lower[index]) / ranges[index] },
  ]);
  const stretch = qr.upperTriangularMatrix.diag().reduce((product, entry) => product * Math.abs(entry), 1);
  return polytopeVolume(halfSpaces, rows[0].length) / stretch;
}
