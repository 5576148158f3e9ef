/**
 * Runs one sweep in a process of its own, so that its peak memory is its own, and prints a `SweepResult`. Like that of
 * Du and Quan (2019) it takes a list of motor and propeller pairs for the outer rotors and again for the central pair.
 * The brief is so easy that nearly every candidate flies, and has to be ranked.
 */
import { availableParallelism } from 'node:os';
import type { Catalogue } from '../src/core/parts/index.ts';
import { range, seededRandom, uniform } from '../src/core/math/index.ts';
import { allowedParts, parseBrief, PropulsorOptions, voltageClassesOf } from '../src/core/studies/index.ts';
import { designOf } from '../src/present/search/choice.ts';
import type { Design } from '../src/core/design/index.ts';
import { SearchRun, type Workers } from '../src/service/search/run.ts';
import { WorkerPool } from '../src/service/worker-pool.ts';
import { loadBuiltInCatalogue } from '../src/store/catalogue-files.ts';

export interface SweepResult {
  considered: number;
  feasible: number;
  seconds: number;
  peakMb: number;
  best: Design[];
}

const brief = parseBrief({
  format: 'rotorsmith-brief',
  version: 1,
  name: 'Benchmark',
  payloadKg: 1,
  maxMassKg: 20,
  minHoverTimeMin: 1,
  minThrustToWeight: 1.2,
  frames: ['quad-central-coaxial'],
  cells: [6],
  maxPacksInParallel: 1,
  packsFromCells: false,
  pareto: ['doc', 'hoverTime', 'mass'],
});

/** Real tested pairs of 12 inches and more that suit six cells, repeated with other motor masses up to `count`. */
function catalogueOf(count: number): Catalogue {
  const figures = { cellsInSeries: 6, capacityAh: 16, massKg: 2, continuousC: 40 };
  const battery = { kind: 'battery' as const, id: 'own-pack', maker: '', model: '6S', source: '', flags: [], figures };
  const stock = allowedParts(brief, { ...loadBuiltInCatalogue(), batteries: [battery] });
  const { parts } = stock;
  const options = new PropulsorOptions(brief, stock, voltageClassesOf(brief, parts));
  const pairs = parts.motors.flatMap((motor, index) =>
    options.partnersOf(index, true).flatMap((propeller) => {
      const [option] = options.of(index, propeller, false);
      const isUsable = typeof option !== 'string' && option.alwaysSafe && option.model.propeller.diameter > 0.3;
      return isUsable ? { motor, propellerId: option.choice.propeller, massKg: option.model.motor.mass } : [];
    }),
  );
  const random = seededRandom(1);
  const copies = range(count).map((index) => {
    const { motor, propellerId, massKg } = pairs[index % pairs.length];
    const id = `own-motor-${index}`;
    return {
      motor: {
        ...motor,
        id,
        model: `M${index}`,
        figures: { ...motor.figures, massKg: massKg * uniform(random, 0.9, 1.1) },
      },
      runs: parts.benchRuns
        .filter((run) => run.motorId === motor.id && run.propellerId === propellerId)
        .slice(0, 1)
        .map((run) => ({ ...run, motorId: id })),
    };
  });
  return { ...parts, motors: copies.map(({ motor }) => motor), benchRuns: copies.flatMap(({ runs }) => runs) };
}

const workers = availableParallelism();
// The built worker, as users run it. From src/, each thread would also hold a TypeScript stripper.
const pool = new WorkerPool(workers, workers, new URL('../dist/service/worker.js', import.meta.url).href);
const runTask = ((name: string, input: unknown) => pool.run(name, input)) as Workers['runTask'];
const search = (catalogue: Catalogue): ReturnType<SearchRun['run']> =>
  new SearchRun({ ...brief, includeUnusualPairings: true }, catalogue, 20, {
    runTask,
    workers,
    progress: () => undefined,
  }).run();

const catalogue = catalogueOf(Number(process.argv[2]));
// Starting the threads is a fixed cost, which would flatter the longer sweep beside the shorter.
await search(catalogueOf(workers));
const start = performance.now();
const { considered, feasible, ranked, parts } = await search(catalogue);
const result: SweepResult = {
  considered,
  feasible,
  seconds: (performance.now() - start) / 1000,
  peakMb: process.resourceUsage().maxRSS / 1024,
  best: ranked.map((finding) => designOf(brief, parts, finding)),
};
await pool.close();
console.log(JSON.stringify(result));
