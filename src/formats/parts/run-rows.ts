import { benchRunSchema, MOST_RUN_POINTS, thinOut, type BenchRun } from '../../core/parts/index.ts';
import { median } from '../../core/math/index.ts';
import { listOf } from '../../core/common/index.ts';
import { assume, quoted, type FileContents } from '../file-contents.ts';
import { isBlank, tidyNumber } from './cells.ts';
import { pulseWidthIn, type Columns, type ItemTable } from './columns.ts';
import { idOfContent, importedFrom, oneLine } from './entries.ts';
import { nameOfFile } from './names.ts';
import type { TableSource } from './part-rows.ts';
import { RowReader } from './row-reader.ts';
import { likeName, splitSeries } from './run-series.ts';

type Point = BenchRun['points'][number];

/** As logged: signed, and perhaps with the rotor at rest. */
interface Sample extends Point {
  line: number;
  cells: string[];
  powerW?: number;
  airDensityKgM3?: number;
}

interface Test {
  label: string;
  motorName?: string;
  propellerName?: string;
  samples: Sample[];
}

const NUMERIC_KEYS = ['rpm', 'voltageV', 'currentA', 'powerW', 'torqueNm', 'throttle', 'airDensityKgM3'] as const;
const isOptional = (key: string): boolean => !['', 'thrustN', 'rpm'].includes(key);
const pointSchema = benchRunSchema.shape.points.element;
/** Of an ESC's usual signal [µs]. */
const [LEAST_PULSE, MOST_PULSE] = [1000, 2000];

/** The rows that have a thrust, by the motor, the propeller and the heading that they stand under. */
function namedTests(table: ItemTable, columns: Columns, into: FileContents): Test[] {
  const heading = (word: string): string | undefined =>
    table.titles.map((title) => new RegExp(`^${word} ?: ?(.+)`, 'i').exec(title)?.[1]).findLast(Boolean);
  const [motorAbove, propellerAbove] = [heading('motor'), heading('prop(?:eller)?')];
  const thrustAt = columns.get('thrustN')?.index ?? -1;
  const isSlow = table.rows.filter(({ cells }) => isBlank(cells[thrustAt] ?? '')).length >= table.rows.length / 3;
  const readsPulse = columns.has('pulse') && !columns.has('throttle');
  if (readsPulse)
    assume(into, `The throttle is in microseconds: ${LEAST_PULSE} was taken as 0 % and ${MOST_PULSE} as 100 %.`);
  const tests = new Map<string, Test>();
  /** Readings since the last thrust. */
  let held: Partial<Sample> = {};

  for (const row of table.rows) {
    const reader = new RowReader(row, columns, table, isOptional);
    const thrustN = reader.number('thrustN');
    const sample: Sample = { line: row.line, cells: row.cells, thrustN: thrustN ?? 0 };
    for (const key of NUMERIC_KEYS) sample[key] = reader.number(key) ?? held[key];
    const pulse = readsPulse ? pulseWidthIn(reader.text('pulse'), table.decimalMark) : null;
    if (pulse !== null) sample.throttle = tidyNumber((pulse - LEAST_PULSE) / (MOST_PULSE - LEAST_PULSE));
    const awaitsThrust = isSlow && reader.text('thrustN') === '';
    held = awaitsThrust ? sample : {};
    if (awaitsThrust) {
      assume(into, 'Thrust is in only some rows. Each thrust was taken with the latest of the other readings.');
      continue;
    }
    if (thrustN === undefined) reader.refuse('', 'Thrust is missing');
    if (!reader.report(into.problems)) continue;
    const [motorName, propellerName] = [reader.text('motor') || motorAbove, reader.text('propeller') || propellerAbove];
    const pair = reader.text('run') || [motorName, propellerName].filter(Boolean).join(' with ');
    const label = [pair, row.section].filter(Boolean).join(', ');
    const key = [reader.text('run'), row.section, motorName, propellerName].map((name) => likeName(name)).join('\n');
    const test = tests.get(key) ?? { label, motorName, propellerName, samples: [] };
    tests.set(key, test);
    test.samples.push(sample);
  }
  return [...tests.values()];
}

