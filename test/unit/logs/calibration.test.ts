import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { simulatedLog, SORTIE } from '../../../scripts/logs/simulated-log.ts';
import { evaluateVehicle, parseDesign } from '../../../src/core/design/index.ts';
import { performanceReport, steadyFlight } from '../../../src/core/flight/index.ts';
import { benchRunOf } from '../../../src/core/parts/index.ts';
import { dragArea, levelDamping, resolveVehicle, thrustToWeight } from '../../../src/core/vehicle/index.ts';
import { readLog } from '../../../src/formats/logs/read.ts';
import { bytesSource } from '../../../src/formats/logs/source.ts';
import { calibrationTasks } from '../../../src/service/calibration/tasks.ts';
import { workspace } from '../../support/cli.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const design = parseDesign(JSON.parse(read('../../fixtures/designs/2-survey-quad.json')));
const drawn = resolveVehicle(design);
const flightOf = (text, massKg = drawn.mass) => ({ name: 'log', massKg, log: readLog(bytesSource(Buffer.from(text))) });
const fitOf = (flights, more = {}) =>
  calibrationTasks['calibration.fit'].run({ design, flights, allowSimulated: true, ...more });
const inHover = (vehicle) => steadyFlight(vehicle)({ velocity: [0, 0, 0] });
const codesOf = (changed) => evaluateVehicle(resolveVehicle(changed)).warnings.map(({ code }) => code);

/** The truth is changed through the parts' own figures, never through a calibration. */
function built(base, { loss, drag, ohm, capacity, shift: [forward, right] }) {
  const vehicle = resolveVehicle(base);
  const [x, y, z] = vehicle.centreOfMass;
  const { resistance, mass } = vehicle.powertrain.battery;
  return {
    ...base,
    massKg: vehicle.mass,
    centreOfMassM: [x + forward, y + right, z],
    battery: {
      ...base.battery,
      massKg: mass,
      resistanceOhm: ohm * resistance,
      capacityAh: capacity * base.battery.capacityAh,
    },
    operation: { ...base.operation, installationFactor: loss, dragAreaM2: drag * dragArea(vehicle) },
  };
}

function expectFound({ fitted }, truth, keys) {
  const vehicle = resolveVehicle(truth);
  const { battery } = vehicle.powertrain;
  const figures = {
    hoverPowerW: inHover(vehicle).powerW,
    cruisePowerW: steadyFlight(vehicle)({ velocity: [8, 0, 0] }).powerW,
    hoverThrottle: inHover(vehicle).throttle,
    dragAreaM2: dragArea(vehicle),
    rotorDragPerS: levelDamping(vehicle),
    packResistanceOhm: battery.resistance,
    capacityAh: battery.capacity / 3600,
    centreForwardM: vehicle.centreOfMass[0],
    centreRightM: vehicle.centreOfMass[1],
  };
  expect(fitted.map(({ key }) => key)).toEqual(expect.arrayContaining(keys));
  for (const { key, before, after, spread } of fitted) {
    expect(Math.abs(after - figures[key]), key).toBeLessThan(spread);
    // The stated uncertainty is of use: the parts' own figure lies outside it.
    if (keys.includes(key)) expect(Math.abs(before - figures[key]), key).toBeGreaterThan(spread);
  }
}

test.each([
  [
    1,
    { loss: 5, drag: 2.5, ohm: 2, capacity: 1, shift: [-0.015, 0] },
    { speed: 4, from: 1, gusts: 0.7 },
    'centreForwardM',
  ],
  [2, { loss: 7, drag: 3, ohm: 1.6, capacity: 1, shift: [0, 0.012] }, { speed: 3, from: 4, gusts: 1 }, 'centreRightM'],
])(
  'a flight in wind and noise gives the changed figures within their uncertainty, seed %i',
  (seed, changes, wind, centre) => {
    const truth = built(design, changes);
    const fit = fitOf([flightOf(simulatedLog(resolveVehicle(truth), SORTIE, wind, seed))]);
    expectFound(fit, truth, ['hoverPowerW', 'dragAreaM2', 'packResistanceOhm', centre]);
    const [{ windMS, energyError }] = fit.flights;
    const miss = Math.hypot(windMS[0] + wind.speed * Math.cos(wind.from), windMS[1] + wind.speed * Math.sin(wind.from));
    expect(miss).toBeLessThan(1);
    expect(energyError.before).toBeLessThan(-0.1);
    expect(Math.abs(energyError.after)).toBeLessThan(0.025);
  },
);

test('two flights at two masses combine, and the one that drains the pack tells its capacity', () => {
  const small = {
    ...design,
    massKg: drawn.mass,
    battery: { ...design.battery, capacityAh: 0.65, resistanceOhm: 0.03 },
  };
  const truth = built(small, { loss: 5, drag: 1, ohm: 1, capacity: 0.7, shift: [0, 0] });
  const calm = { speed: 1, from: 0, gusts: 0.3 };
  const hover = (massKg, legs) => flightOf(simulatedLog(resolveVehicle({ ...truth, massKg }), legs, calm, 3), massKg);
  const upAndDown = [
    [20, 0, 0, 0],
    [12, 0, 0, 4],
    [12, 0, 0, -1.5],
    [30, 0, 0, 0],
  ];
  const fit = fitOf([hover(drawn.mass, upAndDown), hover(1.2 * drawn.mass, [[12, 0, 0, 0]])], { design: small });
  expectFound(fit, truth, ['hoverPowerW', 'capacityAh']);
  expect(fit.calibration.flights).toHaveLength(2);
  expect(fit.notFitted).toContainEqual(expect.objectContaining({ key: 'centreRightM', reason: 'as-designed' }));
  expect(fit.notFitted).toContainEqual(expect.objectContaining({ key: 'dragAreaM2', reason: 'not-told' }));
});

