import { expect, test } from 'vitest';
import { Analyses } from '../../../src/core/design/metrics/analyses.ts';
import { checkRequirements, requirementsIn } from '../../../src/core/design/requirements.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { parseBrief } from '../../../src/core/studies/search/brief.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { writeReport } from '../../../src/formats/report/report.ts';
import { evaluate } from '../../../src/library/index.ts';
import { actualInWords } from '../../../src/present/design/requirements.ts';
import { workspace } from '../../support/cli.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../../support/odd-designs.ts';

const checksOf = (design, requirements) =>
  checkRequirements(new Analyses(resolveVehicle(parseDesign({ ...design, requirements }))));
const hexa = examples[2];

test.each([
  ['minHoverTimeMin', ({ hover }) => hover.timeMin, 1],
  ['minThrustToWeight', ({ thrustToWeight }) => thrustToWeight, 1],
  ['payloadKg', () => hexa.payloads[0].massKg, 1],
  ['maxMassKg', ({ massKg }) => massKg, -1],
  ['maxDiameterM', ({ diameterM }) => diameterM, -1],
])('%s is held against the figure of evaluate, and is met on the limit', (key, read, sense) => {
  const actual = read(evaluate(hexa));
  const at = (share) => checksOf(hexa, { [key]: actual * (1 + sense * share) })[0];
  expect([at(-0.01).met, at(0).met, at(0.01).met]).toEqual([true, true, false]);
  expect(at(0.01).actual).toBeCloseTo(actual, 9);
  expect(at(0.01).margin).toBeCloseTo(-0.01, 3);
});

test('the thrust to spare after a failure is the load at which a verdict turns', () => {
  const octo = ringDesign('PNPNPNPN');
  const [{ actual, met }] = checksOf(octo, { survive: {} });
  const survives = (share) =>
    evaluate({ ...octo, massKg: share * (1 + actual.thrustMargin) * octo.massKg }).failures.every(
      ({ verdict }) => verdict === 'full',
    );
  expect([met, survives(1), survives(1.002)]).toEqual([true, true, false]);
  const [asked] = checksOf(ringDesign('PNPNPN'), { survive: {} });
  expect([asked.met, actualInWords(asked, 'metric')]).toEqual([false, 'Loses yaw']);
  expect(checksOf(ringDesign('PNPNPN'), { survive: { verdict: 'no-yaw' } })[0].met).toBe(true);
});

test('a figure that does not exist meets nothing, and a near miss does not read as a hit', () => {
  expect(checksOf(ringDesign('PNPN'), { minHoverTimeMin: 1 })).toMatchObject([{ actual: null, met: false }]);
  const [miss] = checksOf(ringDesign('PNPN', { massKg: 2.001 }), { maxMassKg: 2 });
  expect(actualInWords(miss, 'metric')).toBe('2.01 kg');
});

test('a brief hands on its limits alone', () => {
  const brief = parseBrief({ format: 'rotorsmith-brief', version: 1, name: 'B', maxMassKg: 3, cells: [6] });
  expect(requirementsIn(brief)).toEqual({ maxMassKg: 3, minHoverTimeMin: 15, minThrustToWeight: 2 });
});

test('a report lists the requirements that are stated, and no others', () => {
  const vehicle = resolveVehicle(ringDesign('PNPN', { requirements: { maxMassKg: 1 } }));
  const html = writeReport([{ vehicle, colour: 0 }], { units: 'metric', origin: '' });
  expect(html).toMatch(/Greatest mass.*1\.00 kg: missed, −5[34] %/);
  expect(html).not.toContain('Budget');
});

test('--strict exits with 1 on a miss, and prints the result all the same', () => {
  const { run, write } = workspace();
  const file = write('a.json', ringDesign('PNPN', { requirements: { maxMassKg: 1, maxDiameterM: 2 } }));
  const strict = run('requirements', file, '--strict', '--json');
  expect(strict.status).toBe(1);
  expect(JSON.parse(strict.stdout)).toMatchObject([
    { key: 'maxMassKg', required: 1, actual: 1.535, met: false },
    { key: 'maxDiameterM', met: true },
  ]);
  expect(run('requirements', file)).toMatchObject({ status: 0, stdout: expect.stringContaining('misses 1 of 2') });
});
