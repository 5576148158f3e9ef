import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nameOf, type Entry, type PartFilter } from '../src/core/parts/index.ts';
import { writePartsCsv } from '../src/formats/parts/write-csv.ts';
import { createService, type Service } from '../src/service/service.ts';
import { loadBuiltInCatalogue } from '../src/store/catalogue-files.ts';
import { listSummaries } from '../src/store/catalogue-parts.ts';
import { openDatabase } from '../src/store/database.ts';
import { secondsPerCall, speedUp, withinBudget, type Benchmark, type Measurement } from './measure.ts';

const PART_COUNT = 50_000;
/** [s] */
const FRAME = 1 / 60;

/** The built-in motors over and over, each time with another name and slightly other figures. */
function manyMotors(): Entry[] {
  const { motors } = loadBuiltInCatalogue();
  return Array.from({ length: PART_COUNT }, (_, index) => {
    const motor = motors[index % motors.length];
    const series = Math.floor(index / motors.length) + 1;
    const figures = { ...motor.figures, kvRpmPerV: motor.figures.kvRpmPerV + series };
    return { ...motor, model: `${motor.model} series ${series}`, figures };
  });
}

async function secondsFor(work: () => Promise<unknown>, tries = 1): Promise<number> {
  let least = Infinity;
  for (let done = 0; done < tries; done++) {
    const start = performance.now();
    await work();
    least = Math.min(least, (performance.now() - start) / 1000);
  }
  return least;
}

async function measure({ call }: Service, databaseFile: string): Promise<Measurement[]> {
  const file = { name: 'motors.csv', base64: Buffer.from(writePartsCsv('motor', manyMotors())).toString('base64') };
  await call('catalogue.count', {});
  const importing = await secondsFor(() => call('import.run', { file, mostListed: 0 }));
  const find = (filter: Partial<PartFilter>) => () => call('catalogue.find', { kind: 'motor', limit: 240, ...filter });
  const opening = await secondsFor(find({}));
  const { total } = await find({})();
  if (total < PART_COUNT) throw new Error(`Only ${total} motors were stored.`);

  let slowestKey = 0;
  for (const typed of [...'t-motor mn4014'].map((_, index, letters) => letters.slice(0, index + 1).join(''))) {
    slowestKey = Math.max(slowestKey, await secondsFor(find({ text: typed }), 7));
  }
  const narrowed = { text: 'motor', ranges: { massKg: { most: 0.2 } }, sortBy: 'kvRpmPerV' };
  const firstSort = await secondsFor(find(narrowed));
  const filtering = await secondsFor(find(narrowed), 7);
  const [entry] = (await find({ own: true })()).rows;
  const editing = await secondsFor(async () => {
    await call('catalogue.save', { part: { ...entry, note: 'Changed' } });
    await find({})();
  }, 3);

  const database = openDatabase(databaseFile);
  const afresh = secondsPerCall(() =>
    listSummaries(database, 'motor')
      .filter((motor) => nameOf(motor).toLowerCase().includes('t'))
      .sort((a, b) => nameOf(a).localeCompare(nameOf(b))),
  );
  database.close();
  const ofAll = `${PART_COUNT.toLocaleString('en-GB')} motors`;
  return [
    withinBudget(`Slowest keystroke of a search in ${ofAll}`, slowestKey, 'one screen frame', FRAME),
    speedUp('The same', slowestKey, 'reading, filtering and sorting the rows afresh', afresh, 20),
    withinBudget('Words, a range and an order together', filtering, 'one screen frame', FRAME),
    withinBudget('The first sort by a column', firstSort, 'felt as instant', 0.1),
    withinBudget('Saving a part and listing again', editing, 'felt as instant', 0.1),
    withinBudget(`The first list of ${ofAll}, which builds the index`, opening, 'no break in thought', 1),
    withinBudget(`Importing ${ofAll} from CSV`, importing, 'a short wait', 10),
  ];
}

export const catalogueBenchmarks: Benchmark[] = [
  {
    id: 'catalogue',
    async run() {
      const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-bench-'));
      const databaseFile = join(folder, 'bench.db');
      const service = createService({ databaseFile, inlineTasks: true });
      try {
        return await measure(service, databaseFile);
      } finally {
        await service.close();
        rmSync(folder, { recursive: true });
      }
    },
  },
];
