import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFlightData } from '../../scripts/flight/data.ts';
import { allWith, fitAll, flightErrors, heldOut } from '../../scripts/flight/held-out.ts';
import { flightScores, inUnit, isMet } from '../../scripts/flight/targets.ts';
import { readTables } from '../../scripts/propulsion/data.ts';
import { AERODYNAMICS } from '../../src/core/aero/constants.ts';
import { performanceReport } from '../../src/core/flight/performance/report.ts';
import { needShared, sharedPath } from '../support/shared.ts';

let loaded;
function load(context) {
  needShared(context);
  return (loaded ??= readFlightData(sharedPath('data'), readTables(sharedPath('data'))));
}

test('the shipped constants are those that the fit gives', (context) => {
  const fitted = fitAll(load(context));
  for (const [key, value] of Object.entries(AERODYNAMICS)) expect(fitted[key] / value, key).toBeCloseTo(1, 1.5);
});

test('the docs give each figure, and say of each target whether it is met', (context) => {
  const page = readFileSync(new URL('../../docs/accuracy.md', import.meta.url), 'utf8');
  const scores = flightScores(flightErrors(load(context), allWith(AERODYNAMICS)));
  for (const score of scores) {
    const row = page.split('\n').find((line) => line.includes(score.what));
    expect(row?.split('|')[2].trim(), score.what).toBe(inUnit(score.found, score.unit));
    expect(/\| NO +\|/.test(row), score.what).toBe(!isMet(score));
  }
  expect(scores.filter(({ what }) => /^(Matrice|Propellers)/.test(what)).every(isMet)).toBe(true);
});

test("a held-out aircraft's measurements have no part in its constants", (context) => {
  const data = load(context);
  const matrice = data.matrice.map((point) => ({ ...point, tiltRad: 2 * point.tiltRad }));
  const few = { ...data, sweeps: data.sweeps.slice(0, 10) };
  expect(heldOut({ ...few, matrice }).aircraft('Matrice 100')).toEqual(heldOut(few).aircraft('Matrice 100'));
});

test('the hover power of five aircraft on a stand is within 12 %', (context) => {
  const { hovers } = flightErrors(load(context), allWith(AERODYNAMICS));
  for (const { predictedW, measuredW } of hovers.slice(0, 5))
    expect(Math.abs(predictedW / measuredW - 1)).toBeLessThan(0.12);
});

test('the likely range holds the measured hover power of every whole aircraft', (context) => {
  const { hovers } = load(context);
  expect(hovers).toHaveLength(8);
  for (const { name, vehicle, powerW } of hovers) {
    const [least, most] = performanceReport(vehicle).flight.ranges.hoverPowerW;
    expect(powerW > least && powerW < most, name).toBe(true);
  }
});
