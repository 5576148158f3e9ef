import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from './vehicles.ts';

test('tune gives gains, stability and margins, and writes a file only when asked', () => {
  const space = workspace();
  const design = space.write('hexa.json', ringDesign('PNPNPN'));
  const result = space.json('tune', design, '--aggressiveness', '0.2', '--to', 'px4');
  expect(result).toMatchObject({ stable: true, settings: { aggressiveness: 0.2 }, startingGains: { file: null } });
  expect(result.margins.roll.phaseMarginDeg).toBeGreaterThan(40);
  expect(result.startingGains.parameters[0].value).toBeCloseTo(result.gains.roll.angleP, 2);

  const { stdout } = space.run('tune', design, '--to', 'ardupilot', '--out', 'gains', '--loop-rates');
  expect(stdout).toMatch(/Stable on every axis[^]*Margin, redesigned[^]*have not been flown/);
  const [file] = readdirSync(space.path('gains'));
  expect(readFileSync(space.path(`gains/${file}`), 'utf8')).toMatch(/^ATC_RAT_RLL_P,0\.\d+$/m);
});

test('a design that cannot hover is a result', () => {
  const space = workspace();
  const heavy = space.write('heavy.json', ringDesign('PNPN', { massKg: 9 }));
  expect(space.json('tune', heavy, '--to', 'px4')).toMatchObject({
    stable: false,
    gains: { roll: null },
    margins: { roll: null },
    startingGains: null,
    warnings: [{ code: 'cannot-hover' }],
  });
});

test('mission checks each design on one route, flies it, and names a bad line', () => {
  const space = workspace();
  const designs = [space.write('a.json', examples[1]), space.write('b.json', ringDesign('PNPNPN', { massKg: 3.3 }))];
  const route = space.write('route.csv', 'north,east,up\n0,0,0\n0,0,8\n');
  const [able, heavy] = space.json('mission', ...designs, '--waypoints', route, '--fly');
  expect(able).toMatchObject({ healthy: { verdict: 'feasible' }, flight: { outcome: 'held' } });
  expect(heavy.healthy.broken).toMatchObject({ leg: 1, limit: 'thrust' });
  expect(heavy.durationS).toBeCloseTo(able.durationS, 1);

  const [run] = space.json('simulate', designs[0], '--scenario', 'mission', '--table', route);
  expect(run.metrics.energyJ / able.flight.metrics.energyJ).toBeCloseTo(1, 1);

  const bad = space.run('mission', designs[0], '--waypoints', space.write('bad.csv', 'north,east,up\n0,0,0\n1,x,2\n'));
  expect([bad.status, bad.stderr]).toEqual([2, expect.stringMatching(/bad\.csv: line 3: east/)]);
});

test('tilt-flight compares the three tilts', () => {
  const space = workspace();
  const { stdout } = space.run('tilt-flight', space.write('a.json', examples[2]), '--cant', '30');
  expect(stdout).toMatch(/cant of 30\.0° changes the energy by \+\d+[^]*Flat[^]*Fixed tilt[^]*Variable tilt/);
});
