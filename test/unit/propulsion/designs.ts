import { uniform } from '../../../src/core/math/random.ts';
import { airOf } from '../../../src/core/aero/atmosphere.ts';
import { predict } from '../../../src/core/propulsion/predict.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { buildDesign } from '../../../src/core/design/lay-out.ts';

export const INCH = 0.0254;
export const AIR = airOf({ airDensityKgM3: 1.225, temperatureC: 20 });

export const MOTOR = {
  kvRpmPerV: 920,
  resistanceOhm: 0.115,
  noLoadCurrentA: 0.8,
  massKg: 0.064,
  maxCurrentA: 22,
};
export const SIZE = { diameterM: 10 * INCH, pitchM: 4.5 * INCH, blades: 2 };
export const PROPELLER = { ...SIZE, ct: 0.095, cp: 0.033, massKg: 0.012 };
export const ESC = { continuousCurrentA: 30, massKg: 0.02, resistanceOhm: 0.004 };
export const BATTERY = { cellsInSeries: 4, capacityAh: 5, massKg: 0.5, continuousC: 30, resistanceOhm: 0.02 };

/** A sound 1.5 kg quadcopter. Each part's changes are laid over it; the rest go to the design. */
export function quad({ motor, propeller, esc, battery, benchRun, frame = 'quad-x', radiusM, ...rest } = {}) {
  const propulsor = {
    kind: 'electric',
    motor: { ...MOTOR, ...motor },
    propeller: { ...PROPELLER, ...propeller },
    esc: { ...ESC, ...esc },
    benchRun,
  };
  const design = buildDesign({ name: 'Quad', frame, propulsor, battery: { ...BATTERY, ...battery }, radiusM });
  return parseDesign({ ...design, massKg: 1.5, ...rest });
}

/** A run of the quadcopter's pair that agrees with the model, but for a factor on its power. */
export function benchRunLike({ powerFactor = 1, airDensityKgM3 = 1.225 } = {}) {
  const stand = { motor: MOTOR, propeller: PROPELLER, voltageV: 15.4, airDensityKgM3 };
  const points = [2, 4, 6, 8, 10].map((thrustN) => {
    const { rpm, currentA } = predict({ ...stand, thrustN });
    return { thrustN, rpm, voltageV: stand.voltageV, currentA: powerFactor * currentA };
  });
  return { source: 'Our stand', airDensityKgM3, points };
}

/** From 2 to 40 in, with a motor of about the right Kv, and any of the optional figures left out. */
export function randomParts(random) {
  const between = (least, most) => Math.exp(uniform(random, Math.log(least), Math.log(most)));
  const maybe = (value) => (random() < 0.5 ? value : undefined);
  const diameterM = between(2, 40) * INCH;
  const cellsInSeries = Math.max(1, Math.round(between(8, 16) * Math.sqrt(diameterM)));
  const kvRpmPerV = (between(100, 220) * 60) / (Math.PI * diameterM) / (3.7 * cellsInSeries);
  const massKg = between(0.4, 1.2) * diameterM ** 1.7;
  const [ct, cp] = [between(0.07, 0.11), between(0.035, 0.05)];
  const points = [0.1, 0.3, 0.5, 0.7].map((share) => ({
    rpm: share * kvRpmPerV * 3.7 * cellsInSeries,
    ct: ct * between(0.93, 1.07),
    cp: cp * between(0.93, 1.07),
  }));
  return {
    motor: { kvRpmPerV, massKg: maybe(massKg), resistanceOhm: maybe(between(0.04, 0.2)) },
    propeller: { diameterM, pitchM: diameterM * between(0.3, 0.8), blades: 2, points: maybe(points) },
    battery: { cellsInSeries, capacityAh: between(10, 30) * diameterM },
  };
}
