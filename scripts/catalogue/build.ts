/**
 * Rebuilds db/catalogue from a folder of component tables: `npm run catalogue -- FOLDER`.
 * Only rows whose licence lets them ship are taken, and of the thrust-stand points only the usable ones.
 */
import { parse } from 'csv-parse/sync';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { benchRunSchema, KINDS, nameOf, type Entry } from '../../src/core/parts/index.ts';
import { at, parseWith } from '../../src/core/common/index.ts';
import { INCH } from '../../src/core/math/index.ts';
import { CATALOGUE_FOLDER } from '../../src/store/catalogue-files.ts';
import { batteryOf, escOf, motorOf, propellerOf, runOf, type InputRow } from './convert.ts';

const folder = process.argv[2] ?? fileURLToPath(new URL('../../../shared/data/catalog', import.meta.url));
if (!existsSync(join(folder, 'motors.csv'))) {
  console.error(`No component tables in ${folder}. The built catalogue in db/catalogue is left as it is.`);
  process.exit(2);
}

const read = (name: string): InputRow[] => parse(readFileSync(join(folder, `${name}.csv`)), { columns: true });
const shippable = (name: string): InputRow[] => read(name).filter(({ use }) => use === 'ship' || use === 'ship-facts');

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

const sweeps = Map.groupBy(read('propeller-static'), (row) => row.propeller_id);
const motors = shippable('motors').map(motorOf);
const propellers = tellApart(shippable('propellers').map((row) => propellerOf(row, sweeps.get(row.id))));
const escs = shippable('escs').map(escOf);
const batteries = shippable('batteries').map(batteryOf);

const entries: Entry[] = [...motors, ...propellers, ...escs, ...batteries];
const byId = new Map(entries.map((entry) => [entry.id, entry]));
if (byId.size < entries.length) throw new Error('Two parts share an id.');
for (const entry of entries) at(entry.id, () => parseWith(KINDS[entry.kind].figuresSchema, entry.figures));

const usablePoints = shippable('bench-points').filter((row) => row.usable === 'yes');
const runs = [...Map.groupBy(usablePoints, (row) => row.run_id).values()].flatMap((rows) => {
  const [motor, propeller] = [byId.get(rows[0].motor_id), byId.get(rows[0].propeller_id)];
  return motor && propeller ? [runOf(rows, motor, propeller)] : [];
});
for (const { id, points } of runs) at(id, () => parseWith(benchRunSchema, { points }));

const digest = createHash('sha256');
for (const [name, items] of Object.entries({ motors, propellers, escs, batteries, 'bench-runs': runs })) {
  // One item a line, so that a change to the catalogue shows as a readable difference.
  const text = `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]\n`;
  writeFileSync(new URL(`${name}.json`, CATALOGUE_FOLDER), text);
  digest.update(text);
  console.log(`${String(items.length).padStart(5)} ${name}`);
}
writeFileSync(new URL('edition.json', CATALOGUE_FOLDER), `${JSON.stringify({ digest: digest.digest('hex') })}\n`);
