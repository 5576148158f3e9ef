import { BYTE_ORDER_MARK, writeCsv, type CsvCell } from '../csv.ts';
import type { Quantity } from '../../core/math/index.ts';
import type { SimulationResult, Trace } from '../../core/simulation/index.ts';
import { RUN_METRIC_KEYS } from './metrics.ts';
import { CHANNEL_KEYS, CHANNELS } from './channels.ts';
import { describeRun, flownBy } from './wording.ts';

const SI_SUFFIXES: Partial<Record<Quantity, string>> = {
  altitude: 'M',
  angle: 'Rad',
  angularRate: 'RadS',
  force: 'N',
  torque: 'Nm',
  current: 'A',
  voltage: 'V',
};

/** Every list of a trace, under a name that ends in its SI unit. */
function columnsOf({ channels, references, rotors, time, saturated }: Trace): Map<string, readonly number[]> {
  const columns = new Map<string, readonly number[]>([['timeS', time]]);
  const add = (name: string, values?: number[]): unknown => values && columns.set(name, values);
  for (const key of CHANNEL_KEYS) {
    const suffix = SI_SUFFIXES[CHANNELS[key].quantity] ?? '';
    add(key + suffix, channels[key]);
    add(`${key}Reference${suffix}`, references[key]);
  }
  add(
    'saturated',
    time.map((at) => Number(saturated.some(([from, until]) => at >= from && at < until))),
  );
  rotors.forEach(({ thrust, angle, sideAngle }, index) => {
    add(`rotor${index + 1}ThrustN`, thrust);
    add(`rotor${index + 1}ServoRad`, angle);
    add(`rotor${index + 1}SideServoRad`, sideAngle);
  });
  return columns;
}

/** The column `run` tells apart two runs of one design and allocator: by `label`, or else by number. */
type LabelledRun = SimulationResult & { label?: string };

/** One row per run and sample. A column that a run lacks is left empty. */
export function tracesCsv(results: readonly LabelledRun[]): string {
  const tables = results.map(({ trace }) => columnsOf(trace));
  const names = [...new Set(tables.flatMap((columns) => [...columns.keys()]))];
  const rows = results.flatMap(({ name, trace, label }, run) =>
    trace.time.map((_, sample): CsvCell[] => [
      name,
      flownBy(results[run]),
      ...names.map((key) => tables[run].get(key)?.[sample]),
      label ?? run + 1,
    ]),
  );
  return BYTE_ORDER_MARK + writeCsv([['design', 'allocator', ...names, 'run'], ...rows]);
}

/** One row per run, in the order given. */
export function metricsCsv(results: readonly LabelledRun[]): string {
  const keys = RUN_METRIC_KEYS.filter((key) => results.some(({ metrics }) => key in metrics));
  const rows = results.map((run, index): CsvCell[] => [
    ...[run.name, flownBy(run), run.scenario, run.outcome, describeRun(run)],
    ...keys.map((key) => run.metrics[key]),
    run.label ?? index + 1,
  ]);
  return (
    BYTE_ORDER_MARK + writeCsv([['design', 'allocator', 'scenario', 'outcome', 'summary', ...keys, 'run'], ...rows])
  );
}
