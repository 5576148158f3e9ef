import Sqlite from 'better-sqlite3';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseQuantity, unitFor, unitsOf } from '../../../src/core/math/units.ts';
import { limitsOf } from '../../../src/core/parts/kinds/descriptor.ts';
import { KINDS, PART_KINDS } from '../../../src/core/parts/kinds/registry.ts';
import { readImport } from '../../../src/formats/import.ts';
import { findUnit } from '../../../src/formats/parts/unit-names.ts';
import { writePartsCsv } from '../../../src/formats/parts/write-csv.ts';
import { KIND_HELP } from '../../../src/present/parts/help.ts';
import { openDatabase } from '../../../src/store/database.ts';
import { workspace } from '../../support/cli.ts';

describe.each(PART_KINDS)('the descriptor of a %s', (kind) => {
  const { given, figures, choices, columns, list } = KINDS[kind];

  test('has every field that its columns and its help name', () => {
    const keys = [...figures, ...choices].map(({ key }) => key);
    expect(keys).toEqual(expect.arrayContaining([...columns, ...Object.keys(KIND_HELP[kind]?.fields ?? {})]));
  });

  test('lets a part with every field be exported and imported again', () => {
    const sampleOf = (figure) => {
      const { min, max, integer } = limitsOf(figure);
      const [least, most] = figure.typical ?? [max / 1000, max / 100];
      return integer ? min + 2 : Number(Math.sqrt(least * most).toPrecision(3));
    };
    const all = Object.fromEntries([
      ...given.map((figure) => [figure.key, sampleOf(figure)]),
      ...choices.map(({ key, options }) => [key, Object.keys(options).at(-1)]),
    ]);
    const part = { kind, maker: 'Acme', model: 'One', source: 'A test', flags: [], price: 12.5, figures: all };
    const { parts } = readImport({ name: `${list}.csv`, bytes: Buffer.from(writePartsCsv(kind, [part])) });
    expect(parts).toMatchObject([part]);
  });

  test('has units that mean the same typed as in a file', () => {
    for (const { quantity } of given) {
      for (const { symbol, factor } of unitsOf(quantity).known.filter(({ symbol }) => symbol)) {
        expect(findUnit(quantity, symbol.toUpperCase()).symbol).toBe(symbol);
        expect(parseQuantity(`1 ${symbol}`, quantity, unitFor(quantity, 'metric')) / factor).toBeCloseTo(1, 10);
      }
    }
  });
});

test('the database of 0.1.0 keeps every part and price, and then takes any kind', () => {
  const { write, path } = workspace();
  const stored = readFileSync(new URL('../../fixtures/releases/0.1.0/rotorsmith.db.gz', import.meta.url));
  const file = path(write('old.db', gunzipSync(stored)));
  const rowsOf = (database) =>
    database.prepare('SELECT * FROM catalogue_parts LEFT JOIN catalogue_prices ON part_id = id ORDER BY id').all();
  const addCell = (database) =>
    database.exec(`INSERT INTO catalogue_parts VALUES ('own-1', 'cell', '', 'A', '', NULL, NULL, '[]', '{}', NULL)`);

  const old = new Sqlite(file);
  const before = rowsOf(old);
  expect(before.some(({ id }) => id.startsWith('own-'))).toBe(true);
  expect(() => addCell(old)).toThrow('CHECK');
  old.close();

  const migrated = openDatabase(file);
  expect(rowsOf(migrated)).toEqual(before);
  addCell(migrated);
  migrated.close();
});

test("a web page's entities, scripts and quoted brackets do not disturb its table", () => {
  const page = `<script>if (a <b) write("<table><tr><td>x")</script><table><tr><th title="a > b">Model<th>Kv<th>R (m&ohm;)
    <tr><td>M&uuml;ller&nbsp;1<!-- <td>0 --><td>900<td>85</table>`;
  expect(readImport({ name: 'a.html', bytes: Buffer.from(page) }).parts).toMatchObject([
    { model: 'Müller 1', figures: { kvRpmPerV: 900, resistanceOhm: 0.085 } },
  ]);
});