/** One test for each Kv, size or other column that sets its rows apart. */
const splitTest = (test: Test, table: ItemTable, columns: Columns): Test[] =>
  splitSeries(test.samples, table, columns).map(({ items, marks }) => {
    const named = (name: string | undefined, part: string): string | undefined =>
      name && [name, ...marks.flatMap(({ of, text }) => (of === part ? text : []))].join(' ');
    return {
      label: [test.label, ...marks.map(({ text }) => text)].filter(Boolean).join(', '),
      motorName: named(test.motorName, 'motor'),
      propellerName: named(test.propellerName, 'propeller'),
      samples: items,
    };
  });

/** Adds one run for each motor and propeller that the table tells apart. */
export function readRunRows(table: ItemTable, columns: Columns, source: TableSource, into: FileContents): void {
  const tests = namedTests(table, columns, into).flatMap((test) => splitTest(test, table, columns));
  for (const { label, samples, ...partNames } of tests) {
    const points = pointsOf(samples, into);
    if (points.length === 0) {
      const which = label ? ` of ${quoted(label)}` : '';
      into.problems.push({ line: null, message: `No row${which} shows the rotor turning and giving thrust` });
      continue;
    }
    const density = median(samples.flatMap(({ airDensityKgM3 }) => airDensityKgM3 ?? []));
    into.takesName ||= label === '';
    into.runs.push({
      // A throttle that rests on an assumed range of pulses is no part of what was measured.
      id: idOfContent(
        'run',
        columns.has('throttle') ? points : points.map((point) => ({ ...point, throttle: undefined })),
      ),
      name: oneLine(label || source.choices.name || nameOfFile(source.fileName), 200),
      motorId: null,
      propellerId: null,
      ...partNames,
      source: importedFrom(source.fileName),
      reference: `lines ${samples[0].line} to ${samples[samples.length - 1].line}`,
      ...(density > 0 && density <= 2 ? { airDensityKgM3: tidyNumber(density) } : {}),
      points,
    });
  }
}

