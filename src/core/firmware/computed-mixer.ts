import { Matrix, pseudoInverse, SingularValueDecomposition } from 'ml-matrix';
import { range } from '../math/index.ts';
import { hasServos, hoverTrim, weightOf, type Rotor, type Vehicle } from '../vehicle/index.ts';
import { chosenMixerRows } from './mixer-choice.ts';
import { fullThrustColumns, mixerResponse, type MixerRow } from './mixer.ts';
import { refuse, type ExportWarning, type Refusal, type RefusalFigures } from './warnings.ts';
import type { Firmware } from './settings.ts';

/** Rows of unit length count as dependent below this singular value: a mixer would need gains above 1000. */
const LEAST_SINGULAR_VALUE = 1e-3;

function unitRows(columns: readonly (readonly number[])[], axes: number): { matrix: Matrix; lengths: number[] } {
  const rows = range(axes).map((axis) => columns.map((column) => column[axis]));
  const sizes = rows.map((row) => Math.hypot(...row));
  // A row of rounding errors must stay empty, not be blown up to unit length.
  const lengths = sizes.map((size) => (size > 1e-9 * Math.max(...sizes) ? size : Infinity));
  return { matrix: new Matrix(rows.map((row, axis) => row.map((entry) => entry / lengths[axis]))), lengths };
}

/** Whether the first `axes` entries of these columns can be set independently of each other. */
export function spansAxes(columns: readonly (readonly number[])[], axes: number): boolean {
  if (columns.length < axes) return false;
  const { diagonal } = new SingularValueDecomposition(unitRows(columns, axes).matrix, { autoTranspose: true });
  return diagonal[axes - 1] > LEAST_SINGULAR_VALUE;
}

/** The least-norm right inverse of columns that span `axes`: one row for each column. */
export function rightInverse(columns: readonly (readonly number[])[], axes: number): number[][] {
  const { matrix, lengths } = unitRows(columns, axes);
  return pseudoInverse(matrix)
    .to2DArray()
    .map((row) => row.map((entry, axis) => entry / lengths[axis]));
}

export const isFullyActuated = (vehicle: Vehicle): boolean =>
  !hasServos(vehicle) && spansAxes(fullThrustColumns(vehicle.rotors), 6);

/** Why no mixer can set the first `axes` axes apart with these rotors held still, or null when one can. */
export function missingAxis(rotors: readonly Rotor[], axes: 3 | 4 = 4): RefusalFigures['axis-missing'] | null {
  const columns = fullThrustColumns(rotors);
  if (!spansAxes(columns, 3)) return { cause: 'no-lift' };
  if (axes === 3 || spansAxes(columns, 4)) return null;
  return { cause: rotors.length === 3 ? 'three-rotors' : 'spin-pattern' };
}

/**
 * The decoupled mixer of a vehicle, in rotor order, in shares of full thrust per N and per N m. With three axes the
 * yaw column is empty, for a vehicle that yaws with a servo.
 */
export function computedMixer(vehicle: Vehicle, axes: 3 | 4 = 4): { ok: true; rows: MixerRow[] } | Refusal {
  const missing = missingAxis(vehicle.rotors, axes);
  if (missing) return refuse('axis-missing', missing);
  const chosen = axes === 4 && chosenMixerRows(vehicle);
  if (chosen) return { ok: true, rows: chosen };
  const rows = rightInverse(fullThrustColumns(vehicle.rotors), axes).map(
    ([throttle, roll, pitch, yaw = 0]): MixerRow => [throttle, roll, pitch, yaw],
  );
  const largest = Math.max(...rows.map(([throttle]) => throttle));
  const pushing = rows.findIndex(([throttle]) => throttle < -1e-9 * largest);
  const areAlike = vehicle.rotors.every(({ maxThrust }) => maxThrust === vehicle.rotors[0].maxThrust);
  if (pushing < 0 && areAlike) return { ok: true, rows };
  // The least-norm throttle column is only one of many. The hover trim is another: it keeps within the limits, and
  // works unequal rotors, such as those of a coaxial pair, at like shares of their thrust.
  const trim = axes === 4 ? hoverTrim(vehicle)?.thrusts : undefined;
  if (trim?.every((thrust) => thrust > 0)) {
    const perNewton = (rotor: number): number => trim[rotor] / vehicle.rotors[rotor].maxThrust / weightOf(vehicle);
    return { ok: true, rows: rows.map(([, ...torques], rotor) => [perNewton(rotor), ...torques]) };
  }
  return pushing < 0 ? { ok: true, rows } : refuse('hover-needs-reverse', { rotor: pushing + 1, sixAxis: false });
}

export const isCanted = (rotor: Rotor): boolean => rotor.axis_B[2] > -1 + 1e-9;
export const isReversible = (rotor: Rotor): boolean => rotor.minThrust < 0;
export const reverseShare = (rotor: Rotor): number => -rotor.minThrust / rotor.maxThrust;

/** What a table of throttle, roll, pitch and yaw factors leaves out. `rows` are in rotor order. */
export function factorWarnings({ rotors }: Vehicle, rows: readonly MixerRow[], firmware: Firmware): ExportWarning[] {
  const warnings = reverseUnusedWarnings(rotors, firmware);
  if (rotors.some(isCanted)) {
    const [thrust, , , , forward, right] = mixerResponse(rotors, rows)[0];
    const leanRad = Math.atan2(Math.hypot(forward, right), thrust);
    warnings.unshift({ code: 'sideways-thrust', severity: 'caution', figures: { firmware, leanRad } });
  }
  const throttles = rows.map(([throttle]) => throttle);
  const share = Math.min(...throttles) / Math.max(...throttles);
  const rotor = throttles.indexOf(Math.min(...throttles)) + 1;
  if (share < 0.6) warnings.push({ code: 'uneven-throttle', severity: 'caution', figures: { firmware, rotor, share } });
  return warnings;
}

export const reverseUnusedWarnings = (rotors: readonly Rotor[], firmware: Firmware): ExportWarning[] =>
  rotors.some(isReversible) ? [{ code: 'reverse-unused', severity: 'caution', figures: { firmware } }] : [];

/** For a target that does reverse rotors, and takes them to be as strong either way. */
export function weakReverseWarnings(rotors: readonly Rotor[], target: Firmware | 'gazebo'): ExportWarning[] {
  const share = Math.min(...rotors.filter(isReversible).map(reverseShare));
  return share > 0.99 ? [] : [{ code: 'reverse-weaker', severity: 'caution', figures: { target, share } }];
}

export const tooManyMotors = ({ rotors }: Vehicle, firmware: Firmware, most: number): Refusal | null =>
  rotors.length > most ? refuse('too-many-motors', { firmware, most, count: rotors.length }) : null;

/** The rotors as a stock frame takes them: the two of a coaxial pair alike, where they have the same parts. */
export const withEvenPairs = ({ rotors, design }: Vehicle): Rotor[] =>
  rotors.map((rotor, index) => {
    const twin = rotor.coaxialWith ?? index;
    if (design.rotors[twin].propulsor !== design.rotors[index].propulsor) return rotor;
    const { maxThrust, torqueRatio } = rotors[twin];
    return {
      ...rotor,
      maxThrust: (rotor.maxThrust + maxThrust) / 2,
      torqueRatio: (rotor.torqueRatio + torqueRatio) / 2,
    };
  });
