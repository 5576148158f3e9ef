import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { examples } from '../tuning/vehicles.ts';

test('a long leg takes the power and the lean that `performance` gives at its airspeed', () => {
  const { write, json } = workspace();
  const design = write('octo.json', examples[4]);
  const [{ powerW, tiltRad }] = [json('performance', design, '--speeds', '13')].flat()[0].atSpeeds;
  const wind = ['--wind', '3', '--wind-from', '90'];
  const profile = write('profile.json', {
    segments: [{ kind: 'cruise', distanceM: 6000, speedMS: 10, headingDeg: 90 }],
  });
  const route = write('route.csv', 'north,east,up\n0,0,30\n0,300,30\n0,5700,30\n0,6000,30');
  const [{ segments, healthy }] = json('mission', design, '--profile', profile, ...wind);
  const [{ legs }] = json('mission', design, '--waypoints', route, '--speed', '10', '--legs', 'straight', ...wind);
  expect(segments).toMatchObject([{ kind: 'cruise', timeS: 600, energyJ: healthy.energyJ }]);
  const flown = [
    [healthy.energyJ / 600, segments[0].peakTiltDeg],
    [legs[1].energyJ / 540, legs[1].peakTiltDeg],
  ];
  for (const [power, tiltDeg] of flown) {
    expect(Math.abs(power / powerW - 1)).toBeLessThan(0.02);
    expect(Math.abs(tiltDeg - (tiltRad * 180) / Math.PI)).toBeLessThan(1);
  }
});

test('a bad profile is refused with its file and its key', () => {
  const { write, run } = workspace();
  const profile = write('job.json', {
    segments: [
      { kind: 'hover', timeS: 5 },
      { kind: 'cruise', distance: 5, speedMS: 5 },
    ],
  });
  const { status, stderr } = run('mission', write('octo.json', examples[4]), '--profile', profile);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/job\.json: segments\[1\]\.distanceM: is missing/)]);
});
