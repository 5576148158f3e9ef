import { Matrix, pseudoInverse, SingularValueDecomposition } from 'ml-matrix';
import { degrees, range } from '../math/scalar.ts';
import { hasServos } from '../vehicle/actuators.ts';
import { hoverTrim } from '../vehicle/trim.ts';
import { weightOf, type Rotor, type Vehicle } from '../vehicle/vehicle.ts';
import type { Warning } from '../common/warning.ts';
import { chosenMixerRows } from './mixer-choice.ts';
import { fullThrustColumns, mixerResponse, refuse, type MixerRow, type Refusal } from './mixer.ts';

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
export function missingAxis(rotors: readonly Rotor[], axes: 3 | 4 = 4): string | null {
  const columns = fullThrustColumns(rotors);
  if (!spansAxes(columns, 3)) {
    return 'These rotors cannot set thrust, roll and pitch apart from each other: they lie on one line or give no lift.';
  }
  if (axes === 3 || spansAxes(columns, 4)) return null;
  return rotors.length === 3
    ? 'Three fixed rotors give no yaw control. Put the tail rotor on a servo, or add a rotor.'
    : 'This spin pattern gives no yaw control apart from thrust, roll and pitch. Let neighbouring rotors turn opposite ways.';
}

/**
 * The decoupled mixer of a vehicle, in rotor order, in shares of full thrust per N and per N m. With three axes the
 * yaw column is empty, for a vehicle that yaws with a servo.
 */
export function computedMixer(vehicle: Vehicle, axes: 3 | 4 = 4): { ok: true; rows: MixerRow[] } | Refusal {
  const missing = missingAxis(vehicle.rotors, axes);
  if (missing) return refuse(missing);
  const chosen = axes === 4 && chosenMixerRows(vehicle);
  if (chosen) return { ok: true, rows: chosen };
  const rows = rightInverse(fullThrustColumns(vehicle.rotors), axes).map(
    ([throttle, roll, pitch, yaw = 0]): MixerRow => [throttle, roll, pitch, yaw],
  );
  const largest = Math.max(...rows.map(([throttle]) => throttle));
  const pushing = rows.findIndex(([throttle]) => throttle < -1e-9 * largest);
  if (pushing < 0) return { ok: true, rows };
  // The least-norm throttle column is only one of many. The hover trim is another, and keeps within the limits.
  const trim = axes === 4 ? hoverTrim(vehicle)?.thrusts : undefined;
  if (trim?.every((thrust) => thrust > 0)) {
    const perNewton = (rotor: number): number => trim[rotor] / vehicle.rotors[rotor].maxThrust / weightOf(vehicle);
    return { ok: true, rows: rows.map(([, ...torques], rotor) => [perNewton(rotor), ...torques]) };
  }
  return refuse(
    `Level hover would need reverse thrust from rotor ${pushing + 1}, and a throttle factor cannot be negative. ` +
      'Move the centre of mass towards the middle of the rotors, or even out the spins.',
  );
}

export const isCanted = (rotor: Rotor): boolean => rotor.axis_B[2] > -1 + 1e-9;

/** What a table of throttle, roll, pitch and yaw factors leaves out. `rows` are in rotor order. */
export function factorWarnings({ rotors }: Vehicle, rows: readonly MixerRow[], firmware: string): Warning[] {
  const warnings: Warning[] = [];
  if (rotors.some(isCanted)) {
    const [thrust, , , , forward, right] = mixerResponse(rotors, rows)[0];
    const lean = degrees(Math.atan2(Math.hypot(forward, right), thrust));
    const leaning = lean < 0.05 ? '' : ` The vehicle will hover leaning by ${lean.toFixed(1)}°.`;
    warnings.push({
      code: 'sideways-thrust',
      severity: 'caution',
      message: `${firmware} cannot be told that a rotor is canted. Thrust and torques allow for the cant, but the sideways force is neither used nor cancelled.${leaning}`,
    });
  }
  if (rotors.some((rotor) => rotor.minThrust < 0)) {
    warnings.push({
      code: 'reverse-unused',
      severity: 'caution',
      message: `This ${firmware} mixer never reverses a single motor. Set the ESCs to one direction; scores that count on reverse thrust do not hold.`,
    });
  }
  const throttles = rows.map(([throttle]) => throttle);
  const least = Math.min(...throttles) / Math.max(...throttles);
  if (least < 0.6) {
    warnings.push({
      code: 'uneven-throttle',
      severity: 'caution',
      message: `Rotor ${throttles.indexOf(Math.min(...throttles)) + 1} hovers at ${(100 * least).toFixed(0)} % of the busiest rotor's command. ${firmware} handles saturation as if all were equal, so it will clip early. Move the centre of mass towards the middle.`,
    });
  }
  return warnings;
}

/** For a firmware that does reverse rotors. */
export function weakReverseWarnings(rotors: readonly Rotor[], firmware: string): Warning[] {
  const ratios = rotors.filter(({ minThrust }) => minThrust < 0).map((rotor) => -rotor.minThrust / rotor.maxThrust);
  if (ratios.length === 0 || Math.min(...ratios) > 0.99) return [];
  const message = `${firmware} takes reverse thrust to be as strong as forward thrust, so a reversed rotor delivers only ${(100 * Math.min(...ratios)).toFixed(0)} % of what it is asked for.`;
  return [{ code: 'reverse-weaker', severity: 'caution', message }];
}
