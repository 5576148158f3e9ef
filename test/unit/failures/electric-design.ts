import { ringDesign } from '../../support/designs.ts';

/** A ring of 15-inch propellers on a 6S pack, with round figures. */
export function electricDesign(spins, options = {}) {
  return ringDesign(spins, {
    armM: 0.45,
    massKg: 5,
    inertiaKgM2: [0.18, 0.18, 0.33],
    propulsors: {
      main: {
        kind: 'electric',
        motor: { kvRpmPerV: 380, resistanceOhm: 0.12, noLoadCurrentA: 0.5, massKg: 0.13, maxCurrentA: 25 },
        propeller: { diameterM: 0.381, pitchM: 0.127, blades: 2, massKg: 0.025 },
      },
    },
    battery: { cellsInSeries: 6, capacityAh: 12, massKg: 1.6 },
    ...options,
  });
}
