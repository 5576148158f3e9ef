import { assume, type FileContents } from '../file-contents.ts';
import { listedIn } from './cells.ts';
import type { Columns, ItemRow } from './columns.ts';

const ONE_KV = /^(?:kv ?)?(\d{2,5})(?: ?(?:kv|rpm\/v))?$/i;
/** "1750/2450KV", "1750KV/2450KV" or "KV1750/2450" within a name. */
const SEVERAL_IN_NAME = /\bkv ?\d{2,5}(?: ?\/ ?(?:kv)?\d{2,5})+|\b(?:\d{2,5}(?: ?kv)? ?\/ ?)+\d{2,5} ?kv\b/i;
/** These differ from winding to winding, so one figure for several is that of no one in particular. */
const OF_ONE_WINDING = ['resistanceOhm', 'noLoadCurrentA'];

/** A row for each Kv that a motor's row lists. A cell that lists as many figures gives each winding its own. */
export function splitWindings(row: ItemRow, columns: Columns, into: FileContents): ItemRow[] {
  const [kvAt, nameAt] = ['kvRpmPerV', 'model'].map((key) => columns.get(key)?.index ?? -1);
  const name = (row.cells[nameAt] ?? '').slice(0, 500);
  const listed = listedIn(kvAt >= 0 ? (row.cells[kvAt] ?? '') : (SEVERAL_IN_NAME.exec(name)?.[0] ?? ''));
  const kvs = listed.flatMap((text) => ONE_KV.exec(text.trim())?.[1] ?? []);
  if (listed.length < 2 || kvs.length < listed.length) return [row];
  assume(into, 'A row with several Kv gives a motor for each.');
  return kvs.map((kv, winding) => {
    const cells = [...row.cells];
    for (const [key, { index, field }] of columns) {
      if (!cells[index] || (!field.quantity && key !== 'cells')) continue;
      const figures = listedIn(cells[index]);
      // In "65/48 mΩ" the unit is that of both.
      const unit = /\d$/.test(figures[winding] ?? '') ? (/(?<=\d)\D*$/.exec(cells[index])?.[0] ?? '') : '';
      const isAtVoltage = key === 'noLoadCurrentA' && /\d ?v$/i.test(cells[index]);
      if (figures.length === kvs.length && !isAtVoltage) cells[index] = figures[winding] + unit;
      else if (OF_ONE_WINDING.includes(key)) {
        cells[index] = '';
        assume(into, `${field.label} was left out where a row does not give one for each Kv.`);
      }
    }
    if (name) cells[nameAt] = `${name.replace(SEVERAL_IN_NAME, '').trim()} KV${kv}`.trim();
    return { ...row, cells };
  });
}
