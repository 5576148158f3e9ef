import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { MOTOR, PROPELLER, quad, SIZE } from './designs.ts';

const point = { motor: MOTOR, propeller: PROPELLER, voltageV: 15, airDensityKgM3: 1.225, thrustN: 5 };

test('predict gives each point, also beyond full throttle', () => {
  const { write, json, run } = workspace();
  const file = write('points.json', [point, { ...point, propeller: SIZE, thrustN: 30 }]);
  const [within, beyond] = json('predict', file);
  expect(Object.keys(within)).toEqual(['rpm', 'powerW', 'shaftPowerW', 'currentA', 'throttle', 'reachable']);
  expect(within.rpm).toBeCloseTo(60 * Math.sqrt(5 / (0.095 * 1.225 * 0.254 ** 4)), 6);
  expect(within.powerW).toBeCloseTo(15 * within.currentA, 9);
  expect([within.reachable, beyond.reachable]).toEqual([true, false]);
  expect(beyond.throttle).toBeGreaterThan(1);
  expect(run('predict', file).stdout).toMatch(/Power \(W\)[^]*yes\n.*no\n/);
});

test('predict needs only the required figures, and takes null for one that is not known', () => {
  const { write, json } = workspace();
  const { kvRpmPerV, resistanceOhm, noLoadCurrentA } = MOTOR;
  const bare = { ...point, motor: { kvRpmPerV, resistanceOhm, noLoadCurrentA }, propeller: SIZE };
  const nulls = { ...bare, motor: { ...bare.motor, massKg: null }, propeller: { ...SIZE, ct: null, cp: null } };
  const [full, fromBare, fromNulls] = json('predict', write('points.json', [point, bare, nulls]));
  expect(fromNulls).toEqual(fromBare);
  expect(Math.abs(fromBare.powerW / full.powerW - 1)).toBeLessThan(0.15);
});

test('predict names the file, the point and the cause of bad input', () => {
  const { write, run } = workspace();
  const { status, stdout, stderr } = run('predict', write('bad.json', [point, { ...point, voltageV: -3 }]));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/bad\.json: \[1\]\.voltageV: must be more than 0/);
});

test('predict points out a figure that no real part has, once, and still answers', () => {
  const { write, run } = workspace();
  const slip = { ...point, propeller: { ...PROPELLER, cp: 0.004 } };
  const { status, stdout, stderr } = run('predict', write('slip.json', [point, slip, slip]), '--json');
  expect([status, JSON.parse(stdout).length]).toEqual([0, 3]);
  expect(stderr).toMatch(/^.*slip\.json: \[1\]: .*figure of merit of 5\.8.*\n$/);
});

test('performance prints a verdict and tables, or JSON', () => {
  const { write, json, run } = workspace();
  const file = write('quad.json', quad());
  const { flight } = json('performance', file);
  const { stdout } = run('performance', file);
  expect(stdout).toContain(`Hovers for about ${flight.hoverMin.toFixed(0)} min`);
  expect(stdout).toMatch(/Spare payload[^]*C load[^]*duty cycle[^]*measured CT and CP/);
  expect(run('performance', file, '--imperial').stdout).toMatch(/^Quad, 3.31 lb[^]*mph/);
});
