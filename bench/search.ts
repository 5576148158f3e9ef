import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { degreeOfControllability } from '../src/core/authority/index.ts';
import { range, seededRandom, sum, uniform } from '../src/core/math/index.ts';
import { parseBrief } from '../src/core/studies/index.ts';
import { JOB_BRIEFS } from '../src/present/search/jobs.ts';
import { createService } from '../src/service/service.ts';
import { formatCount } from '../src/present/search/wording.ts';
import type { Design } from '../src/core/design/index.ts';
import { resolveVehicle, type Vehicle } from '../src/core/vehicle/index.ts';
import { docByPlainEnumeration } from '../test/support/doc-oracle.ts';
import { duration, secondsPerCall, speedUp, withinBudget, type Benchmark, type Measurement } from './measure.ts';
import type { SweepResult } from './search-sweep.ts';

const ENUMERATION = 'enumeration with ml-matrix at 3 steps';
const MOST_MEMORY_MB = 500;

/** That of Du, Quan, Yang and Cai (2015), with each rotor's place and figures off by up to the share `spread`. */
function hexacopter(spread: number): Vehicle {
  const random = seededRandom(6);
  const around = (value: number): number => value * uniform(random, 1 - spread, 1 + spread);
  const propulsors: Design['propulsors'] = {};
  const rotors = range(6).map((index): Design['rotors'][number] => {
    propulsors[`p${index}`] = {
      kind: 'ideal',
      maxThrustN: around(6.125),
      torqueRatioM: around(0.1),
      timeConstantS: around(0.05),
    };
    const [angle, radius] = [(Math.PI / 3) * (index + around(1)), around(0.275)];
    const spin = index % 2 ? 'ccw' : 'cw';
    return { positionM: [radius * Math.cos(angle), radius * Math.sin(angle), 0], spin, propulsor: `p${index}` };
  });
  return resolveVehicle({
    format: 'rotorsmith-design',
    version: 1,
    name: 'Hexacopter',
    massKg: 1.535,
    inertiaKgM2: [0.0411, 0.0478, 0.0599],
    propulsors,
    rotors,
  });
}

function enumerationSeconds(vehicle: Vehicle): number {
  const start = performance.now();
  const theirs = docByPlainEnumeration(vehicle, 0.1, 3);
  const seconds = (performance.now() - start) / 1000;
  const ours = degreeOfControllability(vehicle, { steps: 3 }).value;
  // Where facets are degenerate the plain method meets only some directions, each of which is an upper bound.
  if (ours > theirs * (1 + 1e-4)) throw new Error('The enumeration found a nearer facet.');
  return seconds;
}

function docRow(kind: string, vehicle: Vehicle, target: number): Measurement {
  // The two take turns, so that a slow spell of the machine cannot fall on one alone.
  const rounds = range(5).map(() => [
    enumerationSeconds(vehicle),
    // A copy, so that nothing that is remembered of a vehicle is reused.
    secondsPerCall(() => degreeOfControllability({ ...vehicle }, { steps: 16 })),
  ]);
  const [theirs, ours] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
  return speedUp(`DOC at 16 steps, ${kind} hexacopter`, ours, ENUMERATION, theirs, target);
}

function sweep(pairs: number): SweepResult {
  const script = fileURLToPath(new URL('search-sweep.ts', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, String(pairs)], { encoding: 'utf8', maxBuffer: 1 << 26 }));
}

const EVERYDAY_SECONDS = 5;

/** The example briefs and the kinds of job, on the whole catalogue. The paper's case, with two kinds of propulsor, is no everyday one. */
async function everydayBriefs(): Promise<Measurement[]> {
  const examples = ['camera-2kg', 'freestyle-5-inch', 'mountain-survey'].map((name) =>
    parseBrief(JSON.parse(readFileSync(new URL(`../examples/briefs/${name}.json`, import.meta.url), 'utf8'))),
  );
  const service = createService();
  const rows: Measurement[] = [];
  try {
    for (const brief of [...examples, ...JOB_BRIEFS]) {
      const start = performance.now();
      const { outcome } = await service.call('search.run', { brief });
      const seconds = (performance.now() - start) / 1000;
      if (outcome.ranked.length < 5) throw new Error(`"${brief.name}" has fewer than five results.`);
      rows.push(withinBudget(`Search: ${brief.name}`, seconds, 'budget', EVERYDAY_SECONDS));
    }
    return rows;
  } finally {
    await service.close();
  }
}

export const searchBenchmarks: Benchmark[] = [
  { id: 'briefs', run: everydayBriefs },
  { id: 'doc', run: () => [docRow('even', hexacopter(0), 2000), docRow('uneven', hexacopter(0.2), 100)] },
  {
    id: 'search',
    run() {
      const [small, large] = [sweep(316), sweep(1000)];
      const sample = small.best.slice(0, 5).map((design) => enumerationSeconds(resolveVehicle(design)));
      const theirs = (small.feasible * sum(sample)) / sample.length;
      const work = `Best 20 by DOC of ${formatCount(small.considered)} two-propulsor hexacopters`;
      return [
        speedUp(
          work,
          small.seconds,
          `that enumeration on the ${formatCount(small.feasible)} that fly, from a sample`,
          theirs,
          10_000,
        ),
        {
          work: `The same with ${formatCount(large.considered)}: time`,
          measured: duration(large.seconds),
          baseline: `the line above: ${duration(small.seconds)}`,
          ratio: large.seconds / small.seconds,
          target: { atMost: 11 },
        },
        {
          work: `The same with ${formatCount(large.considered)}: peak memory`,
          measured: `${large.peakMb.toFixed(0)} MB (${small.peakMb.toFixed(0)} MB with a tenth as many)`,
          baseline: `${MOST_MEMORY_MB} MB`,
          ratio: large.peakMb / MOST_MEMORY_MB,
          target: { atMost: 1 },
        },
      ];
    },
  },
];
