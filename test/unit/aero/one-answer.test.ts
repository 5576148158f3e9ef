import { describe, expect, test } from 'vitest';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { performanceReport } from '../../../src/core/flight/performance/report.ts';
import { planMission } from '../../../src/core/flight/routes/planner.ts';
import { missionReport } from '../../../src/core/flight/routes/report.ts';
import { steadyFlight } from '../../../src/core/flight/steady-flight.ts';
import { degrees, radians } from '../../../src/core/math/scalar.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { warningMessage } from '../../../src/present/warnings.ts';
import { workspace } from '../../support/cli.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../../support/odd-designs.ts';
import { quad } from '../propulsion/designs.ts';

const cruiseOf = (vehicle, speed, climb = 0) =>
  simulate(vehicle, { scenario: 'cruise', options: { speed, climb, duration: 2 } });
const routeOf = (vehicle, [northM, upM], limits) => {
  const waypoints = [
    { northM: 0, eastM: 0, upM: 0 },
    { northM, eastM: 0, upM },
  ];
  return missionReport(vehicle, planMission({ waypoints, ...limits }, vehicle.gravity));
};

function expectAgreement(found, { powerW, tiltRad }) {
  expect(Math.abs(found.powerW / powerW - 1)).toBeLessThan(0.02);
  expect(Math.abs(degrees(found.tiltRad - tiltRad))).toBeLessThan(1);
}

describe.each(examples)('$name', (design) => {
  const vehicle = resolveVehicle(design);
  const top = performanceReport(vehicle).flight.maxSpeedMS;
  const [atRest, ...moving] = performanceReport(vehicle, { speedsMS: [0, 0.4 * top, top] }).atSpeeds;

  test('hovers at one power in the scores and in Performance', () => {
    expect(atRest.powerW / evaluateVehicle(vehicle).hover.powerW).toBeCloseTo(1, 9);
  });

  test.each(moving)('the simulator and a long leg agree with Performance at $speedMS m/s', (point) => {
    const { outcome, metrics } = cruiseOf(vehicle, point.speedMS);
    expect([point.reachable, outcome]).toEqual([true, 'held']);
    expectAgreement({ powerW: metrics.steadyPowerW, tiltRad: metrics.steadyTiltRad }, point);

    // The difference of two legs is steady flight alone.
    const [short, long] = [100, 160].map((time) =>
      routeOf(vehicle, [time * point.speedMS, 0], { speedMS: point.speedMS }),
    );
    const more = (figure) => figure(long.report) - figure(short.report);
    const { timeS, tiltDeg } = long.path;
    const tiltRad = radians(tiltDeg[timeS.findIndex((time) => time > long.report.durationS / 2)]);
    expectAgreement(
      { powerW: more(({ healthy }) => healthy.energyJ) / more(({ durationS }) => durationS), tiltRad },
      point,
    );
  });
});

test.each([
  [0, 0],
  [0, 4],
  [0, -2],
  [10, -3],
])('at %d m/s and a climb of %d m/s, the simulator agrees with Performance', (speed, climb) => {
  const vehicle = resolveVehicle(quad());
  const { metrics } = cruiseOf(vehicle, speed, climb);
  const [point] = performanceReport(vehicle, { speedsMS: [speed], climbMS: climb }).atSpeeds;
  expectAgreement({ powerW: metrics.steadyPowerW, tiltRad: metrics.steadyTiltRad }, point);
});

test('the lean limit sets the top speed, in the simulator too, and the report says so', () => {
  const limited = (maxTiltRad) => resolveVehicle(quad({ operation: { maxTiltRad } }));
  const { flight } = performanceReport(limited(radians(20)));
  expect([flight.speedLimitedBy, degrees(flight.rangeBySpeed.at(-1).tiltRad)]).toEqual(['lean', expect.closeTo(20, 4)]);
  expect(performanceReport(limited(radians(85))).flight.speedLimitedBy).toBe('throttle');
  const { metrics, warnings } = cruiseOf(limited(radians(20)), flight.maxSpeedMS + 3);
  expect(degrees(metrics.steadyTiltRad)).toBeCloseTo(20, 0);
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'speed-out-of-reach' }));
});

test('a stated drag area holds from every side, and ideal propulsors lean without a power', () => {
  const vehicle = resolveVehicle(ringDesign('PNPN', { operation: { dragAreaM2: 0.1 } }));
  const { thrustN, powerW } = steadyFlight(vehicle)({ velocity: [0, 0, 6] });
  expect(thrustN).toBeCloseTo(vehicle.mass * vehicle.gravity + 0.5 * vehicle.air.density * 0.1 * 36, 6);
  expect([powerW, cruiseOf(vehicle, 3).metrics.steadyPowerW]).toEqual([null, null]);
});

test('installation costs a few percent of power and thrust, unless it is switched off', () => {
  const [usual, onStand] = [1, 0].map((installationFactor) =>
    performanceReport(resolveVehicle(quad({ operation: { installationFactor } }))),
  );
  expect(usual.thrustToWeight / onStand.thrustToWeight).toBeCloseTo(0.98, 2);
  expect(usual.flight.hoverPowerW / onStand.flight.hoverPowerW).toBeCloseTo(1.04, 2);
});

test('a quick descent straight down is warned of, and a slow or a slanting one is not', () => {
  const vehicle = resolveVehicle(quad());
  const wakeOf = ({ warnings }) => warnings.filter(({ code }) => code === 'descent-into-wake');
  const descending = (speed, climbMS) => wakeOf(performanceReport(vehicle, { speedsMS: [speed], climbMS })).length;
  expect([descending(0, -5), descending(0, -1.5), descending(12, -5)]).toEqual([1, 0, 0]);
  const [warning] = wakeOf(routeOf(vehicle, [0, -200], { climbSpeedMS: 5 }).report);
  expect(warningMessage(warning)).toMatch(/^On leg 1, at 5.0 m\/s down, it sinks into its rotors’ own wake/);
});

test('the command line gives steady flight at chosen speeds, and a propeller in a climb', () => {
  const { write, json, run } = workspace();
  const design = quad();
  const file = write('quad.json', design);
  expect(json('performance', file, '--speeds', '0,8,90', '--climb', '-1').atSpeeds).toMatchObject([
    { speedMS: 0, climbMS: -1, tiltRad: 0, reachable: true },
    { speedMS: 8, climbMS: -1, reachable: true },
    { speedMS: 90, reachable: false, limitedBy: 'lean' },
  ]);
  expect(run('performance', file, '--speeds', '4,fast').stderr).toMatch(/--speeds.*Give a number from 0 to 200/);
  const { motor, propeller } = Object.values(design.propulsors)[0];
  const point = { motor, propeller, voltageV: 15, airDensityKgM3: 1.225, thrustN: 5 };
  const [still, climbing] = json('predict', write('points.json', [point, { ...point, axialSpeedMS: 8 }]));
  expect(climbing.rpm).toBeGreaterThan(still.rpm);
  expect(climbing.shaftPowerW).toBeGreaterThan(still.shaftPowerW + 0.5 * 5 * 8);
});
