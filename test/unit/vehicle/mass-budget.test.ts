import { expect, test } from 'vitest';
import { buildDesign } from '../../../src/core/design/lay-out.ts';
import { armFrequencies, massBudget, massWarnings } from '../../../src/core/design/mass-budget.ts';
import { priceDesign } from '../../../src/core/design/parts-list.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { withPart } from '../../../src/core/design/use-part.ts';
import { partOf } from '../../../src/core/parts/entry.ts';
import { packOfCells } from '../../../src/core/parts/packs.ts';
import { wireFor } from '../../../src/core/parts/stock.ts';
import { sizedMass } from '../../../src/core/structure/mass/frame-lines.ts';
import { sizeForLoad } from '../../../src/core/structure/mass/sizing.ts';
import { bendingFrequency, tubeOf } from '../../../src/core/structure/mass/tubes.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { shoppingList } from '../../../src/present/parts/shopping-list.ts';
import { loadBuiltInCatalogue } from '../../../src/store/catalogue-files.ts';

const entries = new Map(
  Object.values(loadBuiltInCatalogue()).flatMap((list) => list.map((entry) => [entry.id, entry])),
);
const part = (id) => partOf(entries.get(id));
const using = (design, ...ids) =>
  parseDesign(ids.reduce((so, id) => withPart(so, entries.get(id), () => undefined), design));
const build = (frame, motor, propeller, battery, more = {}) =>
  buildDesign({
    ...{ name: 'Test', frame, battery: part(battery), ...more },
    propulsor: { kind: 'electric', motor: part(motor), propeller: part(propeller) },
  });
const total = (lines) => lines.reduce((sum, { mass }) => sum + mass, 0);
const codes = (design) => massWarnings(resolveVehicle(design)).map(({ code }) => code);

const small = build('hexa-x', 'axisflying-ae2207-kv1850', 'gemfan-hurricane-51433', 'auline-3000mah-6s-10c-li-ion');
const fpv = using(small, 'holybro-tekko32-f4-4in1-50a', 'molicel-inr21700-p45b', 'holybro-m10-gps-v1');
const medium = build('quad-x', 'sunnysky-x2216-kv880', 'hqprop-mr-10x4.5', 'generic-16000mah-4s-20c-lipo');
const x500 = using(medium, 'holybro-x500-v2');
const sprayer = build('hexa-x', 'hobbywing-xrotor-x8', 'hobbywing-mfp-30x11', 'generic-22000mah-12s-20c-lipo', {
  payloadKg: 16,
});

test.each(Object.entries({ fpv, medium, x500, sprayer }))(
  'the budget and the shopping list of %s add up',
  (_, design) => {
    const vehicle = resolveVehicle(design);
    expect(massBudget(vehicle).map(({ item }) => item)).not.toContain('rest');
    expect(total(shoppingList(vehicle))).toBeCloseTo(vehicle.mass, 9);
  },
);

test('parts are bought as they are sold', () => {
  const counts = (design) => Object.fromEntries(priceDesign(design).lines.map(({ kind, count }) => [kind, count]));
  expect(counts(fpv)).toEqual({ motor: 6, propeller: 8, esc: 2, cell: 6, frame: 1, equipment: 1 });
  expect(counts(sprayer)).toEqual({ motor: 6, battery: 1, frame: 1 });
  expect(massBudget(resolveVehicle(fpv)).find(({ item }) => item === 'esc').mass).toBeCloseTo(2 * 0.0138, 9);
  expect(massBudget(resolveVehicle(sprayer))[0]).toMatchObject({ item: 'drive', mass: expect.closeTo(6 * 1.15, 9) });
  expect(resolveVehicle(fpv).powertrain.accessoryPower).toBe(1);
});

test('a bought frame sets the wheelbase and weighs what its maker says, and its limits are watched', () => {
  expect(2 * Math.hypot(...x500.rotors[0].positionM)).toBeCloseTo(0.5, 9);
  expect(massBudget(resolveVehicle(x500))).toContainEqual(expect.objectContaining({ mass: 0.61, provenance: 'maker' }));
  expect(codes(x500)).toEqual([]);
  expect(codes(using(medium, 'dji-flame-wheel-f330'))).toEqual(['propeller-too-large', 'frame-overloaded']);
  expect(using(medium, 'tarot-x6-tl6x001').rotors).toHaveLength(6);
});

test('stated frame masses are all that the frame weighs', () => {
  const frameless = resolveVehicle({ ...medium, frame: { bodyMassKg: 0, armMassKgPerM: 0 } }).mass;
  const stated = resolveVehicle({ ...medium, frame: { bodyMassKg: 0.3, armMassKgPerM: 0.1 } }).mass;
  expect(stated - frameless).toBeCloseTo(0.3 + 0.4 * Math.hypot(...medium.rotors[0].positionM), 12);
});

test('an all-up mass below the parts is a caution, and one within the doubt of the estimates is not', () => {
  const { mass } = resolveVehicle(x500);
  expect(codes({ ...x500, massKg: 0.6 * mass })).toEqual(['mass-below-parts']);
  expect(codes({ ...x500, massKg: 0.98 * mass })).toEqual([]);
});

test.each([
  ['iflight-fullsend-40t-4000mah-6s-li-ion', 'samsung-inr21700-40t', 1],
  ['wrekd-p50b-10000mah-6s2p-li-ion', 'molicel-inr21700-p50b', 2],
])('a pack of cells weighs within 3 %% of %s', (pack, cell, inParallel) => {
  expect(Math.abs(packOfCells(part(cell), 6, inParallel).massKg / part(pack).massKg - 1)).toBeLessThan(0.03);
});

test("wire and tube match their data sheets, and an arm's frequency that of a spring and mass", () => {
  expect(wireFor(40)).toMatchObject({ awg: 12, resistancePerLength: expect.closeTo(0.005211, 5) });
  expect(wireFor(40, 2, 0.2).awg).toBe(8);
  const tube = tubeOf(0.016, 0.014);
  expect(tube.massPerLength).toBeCloseTo(0.0742, 4);
  const stiffness = (3 * 64e9 * 1.331e-9) / 0.3 ** 3;
  expect(bendingFrequency(tube, 0.4, 10) / (Math.sqrt(stiffness / 10) / 2 / Math.PI)).toBeCloseTo(1, 2);
});

test.each(Object.entries({ medium, sprayer }))('the arms of %s ring clear of the rotors', (_, design) => {
  const { armHz, rotorHz } = armFrequencies(resolveVehicle(design));
  expect(Math.abs(armHz / rotorHz - 1)).toBeGreaterThan(0.1);
});

test('no frame gets lighter as its load rises', () => {
  let seed = 7;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  for (let trial = 0; trial < 100; trial++) {
    const diameter = 0.04 * 30 ** random();
    const [armCount, longestArm] = [3 + (trial % 6), diameter * (0.8 + random())];
    const load = {
      ...{ armCount, longestArm, armLength: armCount * longestArm, rotorsPerArm: 1 + (trial % 2), diameter },
      ...{ hubMass: 2 * diameter ** 2 * (0.3 + random()), ct: 0.06 + 0.1 * random(), cells: 1 + (trial % 14) },
    };
    const masses = Array.from({ length: 200 }, (_, step) =>
      sizedMass(sizeForLoad(0.01 * 1.06 ** step, load), load.armLength, []),
    );
    expect(masses).toEqual(masses.toSorted((a, b) => a - b));
  }
});
