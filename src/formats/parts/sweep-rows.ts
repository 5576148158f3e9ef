import { thinOut } from '../../core/catalogue/bench-runs.ts';
import { median } from '../../core/math/quantile.ts';
import { assume, type Reading } from '../import-reading.ts';
import { tidyNumber } from './cells.ts';
import type { Columns, ItemTable } from './columns.ts';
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

/** Adds the propeller whose static CT and CP against rpm the table holds. Its size is only ever in its name. */
export function readSweepRows(
  table: ItemTable,
  columns: Columns,
  { fileName, choices }: TableSource,
  into: Reading,
): void {
  into.takesName = true;
  const points = table.rows.flatMap((row) => {
    const reader = new RowReader(row, columns, table.decimalMark);
    const [rpm, ct, cp] = (['rpm', 'ct', 'cp'] as const).map((key) => {
      const value = reader.number(key);
      if (value === undefined) reader.refuse('', `${key === 'rpm' ? 'The speed' : key.toUpperCase()} is missing`);
      else if (value <= 0 || value > (key === 'rpm' ? 500_000 : 2)) reader.refuse(key, 'is out of range');
      return value ?? 0;
    });
    if (reader.problem) into.problems.push(reader.problem);
    return reader.problem ? [] : [{ rpm, ct, cp }];
  });
  if (points.length === 0) return;

  const fromFile = propellerOfUiucName(fileName) ?? [...table.titles, nameOfFile(fileName)].map(sized).find(Boolean);
  const propeller = choices.name
    ? (sized(choices.name) ?? (fromFile && { ...fromFile, model: choices.name }))
    : fromFile;
  if (!propeller) {
    into.questions.push(
      'The file does not say how large the propeller is. Give it a name with its size, such as 10x4.5.',
    );
    return;
  }
  const { maker, model, diameterM, pitchM = tidyNumber(0.7 * diameterM), blades = 2 } = propeller;
  assume(into, 'The size of the propeller is not in the table, and was taken from its name.');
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
  into.parts.push(
    checkedEntryOf({ kind: 'propeller', maker: choices.maker || maker, model, source, flags, figures }, false),
  );
}

function sized(name: string): NamedPropeller | undefined {
  const size = sizeInName(name);
  return size && { maker: '', model: name, ...size };
}
