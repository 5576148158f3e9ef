import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { shareOutSettings } from '../../../src/cli/commands/simulation-settings.ts';
import { workspace } from '../../support/cli.ts';
import { ringDesign } from '../../support/designs.ts';

describe('rotorsmith simulate', { timeout: 60_000 }, () => {
  it('gives a name, an outcome and metrics for each design, in the order given', () => {
    const { write, json } = workspace();
    const files = ['PNPN', 'PPNNPN', 'PNPNPN'].map((spins) => write(`${spins}.json`, ringDesign(spins)));
    const runs = json('simulate', ...files, '--scenario', 'rotor-failure', '--allocator', 'wls', '--set', 'rotor=2');
    expect(runs.map(({ name, outcome }) => `${name} ${outcome}`)).toEqual([
      'PNPN lost',
      'PPNNPN held',
      'PNPNPN spinning',
    ]);
    expect(runs[1].metrics).toMatchObject({ altitudeLostM: expect.any(Number), energyJ: null });
    expect(runs[1].warnings.map(({ code }) => code)).toContain('no-electrical-model');
    expect(runs[2].summary).toContain('one way only');
    expect(runs[0]).not.toHaveProperty('trace');
  });

  it('ranks allocators for people, with trials, and writes the traces', () => {
    const { write, run, path } = workspace();
    const { stdout, status } = run(
      ...['simulate', write('hexa.json', ringDesign('PNPNPN')), '--scenario', 'roll-with-yaw'],
      ...[
        '--allocator',
        'px4,wls',
        '--set',
        'airmode=1',
        '--set',
        'windSpeed=2',
        '--trials',
        '2',
        '--csv',
        'out/t.csv',
      ],
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /ranked by outcome and then attitude error[^]*Allocation error +[\d.]+ % +[\d.]+ %[^]*of 2 held/,
    );
    expect(stdout.match(/need electric propulsors/g)).toHaveLength(1);
    expect(readFileSync(path('out/t.csv'), 'utf8')).toMatch(/^\uFEFFdesign,allocator,timeS,altitudeM,/);
  });

  it('replays a table', () => {
    const { write, json } = workspace();
    const table = write('demands.csv', 'time,thrust,roll,pitch,yaw\n0,15,0,0,0\n1,100,0,0,0\n');
    const [{ metrics }] = json(
      'simulate',
      write('hexa.json', ringDesign('PNPNPN')),
      '--scenario',
      'wrench-replay',
      '--table',
      table,
    );
    expect(metrics.timeSaturatedS).toBeCloseTo(1, 6);
  });

  it.each([
    [['--scenario', 'rotor-failure', '--set', 'rotor=9'], 'quad.json: scenario rotor-failure: option rotor is 9'],
    [['--scenario', 'hover', '--allocator', 'wca'], 'quad.json: allocator wca does not apply'],
    [['--scenario', 'hover', '--set', 'wind=3'], 'unknown option "wind"'],
  ])('exits with 2 on %j', (flags, message) => {
    const { write, run } = workspace();
    const { status, stdout, stderr } = run('simulate', write('quad.json', ringDesign('PNPN')), ...flags, '--json');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});

it('--set asks whose option is meant where two owners have it', () => {
  const specs = { scenario: [{ key: 'gain' }, { key: 'rotor' }], allocator: [{ key: 'gain' }] };
  expect(() => shareOutSettings({ gain: 1 }, specs)).toThrow('write scenario.gain or allocator.gain');
  expect(shareOutSettings({ 'allocator.gain': 1, ROTOR: 2 }, specs)).toEqual({
    scenario: { rotor: 2 },
    allocator: { gain: 1 },
  });
});
