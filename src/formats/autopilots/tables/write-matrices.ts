import { writeCsv, type CsvCell } from '../../../present/csv.ts';
import { range } from '../../../core/math/index.ts';
import {
  computedMixer,
  isFullyActuated,
  missingAxis,
  rightInverse,
  spansAxes,
  type ExportWarning,
} from '../../../core/firmware/index.ts';
import { authorityOf, hasServos, type Vehicle } from '../../../core/vehicle/index.ts';
import { fileStem } from '../../../core/common/index.ts';
import type { Written, WrittenFile } from '../written.ts';
import { EFFECTIVENESS_COLUMNS, MIXER_COLUMNS } from './matrix-columns.ts';

const tidy = (value: number): number => (Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(10)));

/** The effectiveness matrix and its right inverse, each with one row for each rotor. */
export function writeMatrices(vehicle: Vehicle): Written {
  const { columns, rotorOf, lower, upper } = authorityOf(vehicle, undefined, 6);
  const labels = rotorOf.map((rotor, index): CsvCell =>
    vehicle.rotors[rotor].servo ? `${rotor + 1} leaning ${'abcd'[index - rotorOf.indexOf(rotor)]}` : rotor + 1,
  );
  const csv = (
    header: readonly string[],
    rows: readonly (readonly number[])[],
  ): Pick<WrittenFile, 'text' | 'table'> => {
    const table = [['Rotor', ...header], ...rows.map((row, index) => [labels[index], ...row.map(tidy)])];
    return { text: writeCsv(table), table };
  };
  const stem = fileStem(vehicle.design.name);
  const files = [
    {
      name: `${stem}-effectiveness.csv`,
      description: 'The wrench of one newton from each rotor',
      ...csv(
        EFFECTIVENESS_COLUMNS,
        columns.map((column, index) => [...column, lower[index], upper[index]]),
      ),
    },
  ];
  const warnings: ExportWarning[] = [];
  const mixer = mixerInNewtons(vehicle, columns, upper);
  if (mixer) {
    const content = csv(MIXER_COLUMNS.slice(0, mixer[0].length), mixer);
    files.push({
      name: `${stem}-mixer.csv`,
      description: "Each rotor's thrust for one unit of each demand",
      ...content,
    });
  } else {
    warnings.push({
      code: 'axis-missing',
      severity: 'danger',
      figures: missingAxis(vehicle.rotors) ?? { cause: 'servos' },
    });
  }
  if (hasServos(vehicle)) warnings.push({ code: 'servo-rows', severity: 'note', figures: {} });
  return {
    summary: `Matrices in SI units, with one row for each rotor, about the centre of mass.${mixer ? '' : ' There is no mixer matrix.'}`,
    files,
    motorOrder: range(vehicle.rotors.length),
    warnings,
    steps: [
      'Thrusts = mixer × wrench. Wrench = the transpose of the effectiveness matrix, without its last two columns, × thrusts.',
      'Axes are x forward, y right, z down. Thrust counts upwards.',
    ],
  };
}

/** The mixer that the firmware exports use, where there is one. */
function mixerInNewtons(vehicle: Vehicle, columns: readonly number[][], upper: readonly number[]): number[][] | null {
  const axes = isFullyActuated(vehicle) ? 6 : 4;
  const atFullThrust = columns.map((column, index) => column.map((entry) => entry * upper[index]));
  if (!spansAxes(atFullThrust, axes)) return null;
  const computed = axes === 4 && !hasServos(vehicle) ? computedMixer(vehicle) : null;
  const rows = computed?.ok ? computed.rows : rightInverse(atFullThrust, axes);
  return rows.map((row, index) => row.map((entry) => entry * upper[index]));
}
