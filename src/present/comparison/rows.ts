import type { UnitSystem } from '../../core/math/units.ts';
import type { Vehicle } from '../../core/vehicle/vehicle.ts';

export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad';

/** One figure of an analysis, worded once for the screens, the terminal and saved reports. */
export interface Row<Data> {
  label: string;
  help?: string;
  text(data: Data, units: UnitSystem): string;
  /** The highest of a row is marked as best; negate where less is better. Null takes no part. */
  merit?(data: Data): number | null;
  tone?(data: Data): Tone | undefined;
}

export interface Cell {
  text: string;
  merit: number | null;
  tone?: Tone;
}

/** A block of rows that one analysis of a vehicle fills. */
export interface RowGroup {
  title: string;
  rows: { label: string; help?: string }[];
  cells(vehicle: Vehicle, units: UnitSystem): Cell[];
}

export function cellOf<Data>(row: Row<Data>, data: Data, units: UnitSystem): Cell {
  return { text: row.text(data, units), merit: row.merit?.(data) ?? null, tone: row.tone?.(data) };
}

export function rowGroup<Data>(group: { title: string; analyse(vehicle: Vehicle): Data; rows: Row<Data>[] }): RowGroup {
  return {
    title: group.title,
    rows: group.rows.map(({ label, help }) => ({ label, help })),
    cells(vehicle, units) {
      const data = group.analyse(vehicle);
      return group.rows.map((row) => cellOf(row, data, units));
    },
  };
}

/** Which of a row's cells are the best. Cells that read alike tie, and none is best when all tie. */
export function bestOf(cells: readonly (Cell | undefined)[]): boolean[] {
  const ranked = cells.flatMap((cell) => (cell && cell.merit !== null ? { text: cell.text, merit: cell.merit } : []));
  const best = ranked.toSorted((first, second) => second.merit - first.merit)[0];
  const isBest = (cell: Cell | undefined): boolean =>
    cell?.merit != null && (cell.text === best.text || best.merit - cell.merit <= 1e-9 * Math.abs(best.merit));
  return ranked.every(isBest) ? cells.map(() => false) : cells.map(isBest);
}
