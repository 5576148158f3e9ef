import { describe, expect, test } from 'vitest';
import { bestRange } from '../../../src/core/flight/performance/forward-flight.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { warningMessage } from '../../../src/present/warnings.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { steadyPoint } from '../../../src/core/propulsion/operating-point.ts';
import { performanceReport } from '../../../src/core/flight/performance/report.ts';
import { performanceVerdict } from '../../../src/present/performance/flight-figures.ts';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { buildDesign } from '../../../src/core/design/lay-out.ts';
import { FRAMES } from '../../../src/core/structure/frames/registry.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';
import { BATTERY, benchRunLike, INCH, quad, randomParts } from './designs.ts';

const reportOf = (design) => performanceReport(resolveVehicle(design));
const report = reportOf(quad());
const { flight, powertrain } = report;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test('agrees with the scores', () => {
  const { hover, thrustToWeight } = evaluateVehicle(resolveVehicle(quad()));
  expect([flight.hoverMin, flight.hoverPowerW, report.thrustToWeight]).toEqual([
    hover.timeMin,
    hover.powerW,
    thrustToWeight,
  ]);
});

test("the four states obey Ohm's law, and the times follow from their currents", () => {
  const { hover, fullThrottle } = powertrain;
  for (const state of [hover.full, fullThrottle.full]) {
    expect(state.voltageV).toBeCloseTo(16.8 - BATTERY.resistanceOhm * state.currentA, 7);
    expect(state.cLoad).toBeCloseTo(state.currentA / 5, 9);
  }
  expect(hover.full.gramsPerWatt).toBeCloseTo(1500 / hover.full.powerW, 7);
  expect(hover.empty.rotors[0].throttle).toBeGreaterThan(hover.full.rotors[0].throttle);
  const minutesAt = ({ currentA }) => (60 * 0.8 * 5) / currentA;
  expect(flight.minimumMin).toBeGreaterThan(minutesAt(fullThrottle.full));
  expect(flight.minimumMin).toBeLessThan(minutesAt(fullThrottle.empty));
  expect(flight.mixedMin).toBeGreaterThan(flight.minimumMin);
  expect(flight.mixedMin).toBeLessThan(flight.hoverMin);
  expect(flight.discharge.at(-1).timeMin / flight.hoverMin).toBeCloseTo(1, 3);
});

describe('what-if figures hold when the design is changed to match', () => {
  test('spare payload', () => {
    const laden = reportOf(quad({ massKg: 1.5 + flight.sparePayloadKg }));
    expect(flight.payloadLimitedBy).toBe('thrust');
    expect(laden.thrustToWeight).toBeCloseTo(1.6, 5);
    expect(laden.flight.hoverMin).toBeCloseTo(flight.ladenHoverMin, 5);
    expect(laden.warnings.filter(({ severity }) => severity !== 'note')).toEqual([]);
    const tired = { battery: { chemistry: 'li-ion' }, operation: { reserveFraction: 0.05 } };
    const most = reportOf(quad(tired)).flight;
    const { hover } = reportOf(quad({ ...tired, massKg: 1.5 + most.sparePayloadKg })).powertrain;
    expect([most.payloadLimitedBy, hover.empty.rotors[0].throttle]).toEqual(['throttle', expect.closeTo(0.8, 5)]);
    expect(reportOf(quad({ massKg: 4 })).flight.sparePayloadKg).toBeCloseTo(flight.sparePayloadKg - 2.5, 5);
    expect(reportOf(quad({ esc: { continuousCurrentA: 8 } })).flight.payloadLimitedBy).toBe('esc-current');
  });

  test('ceiling', () => {
    const { ceilingM } = reportOf(quad({ massKg: 2.6 })).flight;
    const high = reportOf(
      quad({ massKg: 2.6, environment: { altitudeM: ceilingM }, operation: { batteryTemperatureC: 15 } }),
    );
    expect(high.thrustToWeight).toBeCloseTo(1.6, 3);
    expect(reportOf(quad({ massKg: 2.6, environment: { temperatureC: 40 } })).flight.ceilingM).toBeLessThan(ceilingM);
  });

  test('time against payload and battery size', () => {
    const { payloadKg, timeMin } = flight.timeByPayload[8];
    expect(reportOf(quad({ massKg: 1.5 + payloadKg })).flight.hoverMin).toBeCloseTo(timeMin, 7);
    const doubled = flight.timeByBattery.find(({ capacityAh }) => Math.abs(capacityAh - 10) < 1e-9);
    expect(reportOf(quad({ massKg: 2, battery: { packsInParallel: 2 } })).flight.hoverMin).toBeCloseTo(
      doubled.timeMin,
      7,
    );
  });
});

