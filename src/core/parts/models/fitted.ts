// Written by `npm run fit` (scripts/propulsion/fit.ts). Do not edit it by hand.
import type { CellConstants, ErrorBands, ModelConstants, Tested } from './constants.ts';

export const FITTED: ModelConstants = {
  trends: {
    motorMassFromDiameter: { factor: 36.1, exponents: [1.743], spread: 2.22 },
    motorMassFromKe: { factor: 18.51, exponents: [1.185], spread: 2.603 },
    motorMassFromKeAndPropeller: { factor: 2.453, exponents: [0.2701, 1.483], spread: 1.699 },
    motorMassFromKeAndResistance: { factor: 1.15, exponents: [0.9419, -0.6483], spread: 1.684 },
    motorMassFromKeAndCurrent: { factor: 0.2315, exponents: [0.7768, 0.7532], spread: 1.829 },
    motorDiameterFromMass: { factor: 0.09995, exponents: [0.4248], spread: 1.508 },
    resistanceFromKeAndMass: { factor: 0.7088, exponents: [1.162, -1.128], spread: 2.167 },
    resistanceFromKeMassAndCurrent: { factor: 16.04, exponents: [0.4773, -0.1508, -1.095], spread: 1.593 },
    noLoadCurrentFromKeAndMass: { factor: 0.2682, exponents: [-0.7222, 0.786], spread: 2.193 },
    ratedLossFromMass: { factor: 294.4, exponents: [0.7313], spread: 1.77 },
    motorInertiaFromBulk: { factor: 0.02678, exponents: [0.9141], spread: 1.315 },
    bladeMassFromDiameter: { factor: 0.1267, exponents: [2.217], spread: 1.403 },
    escMassFromCurrent: { factor: 0.0004835, exponents: [1.182], spread: 1.974 },
    packMassFromSize: { factor: 0.03133, exponents: [0.916], spread: 1.316 },
    cellResistanceFromCapacity: { factor: 0.004322, exponents: [-0.2974], spread: 1.308 },
  },
  propeller: {
    ct: [-2.356, 0.7452, -0.5693, -0.04056, 0.7408],
    cp: {
      induced: 1.184,
      profile: 0.006413,
      profileBladeExponent: 0.7585,
      profileDiameterExponent: -0.8069,
      stall: 0.1529,
      stallPitchRatio: 0.4424,
    },
    computedCtBias: [-0.0238, -0.04232, -0.05214, 0.5867],
    computedCpBias: [-0.04098, 0.007889, 0.5374, 0.2853],
  },
  losses: {
    iron: 0.08017,
    ripple: 0.0309,
    switching: 0.03422,
    commutation: 0.03106,
    strayResistance: 0.01825,
    windingDrop: 1.55,
    inductiveDrop: 0.0197,
    saturation: 0.2508,
  },
};

export const CELLS: CellConstants = {
  liIonResting: [
    2.52, 3.064, 3.255, 3.382, 3.437, 3.493, 3.547, 3.584, 3.614, 3.646, 3.684, 3.733, 3.786, 3.844, 3.891, 3.937,
    3.992, 4.048, 4.079, 4.1, 4.2,
  ],
  liIonResistance: 0.2452,
  coldActivation: 3534,
  coldCapacity: 0.1175,
};

export const ERROR_BANDS: ErrorBands = {
  'bench-run': { power: 0.1093, maxThrust: 0.07027 },
  measured: { power: 0.1201, maxThrust: 0.1591 },
  computed: { power: 0.1996, maxThrust: 0.1913 },
  size: { power: 0.1395, maxThrust: 0.1952 },
  'du-quan': { power: 0.9949, maxThrust: 0.2575 },
  small: { power: 0.2288, maxThrust: 0.2896 },
  untested: { power: 0.3897, maxThrust: 0.2988 },
};

export const TESTED: Tested = { motorMass: [0.0164, 2.12], leastDiameter: 0.1905 };
