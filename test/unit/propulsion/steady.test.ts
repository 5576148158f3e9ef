import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/core/math/random.ts';
import { bisect, linspace } from '../../../src/core/math/scalar.ts';
import { airOf } from '../../../src/core/aero/atmosphere.ts';
import { curveAt, smoothCurve } from '../../../src/core/parts/models/curve.ts';
import { prepareMotor } from '../../../src/core/parts/models/motor.ts';
import { steadyPoint } from '../../../src/core/propulsion/operating-point.ts';
import { prepareDriveModel } from '../../../src/core/propulsion/prepare.ts';
import { preparePropeller } from '../../../src/core/parts/models/propeller.ts';
import { fullThrottleSpeed } from '../../../src/core/propulsion/steady.ts';
import { speedFor, thrustAt } from '../../../src/core/aero/rotor.ts';
import { AIR, ESC, INCH, MOTOR, PROPELLER, randomParts, SIZE } from './designs.ts';

const pairOf = (changes = {}, air = AIR, factor = 1) =>
  prepareDriveModel({ motor: MOTOR, propeller: PROPELLER, esc: ESC, ...changes }, air, factor);
const pointOf = (changes, air) => steadyPoint(pairOf(changes, air), 5, 15);

test('the standard atmosphere matches its table', () => {
  expect(airOf().density).toBeCloseTo(1.225, 3);
  expect(airOf({ altitudeM: 3000 }).density).toBeCloseTo(0.9091, 3);
  expect(airOf({ altitudeM: 11_000 }).temperatureC).toBeCloseTo(-56.5, 6);
});

describe('propeller', () => {
  test('stated coefficients give rpm and shaft power by their definitions', () => {
    const { rpm, shaftPowerW } = pointOf();
    const turns = Math.sqrt(5 / (0.095 * 1.225 * 0.254 ** 4));
    expect(rpm).toBeCloseTo(60 * turns, 6);
    expect(shaftPowerW).toBeCloseTo(0.033 * 1.225 * turns ** 3 * 0.254 ** 5, 8);
  });

  test('uses the best evidence and says which', () => {
    const points = [3000, 6000].map((rpm) => ({ rpm, ct: rpm === 3000 ? 0.1 : 0.12, cp: 0.04 }));
    expect(preparePropeller(SIZE).evidence).toBe('size');
    expect(preparePropeller(PROPELLER).evidence).toBe('measured');
    expect(preparePropeller({ ...PROPELLER, basis: 'computed' }).evidence).toBe('computed');
    expect(preparePropeller({ ...PROPELLER, model: 'size' }).ct).toEqual(preparePropeller(SIZE).ct);
    expect(curveAt(preparePropeller({ ...PROPELLER, points }).ct, 1000)).toBeCloseTo(0.12, 3);
  });

  test('a lone CT or CP is kept, and the other estimated', () => {
    expect(preparePropeller({ ...SIZE, ct: 0.12 }).ct.values).toEqual([0.12]);
    expect(preparePropeller({ ...SIZE, cp: 0.05 }).cp.values).toEqual([0.05]);
  });

  test('computed coefficients of a steep propeller lose thrust and gain power, as in the wind tunnel', () => {
    const { ct, cp } = preparePropeller({ ...PROPELLER, pitchM: 9 * INCH, basis: 'computed' });
    expect(ct.values[0]).toBeLessThan(0.95 * PROPELLER.ct);
    expect(cp.values[0]).toBeGreaterThan(1.1 * PROPELLER.cp);
  });

  test("Du and Quan's formula gives their thrust and torque", () => {
    const angle = 0.85 * Math.atan(0.45 / Math.PI);
    const thrust = (Math.PI * 1.225 * 2 * 0.75 * 0.25 * 6.11 * 0.254 ** 4 * angle) / (16 * (5 * Math.PI + 6.11));
    const drag = 0.015 + (5 * Math.PI * 6.11 ** 2 * angle ** 2) / (0.83 * (5 * Math.PI + 6.11) ** 2);
    const torque = (1.225 * 0.25 * 4 * drag * 0.75 * 0.254 ** 5) / 160;
    const point = pointOf({ propeller: { ...PROPELLER, model: 'du-quan' } });
    expect((point.rpm * Math.PI) / 30).toBeCloseTo(Math.sqrt(5 / thrust), 8);
    expect(point.torqueNm / 5).toBeCloseTo(torque / thrust, 10);
  });

  test('a smoothed curve follows a trend through scatter, and bears repeated or wild points', () => {
    const speeds = linspace(200, 800, 40);
    const curve = smoothCurve(
      speeds,
      speeds.map((speed, index) => (1 + speed / 4000) * (index % 2 ? 1.03 : 0.97)),
    );
    for (const speed of [300, 500, 700]) expect(curveAt(curve, speed)).toBeCloseTo(1 + speed / 4000, 2);
    expect(smoothCurve([5, 5], [1, 4]).values).toEqual([2]);
    const wild = smoothCurve([1, 1, 100], [2, 2, 0.001]);
    const thrusts = linspace(0.5, 120, 500).map((speed) => curveAt(wild, speed) * speed ** 2);
    expect(thrusts).toEqual(thrusts.toSorted((a, b) => a - b));
  });
});

