import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prepareBattery } from '../../../src/core/parts/models/battery.ts';
import { implausibleBattery, implausibleFigures } from '../../../src/core/propulsion/warnings/implausible-figures.ts';
import { preparePropeller } from '../../../src/core/parts/models/propeller.ts';
import { MOTOR, SIZE } from '../propulsion/designs.ts';

const figuresOf = (file) =>
  JSON.parse(readFileSync(new URL(`../../../db/catalogue/${file}.json`, import.meta.url), 'utf8')).map(
    ({ figures }) => figures,
  );

test('no built-in part has a figure that is doubted', () => {
  expect([
    ...figuresOf('motors').flatMap((motor) => implausibleFigures({ motor, propeller: SIZE })),
    ...figuresOf('propellers').flatMap((propeller) => implausibleFigures({ motor: MOTOR, propeller })),
    ...figuresOf('batteries').flatMap((battery) => implausibleBattery(prepareBattery(battery))),
  ]).toEqual([]);
});

// A bias that grew with the diameter took propellers of 21 in to 0.97.
test('once corrected, no computed propeller is clearly better than the best that was measured', () => {
  const bestMerit = (basis) =>
    Math.max(
      ...figuresOf('propellers')
        .filter((propeller) => propeller.basis === basis)
        .map((propeller) => preparePropeller(propeller))
        .flatMap(({ ct, cp }) =>
          ct.values.map((value, node) => Math.sqrt((2 * value ** 3) / Math.PI) / cp.values[node]),
        ),
    );
  expect(bestMerit('computed')).toBeLessThan(1.03 * bestMerit('measured'));
});
