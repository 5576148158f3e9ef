import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { mmixInThrusts } from './fleet.ts';
import { layoutOf, squareQuad, template } from './fleet.ts';

it('measures a deadcat, exports its mixer, and checks the board', () => {
  const { json, run, path, write } = workspace();
  const tape = ['FL-FR=220', 'RL-RR=17cm', 'FR-RR=142.2', 'FR-RL=240', '--symmetric', '--behind', '80'];
  expect(json('measure', ...tape, '--out', 'cat.json')).toMatchObject({ agree: true, warnings: [] });

  const { files, motorOrder, warnings } = json('export', 'cat.json', '--to', 'betaflight', '--out', 'new/folder');
  expect(motorOrder).toEqual([2, 1, 3, 4]);
  expect(warnings.at(-1)).toMatchObject({ code: 'not-flown' });
  // 80 mm behind the front motors and 60 mm ahead of the rear ones.
  const design = JSON.parse(readFileSync(path('cat.json'), 'utf8'));
  const text = readFileSync(path(files[0]), 'utf8');
  const shares = mmixInThrusts(design, 'betaflight', { files: [{ text }], motorOrder }).map(([share]) => share);
  [1, 0.75, 1, 0.75].forEach((ratio, motor) => expect(shares[motor] / shares[0]).toBeCloseTo(ratio, 2));

  expect(json('check', 'cat.json', files[0]).verdict).toBe('matches');
  expect(run('check', 'cat.json', write('board.txt', 'mixer QUADX1234')).stdout).toContain('Do not fly');
});

it('imports what it exported, as the contract has it', () => {
  const { json, write } = workspace();
  const { files } = json('export', write('quad.json', squareQuad()), '--to', 'px4', '--out', 'out');
  const result = json('import', files[0], '--dry-run');
  expect(result).toMatchObject({ motors: [], propellers: [], batteries: [], escs: [], benchRuns: [], problems: [] });
  expect(layoutOf(result.design)).toEqual(layoutOf(squareQuad()));
  expect(result.assumptions.join()).toContain('Mass');
});

it('exits with 2 and the reason, and writes nothing, where a target cannot fly the design', () => {
  const { run, write, path } = workspace();
  const { status, stdout, stderr } = run(
    'export',
    write('deca.json', template('deca')),
    '--to',
    'betaflight',
    '--out',
    'out',
  );
  expect([status, stdout, existsSync(path('out'))]).toEqual([2, '', false]);
  expect(stderr).toMatch(/deca\.json.*at most 8 motors/);
});

it('writes no design from measurements that the app would not take', () => {
  const { run, path } = workspace();
  const tape = ['FL-FR=220', 'RL-RR=170', 'FR-RR=142', '--symmetric', '--behind', '800'];
  const { status, stderr } = run('measure', ...tape, '--out', 'cat.json');
  expect([status, existsSync(path('cat.json'))]).toEqual([2, false]);
  expect(stderr).toMatch(/cat\.json was not written.*outside the motors/);
});
