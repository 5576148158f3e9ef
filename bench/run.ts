import { availableParallelism, cpus } from 'node:os';
import { formatNumber } from '../src/core/math/index.ts';
import { allocationBenchmarks } from './allocation.ts';
import { appBenchmarks } from './app.ts';
import { catalogueBenchmarks } from './catalogue.ts';
import { failuresBenchmarks } from './failures.ts';
import { logsBenchmarks } from './logs.ts';
import { propulsionBenchmarks } from './propulsion.ts';
import { searchBenchmarks } from './search.ts';
import { simulationBenchmarks } from './simulation.ts';
import { sitlBenchmarks } from './sitl.ts';
import { tuningBenchmarks } from './tuning.ts';
import { studyBenchmarks } from './studies.ts';

const BENCHMARKS = [
  ...propulsionBenchmarks,
  ...catalogueBenchmarks,
  ...failuresBenchmarks,
  ...allocationBenchmarks,
  ...simulationBenchmarks,
  ...sitlBenchmarks,
  ...searchBenchmarks,
  ...studyBenchmarks,
  ...tuningBenchmarks,
  ...logsBenchmarks,
  ...appBenchmarks,
];

const words = process.argv.slice(2);
const chosen = BENCHMARKS.filter(({ id }) => words.length === 0 || words.some((word) => id.includes(word)));
if (chosen.length === 0) throw new Error(`No such benchmark. There are: ${BENCHMARKS.map(({ id }) => id).join(', ')}`);

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
console.log('| Work | Measured | Baseline | Ratio | Target | Met |\n|---|---|---|---|---|---|');
for (const benchmark of chosen) {
  for (const { work, measured, baseline, ratio, target } of await benchmark.run()) {
    const met = 'atLeast' in target ? ratio >= target.atLeast : ratio <= target.atMost;
    const wanted = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
    console.log(`| ${work} | ${measured} | ${baseline} | ${formatNumber(ratio)} | ${wanted} | ${met ? 'yes' : 'no'} |`);
    if (!met) process.exitCode = 1;
  }
}
