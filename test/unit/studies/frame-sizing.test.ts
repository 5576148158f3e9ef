import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { holdFrame, sizeFrame } from '../../../src/core/design/frame-sizing.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { evaluate } from '../../../src/library/index.ts';
import { createService } from '../../../src/service/service.ts';
import { workspace } from '../../support/cli.ts';

const file = JSON.parse(readFileSync(new URL('../../fixtures/designs/6-lifter-x8.json', import.meta.url), 'utf8'));
const lifter = { ...file, frame: { template: 'x8' } };
const massOf = (design) => resolveVehicle(design).mass;
const carrying = (design, massKg) => ({ ...design, payloads: [{ ...design.payloads[0], massKg }] });
const { massKg: payload } = lifter.payloads[0];

test('holding a frame changes no figure, and 2 kg off the payload is then 2 kg off the aircraft', () => {
  const held = holdFrame(lifter);
  expect(resolveVehicle(held).inertia_B).toEqual(resolveVehicle(lifter).inertia_B);
  expect(massOf(held) - massOf(carrying(held, payload - 2))).toBeCloseTo(2, 12);
  expect(holdFrame(held)).toBe(held);
});

test('an outgrown frame is named, with the mass that sizing it again adds', () => {
  const loaded = carrying(holdFrame(lifter), 4 * payload);
  const outgrown = (design) => evaluate(design).warnings.find(({ code }) => code === 'frame-outgrown');
  expect(outgrown(loaded).figures.massKg).toBeCloseTo(massOf(sizeFrame(loaded)) - massOf(loaded), 12);
  expect(outgrown(sizeFrame(loaded))).toBeUndefined();
});

test('a stored design is sized when it is made, or else when it is first opened', async () => {
  const service = createService({ databaseFile: workspace().databaseFile });
  onTestFinished(() => service.close());
  const { id, revision, design } = await service.callByName('designs.create', { design: lifter });
  expect(design).toEqual(holdFrame(lifter));
  const { current } = await service.callByName('designs.save', { id, revision, design: lifter });
  expect(await service.callByName('designs.get', { id })).toEqual({ ...current, design });
});