describe('motor', () => {
  test('lists what it had to estimate, and nothing that was stated', () => {
    const fields = (motor) => prepareMotor(motor).estimates.map(({ field }) => field);
    expect(fields(MOTOR)).toEqual(['rotorInertiaKgM2']);
    expect(fields({ kvRpmPerV: 1950 })).toEqual(
      expect.arrayContaining(['massKg', 'resistanceOhm', 'noLoadCurrentA', 'maxCurrentA']),
    );
    expect(prepareMotor({ ...MOTOR, noLoadCurrentA: 0 }).noLoadCurrent).toBe(0);
  });

  test.for([
    ['resistance', { motor: { ...MOTOR, resistanceOhm: 0.2 } }],
    ['no-load current', { motor: { ...MOTOR, noLoadCurrentA: 1.6 } }],
    ['ESC resistance', { esc: { ...ESC, resistanceOhm: 0.03 } }],
  ])('more %s costs power and throttle', ([, changes]) => {
    expect(pointOf(changes).powerW).toBeGreaterThan(pointOf().powerW);
    expect(pointOf(changes).throttle).toBeGreaterThan(pointOf().throttle);
  });

  test('hot air, thin air and part throttle each cost power', () => {
    expect(pointOf({}, { ...AIR, temperatureC: 45 }).powerW).toBeGreaterThan(pointOf().powerW);
    expect(pointOf({}, { ...AIR, density: 1 }).powerW).toBeGreaterThan(pointOf().powerW);
    expect(steadyPoint(pairOf(), 5, 25).powerW).toBeGreaterThan(pointOf().powerW);
  });

  test('a current limit does not change the figures of a motor that states its constants', () => {
    expect(pointOf({ motor: { ...MOTOR, maxCurrentA: 60 } })).toEqual(pointOf());
  });

  test('no thrust takes no power', () => {
    expect(steadyPoint(pairOf(), 0, 15)).toMatchObject({ rpm: 0, powerW: 0, currentA: 0, throttle: 0 });
  });
});

test('a coaxial factor scales thrust and nothing else', () => {
  const { thrustN, ...alone } = steadyPoint(pairOf(), 5, 15);
  const paired = steadyPoint(pairOf({}, AIR, 0.8), 0.8 * thrustN, 15);
  for (const [key, value] of Object.entries(alone)) expect(paired[key]).toBeCloseTo(value, 8);
});

