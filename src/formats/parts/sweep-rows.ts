import { thinOut, type Entry } from '../../core/parts/index.ts';
import { InputError } from '../../core/common/index.ts';
import { median } from '../../core/math/index.ts';
import { assume, quoted, type FileContents } from '../file-contents.ts';
import { tidyNumber } from './cells.ts';
import { withoutRepeatedHeaders, type Columns, type ItemTable } from './columns.ts';
import { checkedEntryOf, importedFrom } from './entries.ts';
import { nameOfFile, sizeInName } from './names.ts';
import type { TableSource } from './part-rows.ts';
import { RowReader } from './row-reader.ts';
import { propellerOfUiucName, type NamedPropeller } from './uiuc.ts';

export interface SweepPoint {
  rpm: number;
  ct: number;
  cp: number;
}

export const MOST_SWEEP_POINTS = 500;

export const mediansOf = (points: readonly SweepPoint[]): { ct: number; cp: number } => ({
  ct: tidyNumber(median(points.map(({ ct }) => ct))),
  cp: tidyNumber(median(points.map(({ cp }) => cp))),
});

interface Sweep {
  name: string;
  line: number;
  points: SweepPoint[];
  /** What columns give of the propeller's size. */
  stated: Partial<NamedPropeller>;
}

/** Adds the propellers whose static CT and CP against rpm the table holds: one, unless a column names several. */
export function readSweepRows(table: ItemTable, columns: Columns, source: TableSource, into: FileContents): void {
  const sweeps = new Map<string, Sweep>();
  let last: Sweep | undefined;
  for (const row of withoutRepeatedHeaders(table)) {
    const reader = new RowReader(row, columns, table);
    const [rpm, ct, cp] = (['rpm', 'ct', 'cp'] as const).map((key) => {
      const value = reader.number(key);
      if (value === undefined) reader.refuse('', `${key === 'rpm' ? 'The speed' : key.toUpperCase()} is missing`);
      else if (value <= 0 || value > (key === 'rpm' ? 500_000 : 2)) reader.refuse(key, 'is out of range');
      return value ?? 0;
    });
    const sizes = (['diameterM', 'pitchM', 'blades'] as const).map((key) => [key, reader.number(key)]);
    if (reader.problem) {
      into.problems.push(reader.problem);
      continue;
    }
    const name = reader.text('model');
    const stated = Object.fromEntries([...sizes, ['maker', reader.text('maker')]].filter(([, value]) => value));
    // Merged cells give a propeller's size in its first row alone.
    const isSame = Object.keys(stated).length === 0 && (name === '' || last?.name === name);
    const key = JSON.stringify([name, stated]);
    const sweep: Sweep = (isSame ? last : undefined) ??
      sweeps.get(key) ?? {
        name,
        line: row.line,
        points: [],
        stated,
      };
    if (sweep.points.length === 0) sweeps.set(key, sweep);
    last = sweep;
    sweep.points.push({ rpm, ct, cp });
  }

  const isAlone = sweeps.size === 1;
  into.takesName ||= isAlone;
  for (const { name, line, points, stated } of sweeps.values()) {
    const named = isAlone
      ? nameOfOnly(name, table, source)
      : (sized(name) ?? { model: name || nameOfFile(source.fileName) });
    const { diameterM, ...propeller } = { maker: '', ...named, ...stated };
    if (diameterM === undefined) {
      if (isAlone) into.questions.push(NEEDS_SIZE);
      else into.problems.push({ line, message: `The size of ${quoted(name)} is neither in a column nor in its name` });
      continue;
    }
    if (!stated.diameterM) assume(into, 'The size of the propeller is not in the table, and was taken from its name.');
    try {
      into.parts.push(entryOfSweep({ ...propeller, diameterM }, points, source, into));
    } catch (error) {
      if (isAlone || !(error instanceof InputError)) throw error;
      into.problems.push({ line, message: `${quoted(propeller.model)}: ${error.message}` });
    }
  }
}

const NEEDS_SIZE = 'The file does not say how large the propeller is. Give it a name with its size, such as 10x4.5.';

/** The user's name goes first, then that in a column, then a title or the file's name. */
function nameOfOnly(
  inColumn: string,
  { titles }: ItemTable,
  { fileName, choices }: TableSource,
): Partial<NamedPropeller> & { model: string } {
  const given = choices.name || inColumn;
  const inFile = [inColumn, ...titles, nameOfFile(fileName)].map(sized).find(Boolean);
  const found = sized(given) ?? propellerOfUiucName(fileName) ?? inFile;
  return { ...found, model: given || found?.model || nameOfFile(fileName) };
}

function entryOfSweep(
  propeller: NamedPropeller,
  points: SweepPoint[],
  { fileName, choices }: TableSource,
  into: FileContents,
): Entry {
  const { maker, model, diameterM, pitchM = tidyNumber(0.7 * diameterM), blades = 2 } = propeller;
  if (propeller.pitchM === undefined) assume(into, 'The name gives no pitch, so 0.7 of the diameter was assumed.');
  if (propeller.blades === undefined) assume(into, 'The name gives no number of blades, so two were assumed.');
  const sweep = thinOut(
    points.toSorted((a, b) => a.rpm - b.rpm),
    MOST_SWEEP_POINTS,
  );
  // The slow half of a sweep is at Reynolds numbers well below those of flight.
  const coefficients = mediansOf(sweep.slice(sweep.length >> 1));
  const figures = { diameterM, pitchM, blades, ...coefficients, basis: 'measured' as const, points: sweep };
  const flags = propeller.pitchM === undefined ? ['pitch-assumed'] : [];
  const source = importedFrom(fileName);
  return checkedEntryOf({ kind: 'propeller', maker: choices.maker || maker, model, source, flags, figures }, false);
}

function sized(name: string): NamedPropeller | undefined {
  const size = sizeInName(name);
  return size && { maker: '', model: name, ...size };
}
