/** The tables of `flight/measured`, which lies beside the folder of component tables. */
import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export type MeasuredRow = Record<string, string>;

export const readMeasured = (dataFolder: string, name: string): MeasuredRow[] =>
  parse(readFileSync(join(dataFolder, '..', 'flight', 'measured', `${name}.csv`)), { columns: true });

/** Undefined where the cell is blank. */
export const optional = (cell: string, scale = 1): number | undefined =>
  cell === '' ? undefined : Number(cell) * scale;

/** A title, then a heading and its rows. */
export type Table = [string, string[][]];

export const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;
export const signed = (share: number): string => `${share < 0 ? '' : '+'}${percent(share)}`;
