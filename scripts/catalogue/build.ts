/**
 * Rebuilds db/catalogue from a folder of component tables, with those of parts on sale in `market` beside it:
 * `npm run catalogue -- FOLDER`. Only rows whose licence lets them ship are taken, and of the thrust-stand points only
 * the usable ones.
 */
import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { benchRunSchema, KINDS, nameKey, nameOf, PART_KINDS, type Entry } from '../../src/core/parts/index.ts';
import { at, parseWith } from '../../src/core/common/index.ts';
import { INCH } from '../../src/core/math/index.ts';
import { CATALOGUE_FOLDER } from '../../src/store/catalogue-files.ts';
import { mayShip, readRows, type InputRow } from '../tables.ts';
import { ADDED_ROWS, FILLED_CELLS, GENERIC_PARTS } from './additions.ts';
import { batteryOf, escOf, motorOf, propellerOf, runOf } from './convert.ts';
import { MARKET_TABLES } from './market.ts';

const folder = process.argv[2] ?? fileURLToPath(new URL('../../../shared/data/catalog', import.meta.url));
if (!existsSync(join(folder, 'motors.csv'))) {
  console.error(`No component tables in ${folder}. The built catalogue in db/catalogue is left as it is.`);
  process.exit(2);
}

const read = (name: string): InputRow[] => readRows(join(folder, `${name}.csv`));
const shippable = (name: string): InputRow[] => read(name).filter(mayShip);

/** Where two entries would bear one name, each gets what sets it apart: the volume of the tests, or its size. */
function tellApart(propellers: Entry<'propeller'>[]): Entry<'propeller'>[] {
  for (const namesakes of Map.groupBy(propellers, (entry) => nameOf(entry).toLowerCase()).values()) {
    if (namesakes.length === 1) continue;
    for (const entry of namesakes) {
      const volume = /^uiuc(\d)/.exec(entry.id)?.[1];
      const { diameterM, blades } = entry.figures;
      entry.model += volume ? ` (UIUC volume ${volume})` : ` (${+(diameterM / INCH).toFixed(1)} in, ${blades} blades)`;
    }
  }
  return propellers;
}

/** A part that is listed already keeps its id and its figures, and takes those that it lacks. */
function add(entries: Entry[], entry: Entry): void {
  const same = entries.filter(
    (other) => other.kind === entry.kind && (other.id === entry.id || nameKey(other) === nameKey(entry)),
  );
  if (same.length === 0) entries.push(entry);
  for (const other of same) {
    const known = other.figures as Record<string, unknown>;
    const gaps = Object.entries(entry.figures).filter(([key, value]) => value !== undefined && !known[key]);
    if (gaps.length === 0) continue;
    Object.assign(known, Object.fromEntries(gaps));
    const labels = KINDS[entry.kind].given.flatMap(({ key, label }) =>
      gaps.some(([gap]) => gap === key) ? label : [],
    );
    other.note = `${other.note ?? ''} ${labels.join(', ')}: ${entry.source}.`.trim();
  }
}

const sweeps = Map.groupBy(read('propeller-static'), (row) => row.propeller_id);
const entries: Entry[] = [
  ...shippable('motors').map(motorOf),
  ...tellApart(shippable('propellers').map((row) => propellerOf(row, sweeps.get(row.id)))),
  ...shippable('escs').map(escOf),
  ...shippable('batteries').map(batteryOf),
];
for (const [table, entryOf] of Object.entries(MARKET_TABLES)) {
  const rows = [...shippable(`../market/${table}`), ...(ADDED_ROWS[table] ?? [])];
  for (const row of rows.map((one) => ({ ...one, ...FILLED_CELLS[one.id] }))) {
    // Nothing can be predicted of a drive without its Kv.
    if (row.kv_rpm_per_v !== '') add(entries, entryOf(row));
  }
}
entries.push(...GENERIC_PARTS);

const byId = new Map(entries.map((entry) => [entry.id, entry]));
if (byId.size < entries.length) throw new Error('Two parts share an id.');
for (const entry of entries) at(entry.id, () => parseWith(KINDS[entry.kind].figuresSchema, entry.figures));

const smallMotorPoints = read('../../flight/measured/small-motors')
  .filter(({ source }) => source === 'f1404')
  .map((row) => ({
    ...row,
    ...{ motor_id: 't-motor-f1404-kv4600', propeller_id: 'gemfan-hurricane-3016', source_ref: 'MOTOR SPEC.md' },
    run_id: 't-motor-f1404-kv4600+gemfan-hurricane-3016@16v',
    // The table was taken at 8 °C.
    air_density_kg_m3: '1.255',
  }));
const usablePoints = [...shippable('bench-points').filter((row) => row.usable === 'yes'), ...smallMotorPoints];
const runs = [...Map.groupBy<string, InputRow>(usablePoints, (row) => row.run_id).values()].flatMap((rows) => {
  const [motor, propeller] = [byId.get(rows[0].motor_id), byId.get(rows[0].propeller_id)];
  return motor && propeller ? [runOf(rows, motor, propeller)] : [];
});
for (const { id, points } of runs) at(id, () => parseWith(benchRunSchema, { points }));

const digest = createHash('sha256');
const lists = PART_KINDS.map((kind) => [KINDS[kind].list, entries.filter((entry) => entry.kind === kind)] as const);
for (const [name, items] of [...lists, ['bench-runs', runs] as const]) {
  // One item a line, so that a change to the catalogue shows as a readable difference.
  const text = `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]\n`;
  writeFileSync(new URL(`${name}.json`, CATALOGUE_FOLDER), text);
  digest.update(text);
  console.log(`${String(items.length).padStart(5)} ${name}`);
}
writeFileSync(new URL('edition.json', CATALOGUE_FOLDER), `${JSON.stringify({ digest: digest.digest('hex') })}\n`);
