import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasSameFigures, revisePart } from '../../../src/core/parts/embedded.ts';
import { combinePacks } from '../../../src/core/parts/packs.ts';
import { priceDesign, writePrice } from '../../../src/core/design/parts-list.ts';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';

const hexa = () =>
  parseDesign(JSON.parse(readFileSync(new URL('../../fixtures/designs/3-camera-hexa.json', import.meta.url), 'utf8')));

test("a design's cost counts every rotor and pack, at today's prices", () => {
  const design = hexa();
  const [{ motor, propeller }] = Object.values(design.propulsors);
  Object.assign(design.battery, { packsInSeries: 1, packsInParallel: 2, price: 100 });
  motor.price = 99;
  const find = (id) => ({ [motor.id]: { price: 40.1 }, [propeller.id]: {} })[id];
  expect(priceDesign(design, find)).toMatchObject({ total: 440.6, unpriced: 3 });

  const { lines } = priceDesign(design, find);
  expect(lines.map(({ kind, count, inCatalogue }) => [kind, count, inCatalogue])).toEqual([
    ['motor', 6, true],
    ['propeller', 6, true],
    ['esc', 6, false],
    ['battery', 2, false],
    ['frame', 1, false],
  ]);
  writePrice(design, lines[4], 250);
  writePrice(design, lines[3], null);
  expect(priceDesign(design, find)).toMatchObject({ total: 490.6, unpriced: 3 });
});

test('packs that are combined beforehand fly as the same packs do in a design', () => {
  const pack = { cellsInSeries: 3, capacityAh: 2.2, massKg: 0.18, resistanceOhm: 0.015 };
  const hoverOn = (battery) => evaluateVehicle(resolveVehicle({ ...hexa(), battery })).hover;
  const apart = hoverOn({ ...pack, packsInSeries: 2, packsInParallel: 3 });
  expect(apart.timeMin).toBeGreaterThan(5);
  expect(hoverOn(combinePacks(pack, 2, 3)).timeMin).toBeCloseTo(apart.timeMin, 6);
});

describe('a figure changed within a design', () => {
  const part = {
    id: 'p',
    name: 'P',
    source: 'S',
    diameterM: 0.254,
    pitchM: 0.1143,
    blades: 2,
    ct: 0.1,
    cp: 0.04,
    massKg: 0.01,
  };

  test('corrects the same part', () => {
    const revised = revisePart('propeller', part, { ...part, massKg: 0.012 });
    expect(revised).toEqual({ ...part, massKg: 0.012, weighed: true });
    expect(hasSameFigures(revised, part)).toBe(false);
    expect(hasSameFigures({ blades: 2, ...part, price: 3, model: 'size' }, part)).toBe(true);
  });

  test('makes another part of it, without the old measurements, if it is a size', () => {
    const larger = revisePart('propeller', part, { ...part, diameterM: 0.3048 });
    expect(larger).toEqual({ name: 'Custom 12x4.5', diameterM: 0.3048, pitchM: 0.1143, blades: 2 });
    const typed = { ...larger, ct: 0.09 };
    expect(revisePart('propeller', typed, { ...typed, blades: 3 })).toMatchObject({
      name: 'Custom 12x4.5x3',
      ct: 0.09,
    });
  });
});