/** A stand for two rotors heads its columns "Thrust A (N)" and "Thrust B (N)", or "Powertrain 1 - …". */
const rotorOf = (header: string): string | undefined =>
  /(?<= )[AB](?= \()|(?<=^powertrain )\d/i.exec(header)?.[0].toUpperCase();

/** Says which of two rotors is read. Returns a question if the columns at hand are not all of one. */
export function settleRotor({ headers }: ItemTable, columns: Columns, into: FileContents): string[] {
  const rotorsIn = (some: string[]): string[] => [...new Set(some.flatMap((header) => rotorOf(header) ?? []))].sort();
  const read = rotorsIn([...columns.values()].map(({ header }) => header));
  if (read.length > 1) return [`The log has columns of rotors ${listOf(read)}. Choose those of one rotor.`];
  if (read.length === 1 && rotorsIn(headers).length > 1)
    assume(into, `Of the rotors in the log, only ${read[0]} was read.`);
  return [];
}

const isPositive = (value: number | undefined): value is number => value !== undefined && value > 0;
/** Without a speed, a reading below this share of the greatest cannot be told from the load cell's offset. */
const NOISE_SHARE = 0.02;

function pointsOf(samples: Sample[], into: FileContents): Point[] {
  const hasSpeed = samples.some(({ rpm }) => rpm);
  if (!hasSpeed && isIdling(samples)) return [];
  const isRunning = ({ rpm, currentA, powerW }: Sample): boolean =>
    hasSpeed ? Boolean(rpm) : isPositive(currentA) || isPositive(powerW);
  const running = samples.filter(isRunning);
  const peak = running.reduce((most, { thrustN }) => (Math.abs(thrustN) > Math.abs(most) ? thrustN : most), 0);
  const pulling = running.filter(({ thrustN }) => thrustN / peak > (hasSpeed ? 0 : NOISE_SHARE));
  if (pulling.length === 0) return [];

  if (peak < 0) assume(into, 'Thrust is negative in the file, as on a stand that is pushed. Its sign was turned.');
  if (!hasSpeed) assume(into, 'The file has no rotor speed, so the run gives power against thrust only.');
  if (pulling.length < samples.length) assume(into, 'Rows with the rotor at rest, or without thrust, were left out.');
  const offset = hasSpeed ? median(samples.filter(({ rpm }) => rpm === 0).map(({ thrustN }) => thrustN)) : 0;
  if (Math.abs(offset / peak) > NOISE_SHARE) {
    const reading = `${offset.toPrecision(2)} N with the rotor at rest`;
    assume(into, `The stand reads ${reading}. Nothing was subtracted: check its tare, and that the air was still.`);
  }

  const points = withoutSpeedGlitches(pulling, into).flatMap((sample) => {
    const point = pointOf(sample);
    const issue = pointSchema.safeParse(point).error?.issues[0];
    if (issue) into.problems.push({ line: sample.line, message: `${String(issue.path[0])} is out of range` });
    return issue ? [] : [point];
  });
  if (points.some(({ voltageV, currentA }) => !voltageV || !currentA)) {
    assume(into, 'Points without both voltage and current calibrate no power.');
  }
  if (points.length > MOST_RUN_POINTS) assume(into, `A long log was thinned to ${MOST_RUN_POINTS} evenly spread rows.`);
  return thinOut(points, MOST_RUN_POINTS);
}

/** A speed of zero throughout is a missing tachometer only if the current shows that the motor was run up. */
function isIdling(samples: Sample[]): boolean {
  const currents = samples.flatMap(({ currentA }) => currentA ?? []).sort((a, b) => a - b);
  return samples.every(({ rpm }) => rpm === 0) && currents[currents.length - 1] <= 1.5 * Math.max(currents[0], 0);
}

function pointOf({ thrustN, rpm, voltageV, currentA, powerW, torqueNm, throttle }: Sample): Point {
  const powerOver = (other?: number): number | undefined =>
    isPositive(powerW) && isPositive(other) ? tidyNumber(powerW / other) : undefined;
  const optional = {
    rpm: rpm && Math.abs(rpm),
    voltageV: voltageV ?? powerOver(currentA),
    currentA: currentA ?? powerOver(voltageV),
    // Its sign tells only which way the rotor turns.
    torqueNm: torqueNm && Math.abs(torqueNm),
    throttle: throttle !== undefined && throttle <= 1 ? throttle : undefined,
  };
  return {
    thrustN: Math.abs(thrustN),
    ...Object.fromEntries(Object.entries(optional).filter(([, v]) => isPositive(v))),
  };
}

/** An optical probe that counts a blade twice, or misses one, puts thrust over speed squared out by a factor of four. */
const GLITCH_FACTOR = 3;

function withoutSpeedGlitches(samples: Sample[], into: FileContents): Sample[] {
  const peak = samples.reduce((most, { thrustN }) => Math.max(most, Math.abs(thrustN)), 0);
  // At low thrust, the load cell's offset alone can make such a difference.
  const isLoaded = ({ thrustN, rpm }: Sample): boolean => Boolean(rpm) && Math.abs(thrustN) > 0.2 * peak;
  const loading = ({ thrustN, rpm = 1 }: Sample): number => Math.abs(thrustN) / rpm ** 2;
  const loadings = samples.filter(isLoaded).map(loading);
  if (loadings.length < 5) return samples;
  const usual = median(loadings);
  return samples.filter((sample) => {
    const isGlitch = isLoaded(sample) && Math.abs(Math.log(loading(sample) / usual)) > Math.log(GLITCH_FACTOR);
    const message = `${sample.rpm} rpm does not fit this thrust, going by the other rows`;
    if (isGlitch) into.problems.push({ line: sample.line, message });
    return !isGlitch;
  });
}