test('a calibration narrows the ranges, carries over to a payload, switches off, and lapses part by part', () => {
  const truth = built(design, { loss: 4, drag: 1, ohm: 1.5, capacity: 1, shift: [0, 0] });
  const breeze = { speed: 1, from: 0, gusts: 0.3 };
  const { calibration } = fitOf([flightOf(simulatedLog(resolveVehicle(truth), [[20, 0, 0, 0]], breeze, 1))]);
  const calibrated = parseDesign(JSON.parse(JSON.stringify({ ...design, calibration })));
  const [before, after] = [design, calibrated].map((one) => performanceReport(resolveVehicle(one)).flight);
  const width = ([least, most]) => Math.log(most / least);
  expect(after.hoverMin).toBeLessThan(0.95 * before.hoverMin);
  expect(width(after.ranges.hoverMin)).toBeLessThan(0.6 * width(before.ranges.hoverMin));
  expect(width(after.ranges.thrustToWeight)).toBeLessThan(width(before.ranges.thrustToWeight) + 1e-3);
  expect(codesOf(calibrated)).toContain('calibrated-on-simulation');
  expect(inHover(resolveVehicle({ ...calibrated, calibration: { ...calibration, enabled: false } }))).toEqual(
    inHover(drawn),
  );

  const renamed = { ...calibrated, battery: { name: 'Mine', ...design.battery, id: undefined } };
  expect(codesOf({ ...renamed, payloads: [...design.payloads, { massKg: 0.2 }] })).not.toContain('calibration-lapsed');
  const otherPack = { ...calibrated, battery: { ...design.battery, capacityAh: 8 } };
  expect(codesOf(otherPack)).toContain('calibration-lapsed');
  expect(resolveVehicle(otherPack).flown).toEqual({ ...calibration.fitted, packResistance: undefined });
  const otherPropeller = structuredClone(calibrated);
  otherPropeller.propulsors.main.propeller.diameterM = 0.28;
  expect(resolveVehicle(otherPropeller).flown.power).toBeUndefined();
});

test('the simulator flies the calibrated design', () => {
  const { calibration } = fitOf([], { hover: { massKg: drawn.mass, voltageV: 15, currentA: 15 } });
  const still = { speed: 0, from: 0, gusts: 0 };
  const { log } = flightOf(simulatedLog(resolveVehicle({ ...design, calibration }), [[4, 0, 0, 0]], still, 1));
  const powers = log.series.channels.powerW.filter((power) => power > 200);
  expect(powers.reduce((a, b) => a + b) / powers.length / 225).toBeCloseTo(1, 1.3);
});

test("one measured hover moves the power, and leaves the maker's thrust", () => {
  const { calibration, fitted } = fitOf([], { hover: { massKg: drawn.mass, voltageV: 15.3, currentA: 14.5 } });
  expect(fitted).toEqual([expect.objectContaining({ key: 'hoverPowerW', after: expect.closeTo(15.3 * 14.5, -0.3) })]);
  expect(thrustToWeight(resolveVehicle({ ...design, calibration })) / thrustToWeight(drawn)).toBeGreaterThan(0.975);

  const { main } = design.propulsors;
  const pair = { motorId: 'm', propellerId: 'p' };
  const typed = { ...pair, id: 'own-1', points: [{ thrustN: 4.3836, voltageV: 16, currentA: 1.15 * 3.6 }] };
  const benchRun = benchRunOf([{ ...pair, ...main.benchRun }, typed], 'm', 'p');
  expect(benchRun.points).toEqual(main.benchRun.points);
  const checked = resolveVehicle({ ...design, propulsors: { main: { ...main, benchRun } } });
  expect(inHover(checked).powerW / inHover(drawn).powerW).toBeCloseTo(1.145, 1.3);
  expect(thrustToWeight(checked) / thrustToWeight(drawn)).toBeGreaterThan(0.975);
});

test('calibrate takes a plain table, and refuses what is no evidence', () => {
  const { write, json, run } = workspace();
  const table = (currentAt) =>
    [
      'time (s),voltage (V),current (A),north speed (m/s),east speed (m/s),climb (m/s)',
      ...Array.from({ length: 40 }, (_, second) => `${second},15.3,${currentAt(second)},0,0,0`),
      '',
    ].join('\n');
  write('quad.json', JSON.stringify(design));
  write(
    'hover.csv',
    table(() => 14.5),
  );
  const mass = ['--mass', `${drawn.mass}kg`, '--out', 'flown.json'];
  const { fitted, notFitted } = json('calibrate', 'quad.json', 'hover.csv', ...mass);
  expect(fitted).toEqual([
    { key: 'hoverPowerW', before: expect.any(Number), after: expect.closeTo(222, -0.5), spread: expect.any(Number) },
  ]);
  expect(notFitted).toContainEqual(
    expect.objectContaining({ key: 'capacityAh', why: expect.stringMatching(/most of the pack/) }),
  );
  expect(json('evaluate', 'flown.json')[0].hover.powerW).toBeCloseTo(fitted[0].after, 3);
  for (const [log, message] of [
    [
      write('simulated.csv', `# simulated\n${table(() => 14.5)}`),
      /simulated.csv: This is a simulator's log.*--allow-simulated/,
    ],
    [
      write(
        'dead.csv',
        table(() => 0.2),
      ),
      /dead.csv: The current sensor/,
    ],
    [
      write(
        'other.csv',
        table(() => 35),
      ),
      /other.csv: It flew on 53\d W/,
    ],
  ])
    expect(run('calibrate', 'quad.json', log, ...mass)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
});
