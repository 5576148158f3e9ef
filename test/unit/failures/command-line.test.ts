import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { ringDesign } from '../../support/designs.ts';
import { electricDesign } from './electric-design.ts';

test('failures reports sets, groups and chances', () => {
  const { write, json } = workspace();
  const file = write('hexa.json', ringDesign('PPNNPN'));
  const report = json(
    'failures',
    file,
    '--up-to',
    '2',
    '--group',
    '1,4',
    '--failure-rate',
    '0.01',
    '--flight-minutes',
    '6',
  );
  expect(report.headline).toBe('Loses yaw if rotor 5 or 6 stops');
  expect(report.cases).toHaveLength(21);
  expect(report.groups).toMatchObject([{ rotors: [1, 4], verdict: 'full', acai: expect.closeTo(0.7221, 4) }]);
  expect(report.reliability.anyFailure).toBeCloseTo(1 - Math.exp(-0.006), 12);
});

test('failures explains one case to a person, with wear', () => {
  const { write, run } = workspace();
  const { stdout } = run(
    'failures',
    write('hexa.json', electricDesign('PNPNPN')),
    '--failed',
    '1',
    '--health',
    '2=0.8',
  );
  expect(stdout).toMatch(/Loses yaw if any rotor stops[^]*only with rotor 4 stopped[^]*The centre of mass may move/);
});

test('controllability gives the exact eight-state figure', () => {
  const { write, run } = workspace();
  const { stdout } = run(
    'controllability',
    write('hexa.json', ringDesign('PNPNPN')),
    '--exact',
    '--steps',
    '3',
    '--recovery-time',
    '0.4',
  );
  expect(stdout).toMatch(/DOC without motor lag +0\.388804/);
});

test.each([
  [['failures', '--failed', '7'], 'has no rotor 7'],
  [['failures', '--health', '2=60'], 'from 0 to 1'],
  [['controllability', '--exact', '--steps', '64'], 'too many facets'],
  [['controllability', '--scale', 'height=2'], 'The states are altitude'],
])('%j is refused', ([command, ...flags], cause) => {
  const { write, run } = workspace();
  expect(run(command, write('hexa.json', ringDesign('PNPNPN')), ...flags)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
