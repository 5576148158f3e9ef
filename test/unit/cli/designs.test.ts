import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { examples, shippedExamples } from '../../support/odd-designs.ts';
import { holdFrame } from '../../../src/core/design/frame-sizing.ts';

test('a new design has the parts, the run, the payload and the size asked for', () => {
  const { json, run } = workspace();
  const { propulsors, battery } = examples[2];
  const { motor, propeller, esc } = propulsors.main;
  const parts = ['--motor', motor.name, '--propeller', propeller.id, '--esc', esc.id, '--battery', battery.id];
  const words = [
    'new',
    '--frame',
    'octo-x',
    ...parts,
    '--payload',
    '400g',
    '--wheelbase',
    '1.1m',
    '--out',
    'octo.json',
  ];
  const design = json(...words);
  expect(design).toMatchObject({ name: 'Octo X', propulsors, battery, payloads: [{ massKg: 0.4 }] });
  expect(Math.hypot(...design.rotors[0].positionM)).toBeCloseTo(0.55, 12);
  expect(json('evaluate', 'octo.json')[0].summary).toBe('Survives any one rotor stopping');
  expect(run(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining('exists already') });
});

test('saved designs are listed, and come out as they went in', () => {
  const { json, run } = workspace();
  expect(json('designs').map(({ name }) => name)).toEqual(shippedExamples.map(({ name }) => name));
  expect(JSON.parse(run('designs', '4').stdout)).toEqual(holdFrame(shippedExamples[3]));
  expect(run('designs', '99').status).toBe(2);
});

test('list frames gives ids and names', () => {
  expect(workspace().json('list', 'frames')).toContainEqual({ id: 'hexa-x-ppnnpn', name: 'Hexa X, PPNNPN' });
});
