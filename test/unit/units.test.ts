import { expect, test } from 'vitest';
import { formatQuantity, parseQuantity, unitFor } from '../../src/core/math/units.ts';

const read = (text, quantity) => parseQuantity(text, quantity, unitFor(quantity, 'metric', 0));

test.each([
  ['10in', 'length', 0.254],
  ['10"', 'propellerSize', 0.254],
  ['250 mm', 'length', 0.25],
  ['250', 'length', 0.25],
  ['1,5 kg', 'mass', 1.5],
  ['0,125 KG', 'mass', 0.125],
  ['2 lb', 'mass', 0.90718474],
  ['1 kg', 'force', 9.80665],
  ['85 mOhm', 'resistance', 0.085],
  ['−40 °F', 'temperatureC', -40],
  ['180 deg', 'angle', Math.PI],
])('"%s" reads as a %s', (text, quantity, value) => {
  expect(read(text, quantity)).toBeCloseTo(value, 10);
});

test.each([
  ['1,500 g', 'can be read two ways'],
  ['3 mm', 'no unit here'],
  ['heavy', 'not a number'],
  ['1e999', 'too large'],
])('"%s" is refused as a mass', (text, message) => {
  expect(() => read(text, 'mass')).toThrow(message);
});

test.each([
  [0.25, 'mass', 'metric', '250 g'],
  [0.9999, 'mass', 'metric', '1.00 kg'],
  [0.25, 'mass', 'imperial', '8.82 oz'],
  [100, 'temperatureC', 'imperial', '212 °F'],
  [NaN, 'mass', 'metric', '–'],
])('%f as a %s in %s is "%s"', (value, quantity, system, text) => {
  expect(formatQuantity(value, quantity, system)).toBe(text);
});
