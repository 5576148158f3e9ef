// `npm test`: runs every stage, two at a time, shows the output of those that fail, and ends with the count of tests.
// Arguments choose stages: `npm test -- lint:imports test:unit`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { countsLine, playwrightCounts, stageCounts, vitestCounts, type Counts } from './test-counts.ts';

interface Stage {
  /** An npm script. */
  name: string;
  /** For a test runner: the flags that make it write its results to `file`, and how to read them. */
  runner?: { flags(file: string): string; read(json: string): Counts };
}

const REPORTS = '.cache/reports';
const VITEST = {
  flags: (file: string) => `--no-color --reporter=default --reporter=json --outputFile=${file}`,
  read: vitestCounts,
};
const PLAYWRIGHT = { flags: () => '--reporter=list,json', read: playwrightCounts };

/** The longest starts at once, and beside it the quick ones tell of a slip early. */
const STAGES: Stage[] = [
  { name: 'test:e2e', runner: PLAYWRIGHT },
  { name: 'typecheck' },
  { name: 'lint:imports' },
  { name: 'lint:format' },
  { name: 'lint:code' },
  { name: 'test:package', runner: VITEST },
  { name: 'test:unit', runner: VITEST },
];

const secondsSince = (start: number): string => `${Math.round((performance.now() - start) / 1000)} s`;

async function run({ name, runner }: Stage): Promise<Counts> {
  const started = performance.now();
  const report = `${REPORTS}/${name.replace(':', '-')}.json`;
  rmSync(report, { force: true });
  const child = spawn(`npm run --silent ${name} -- ${runner?.flags(report) ?? ''}`, {
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');

  const tests = existsSync(report) ? runner?.read(readFileSync(report, 'utf8')) : undefined;
  const counts = stageCounts(status === 0, tests);
  if (counts.failed > 0) console.log(`\n----- ${name} -----\n${Buffer.concat(output)}`);
  const verdict = counts.failed > 0 ? 'FAILED' : 'ok';
  console.log(
    verdict.padEnd(7) + name.padEnd(13) + secondsSince(started).padStart(6),
    tests ? ` ${countsLine([tests])}` : '',
  );
  return counts;
}

const chosen = process.argv.slice(2);
const names = STAGES.map(({ name }) => name);
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no stage named "${unknown}". The stages are ${names.join(', ')}.`);
  process.exit(2);
}

const waiting = STAGES.filter(({ name }) => chosen.length === 0 || chosen.includes(name));
const results = new Map<string, Counts>();
async function runInTurn(): Promise<void> {
  for (let stage; (stage = waiting.shift());) results.set(stage.name, await run(stage));
}

mkdirSync(REPORTS, { recursive: true });
console.log(`Running ${waiting.map(({ name }) => name).join(', ')}…`);
await Promise.all([runInTurn(), runInTurn()]);

const failed = [...results].filter(([, counts]) => counts.failed > 0).map(([name]) => name);
console.log(
  `\n${failed.length > 0 ? `Failed: ${failed.join(', ')}.` : 'All stages passed.'} It took ${secondsSince(0)}.`,
);
console.log(countsLine([...results.values()]));
process.exitCode = failed.length > 0 ? 1 : 0;