test('random pairs obey momentum theory, rise with thrust, and reach full throttle where bisection does', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 150; trial++) {
    const { battery, ...parts } = randomParts(random);
    const pair = prepareDriveModel(parts, AIR);
    const voltage = 3.7 * battery.cellsInSeries;
    const top = fullThrottleSpeed(pair, voltage, 0);
    const reaches = (speed) => steadyPoint(pair, thrustAt(pair, speed), voltage).throttle <= 1;
    expect(top / bisect(reaches, 0, 2 * top)).toBeCloseTo(1, 9);
    let before = { powerW: 0, throttle: 0 };
    for (const speed of linspace(0.1 * top, 1.3 * top, 13)) {
      const thrust = thrustAt(pair, speed);
      const point = steadyPoint(pair, thrust, voltage);
      const ideal = thrust ** 1.5 / Math.sqrt((1.225 * Math.PI * parts.propeller.diameterM ** 2) / 2);
      expect(speedFor(pair, thrust) / speed).toBeCloseTo(1, 10);
      expect(point.shaftPowerW).toBeGreaterThan(ideal);
      expect(point.powerW).toBeGreaterThan(Math.max(point.shaftPowerW, before.powerW));
      expect(point.throttle).toBeGreaterThan(before.throttle);
      before = point;
    }
  }
});

describe('a bench run', () => {
  // The real parts are not what their data sheets say.
  const real = pairOf({ motor: { ...MOTOR, resistanceOhm: 0.19 }, propeller: { ...PROPELLER, ct: 0.11, cp: 0.043 } });
  const top = thrustAt(real, fullThrottleSpeed(real, 15, 0));
  const measured = linspace(0.15 * top, top, 9).map((thrust) => steadyPoint(real, thrust, 15));
  const runOf = (...keys) => ({
    points: measured.map((point) => Object.fromEntries(['thrustN', ...keys].map((key) => [key, point[key]]))),
  });
  const errorOf = (pair, key, voltage = 15) =>
    Math.abs(steadyPoint(pair, 4.4, voltage)[key] / steadyPoint(real, 4.4, voltage)[key] - 1);

  test('brings rpm, torque, power and full thrust to what was measured, also at another voltage', () => {
    const pair = pairOf({ benchRun: runOf('rpm', 'torqueNm', 'voltageV', 'currentA', 'throttle') });
    expect(pair.evidence).toBe('bench-run');
    expect(errorOf(pairOf(), 'powerW')).toBeGreaterThan(0.05);
    for (const key of ['rpm', 'torqueNm', 'powerW']) expect(errorOf(pair, key)).toBeLessThan(0.005);
    expect(errorOf(pair, 'powerW', 20)).toBeLessThan(0.02);
    expect(thrustAt(pair, fullThrottleSpeed(pair, 15, 0)) / top).toBeCloseTo(1, 3);
  });

  test('calibrates what it has, when it lacks rpm or power', () => {
    expect(errorOf(pairOf({ benchRun: runOf('voltageV', 'currentA') }), 'powerW')).toBeLessThan(0.005);
    const withoutPower = pairOf({ benchRun: runOf('rpm') });
    expect(errorOf(withoutPower, 'rpm')).toBeLessThan(0.001);
    expect(withoutPower).toMatchObject({ calibrated: true, evidence: 'measured' });
  });

  test('carries over to other air', () => {
    const pair = pairOf({ benchRun: runOf('rpm') }, { ...AIR, density: 1.225 / 4 });
    expect(steadyPoint(pair, 4.4, 15).rpm / steadyPoint(real, 4.4, 15).rpm).toBeCloseTo(2, 6);
  });

  test('shrugs off one slip', () => {
    const benchRun = runOf('rpm', 'voltageV', 'currentA');
    benchRun.points[3].currentA *= 10;
    benchRun.points[4].rpm /= 10;
    expect(errorOf(pairOf({ benchRun }), 'powerW')).toBeLessThan(0.01);
  });

  test('is set aside when it has nothing to give, or is in the wrong unit', () => {
    const inGrams = { points: runOf('rpm').points.map((point) => ({ ...point, thrustN: 102 * point.thrustN })) };
    for (const benchRun of [runOf(), inGrams]) expect(pairOf({ benchRun })).toEqual(pairOf());
  });
});
