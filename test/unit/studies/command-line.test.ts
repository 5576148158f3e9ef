import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { holdFrame } from '../../../src/core/design/frame-sizing.ts';
import { evaluate } from '../../../src/library/index.ts';
import { CLI_MAIN, workspace } from '../../support/cli.ts';
import { examples } from '../../support/odd-designs.ts';

const hexa = holdFrame(examples[2]);
const VARY = ['--vary', 'payloads.0.massKg=0:1:3', '--vary', 'environment.altitudeM=0,1km'];

test('a sweep gives the report of evaluate at each point, and its shards merge into exactly that', () => {
  const { json, run, write } = workspace();
  const file = write('hexa.json', hexa);
  const whole = json('sweep', file, ...VARY);
  expect(whole.points.map(({ inputs }) => Object.values(inputs).join())).toEqual(
    ['0', '0.5', '1'].flatMap((mass) => [`${mass},0`, `${mass},1000`]),
  );
  const edited = { ...hexa, payloads: [{ ...hexa.payloads[0], massKg: 0.5 }], environment: { altitudeM: 1000 } };
  expect(whole.points[3].report).toEqual(JSON.parse(JSON.stringify(evaluate(edited))));

  const shards = [2, 1].map((number) =>
    write(`${number}.json`, json('sweep', file, ...VARY, '--shard', `${number}/2`)),
  );
  expect(json('merge', ...shards)).toEqual(whole);
  expect(run('merge', shards[0])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('shard 1 of 2 is missing'),
  });
  const other = JSON.parse(JSON.stringify(json('sweep', file, '--vary', 'payloadKg=0,1', '--shard', '1/2')));
  expect(run('merge', shards[0], write('other.json', other)).stderr).toContain('different designs, inputs');
});

test.each([
  ['payload.massKg=0:1:3', 'hexa.json: payload.massKg: there is no "payload" in a design'],
  ['payloadKg=0:1', 'FROM:TO:COUNT'],
])('--vary %s is refused', (vary, message) => {
  const { run, write } = workspace();
  expect(run('sweep', write('hexa.json', hexa), '--vary', vary)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("the manual's lines for GNU parallel work", { timeout: 300_000 }, ({ skip }) => {
  skip(!/GNU parallel/.test(`${spawnSync('parallel', ['--version']).stdout}`), 'GNU parallel is not installed');
  const { folder, env, path, write, json } = workspace();
  const manual = readFileSync(new URL('../../../docs/trade-studies.md', import.meta.url), 'utf8');
  write('design.json', hexa);
  const small = { frames: ['quad-x'], cells: [6], motors: { makers: ['T-Motor'] }, testedPairsOnly: true };
  write('brief.json', {
    format: 'rotorsmith-brief',
    version: 1,
    name: 'Small',
    payloadKg: 0.5,
    rankBy: 'mass',
    ...small,
  });
  chmodSync(path(write('rotorsmith', '#!/bin/sh\nexec "$NODE" "$MAIN" "$@"\n')), 0o755);
  const PATH = folder + delimiter + process.env.PATH;
  const { status, stdout, stderr } = spawnSync('bash', ['-ec', /^```bash\n(.*?)^```/ms.exec(manual)[1]], {
    cwd: folder,
    env: { ...env, PATH, PARALLEL_HOME: folder, NODE: process.execPath, MAIN: CLI_MAIN },
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  expect(readFileSync(path('sweep.csv'), 'utf8').trim().split('\n')).toHaveLength(13);
  const [best] = json('merge', 'search-1.json', 'search-2.json').results;
  expect(stdout).toContain(best.design.propulsors.main.motor.name);
  expect(best.design.requirements).toMatchObject({ payloadKg: 0.5 });
});