describe('forward flight', () => {
  test('the range alone is that of the whole report', () => {
    const vehicle = resolveVehicle(quad());
    expect(bestRange(vehicle, hoverTrim(vehicle).thrusts)).toEqual(performanceReport(vehicle).flight.bestRange);
  });

  test('starts at hover, dips, and never takes less power than the drag does', () => {
    const { rangeBySpeed, bestEndurance, bestRange } = flight;
    expect(rangeBySpeed[0].timeMin).toBeCloseTo(flight.hoverMin, 7);
    expect(bestEndurance.timeMin).toBeGreaterThan(flight.hoverMin);
    expect(bestRange.speedMS).toBeGreaterThan(bestEndurance.speedMS);
    for (const { speedMS, powerW, rangeM } of rangeBySpeed) {
      expect(powerW).toBeGreaterThan(0.5 * 1.225 * report.dragArea.m2 * speedMS ** 3);
      expect(rangeM).toBeLessThanOrEqual(bestRange.rangeM + 1e-6);
    }
    expect(Math.cos(flight.maxTiltRad) * report.thrustToWeight).toBeCloseTo(1, 6);
  });

  test('more drag means less speed, climb and range', () => {
    const draggy = reportOf(quad({ operation: { dragAreaM2: 0.2 } }));
    expect([report.dragArea.estimated, draggy.dragArea.estimated]).toEqual([true, false]);
    expect(draggy.flight.maxSpeedMS).toBeLessThan(flight.maxSpeedMS);
    expect(draggy.flight.maxClimbMS).toBeLessThan(flight.maxClimbMS);
    expect(draggy.flight.bestRange.rangeM).toBeLessThan(flight.bestRange.rangeM);
  });
});

test('weaker evidence and each estimate widen the stated range', () => {
  const width = (changes, key = 'hoverMin') => {
    const [least, most] = reportOf(quad(changes)).flight.ranges[key];
    return most / least;
  };
  expect(width({ propeller: { model: 'size' } })).toBeGreaterThan(width());
  expect(width({ motor: { noLoadCurrentA: undefined } })).toBeGreaterThan(width());
  expect(width({ battery: { resistanceOhm: undefined } }, 'thrustToWeight')).toBeGreaterThan(
    width({}, 'thrustToWeight'),
  );
  expect(width({ massKg: undefined })).toBeGreaterThan(1.05 * width());
  expect(width({ frame: 'x8' })).toBeGreaterThan(width({ frame: 'x8', coaxialThrustFactor: 0.85 }));
  const small = { propeller: { diameterM: 7 * INCH }, massKg: 0.7 };
  expect(width(small)).toBeGreaterThan(1.1 * width());
  expect(width({ ...small, motor: { massKg: 0.015 } })).toBeGreaterThan(1.1 * width(small));
});

test("a run's points are drawn on the curve that they calibrate, also in other air and on a coaxial pair", () => {
  const design = quad({ frame: 'x8', benchRun: benchRunLike({ airDensityKgM3: 1.1 }) });
  const { motorCurves, evidence } = reportOf(design).powertrain;
  const pair = resolveVehicle(design).powertrain.drives[0].model;
  expect(evidence).toMatchObject([{ basis: 'bench-run', source: 'Our stand' }]);
  expect(motorCurves[0].measured).toHaveLength(5);
  for (const { thrustN, rpm, powerW } of motorCurves[0].measured) {
    const modelled = steadyPoint(pair, thrustN, 15.4);
    expect(modelled.rpm / rpm).toBeCloseTo(1, 3);
    expect(modelled.powerW / powerW).toBeCloseTo(1, 1);
  }
});

test('what does not exist is null, and a warning says why', () => {
  const heavy = reportOf(quad({ massKg: 9 }));
  expect([heavy.flight, heavy.powertrain.hover.full]).toEqual([null, null]);
  expect(heavy.powertrain.fullThrottle.full.thrustToWeight).toBeLessThan(1);
  expect(codesOf(heavy)).toContain('cannot-hover');
  expect(warningMessage(heavy.warnings[0])).toContain(
    `down to ${(Math.floor(100 * (1.5 + flight.sparePayloadKg)) / 100).toFixed(2)} kg`,
  );
  const ideal = reportOf(ringDesign('PNPNPN'));
  expect([ideal.powertrain, codesOf(ideal)]).toEqual([null, ['ideal-propulsors']]);
  expect(performanceVerdict(reportOf(ringDesign('PNPNPN', { maxThrustN: 1 })))).toBe('Cannot hover.');
  const sagging = reportOf(quad({ battery: { resistanceOhm: 0.36 }, massKg: 1.45 }));
  expect([sagging.flight, performanceVerdict(sagging)]).toEqual([null, 'Cannot hover.']);
  expect(codesOf(sagging)).toContain('tired-pack');
  const overloaded = reportOf(quad({ massKg: 4 }));
  expect([overloaded.flight.ceilingM, codesOf(overloaded).at(-1)]).toEqual([null, 'no-ceiling']);
});

test('random parts on every frame, and extremes, give finite figures throughout', () => {
  const random = seededRandom(8);
  const designs = FRAMES.map(({ id }) => {
    const { battery, ...parts } = randomParts(random);
    return buildDesign({ name: id, frame: id, propulsor: { kind: 'electric', ...parts }, battery });
  });
  const extremes = [
    { operation: { dragAreaM2: 0, reserveFraction: 0.9 } },
    { operation: { accessoryPowerW: 1500 } },
    { battery: { resistanceOhm: 0.25 }, massKg: 1 },
    { battery: { resistanceOhm: 0, chemistry: 'li-ion' }, operation: { reserveFraction: 0 }, massKg: 0.001 },
  ];
  for (const design of [...designs, ...extremes.map(quad)]) {
    JSON.stringify(reportOf(design), (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${design.name}: ${key} is ${value}`);
      return value;
    });
  }
  expect(designs.filter((design) => reportOf(design).flight).length).toBeGreaterThan(15);
});
