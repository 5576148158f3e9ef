/** Figures that the schemas admit but that no real part has. Nearly all are slips of a unit or of a convention. */
import { openCircuitVoltage, MID_CHARGE, ratedCapacityAh } from '../battery.ts';
import {
  backEmfConstant,
  ctFromSize,
  FITTED,
  idealCp,
  powerLaw,
  preparePropeller,
  type BatteryModel,
  type Motor,
  type Propeller,
} from '../../parts/index.ts';

/** An ideal rotor has 1, and the best real ones about 0.8. */
const BEST_MERIT = 0.95;
const STEEPEST_PITCH_RATIO = 3;
/** Factors off the trends. Real parts stay well within them; a helicopter's CT is 8 times smaller, a milliohm 1000. */
const FARTHEST = { ct: 4, resistance: 30 };
/** [W h/kg] */
const MOST_ENERGY = 500;

const isBeyond = (ratio: number, factor: number): boolean => ratio > factor || ratio < 1 / factor;

export type ImplausibleFigure =
  | { figure: 'resistance'; resistanceOhm: number; usualOhm: number; massKg: number }
  | { figure: 'pitch'; pitchRatio: number }
  | { figure: 'merit'; figureOfMerit: number }
  | { figure: 'ct'; ct: number; usualCt: number }
  | { figure: 'energy'; energyWhPerKg: number };

export const implausibleFigures = (parts: { motor: Motor; propeller: Propeller }): ImplausibleFigure[] => [
  ...implausibleMotor(parts.motor),
  ...implausiblePropeller(parts.propeller),
];

function implausibleMotor({ kvRpmPerV, resistanceOhm, massKg }: Motor): ImplausibleFigure[] {
  if (!resistanceOhm || !massKg) return [];
  const usualOhm = powerLaw(FITTED.trends.resistanceFromKeAndMass, backEmfConstant(kvRpmPerV), massKg);
  if (!isBeyond(resistanceOhm / usualOhm, FARTHEST.resistance)) return [];
  return [{ figure: 'resistance', resistanceOhm, usualOhm, massKg }];
}

function implausiblePropeller(propeller: Propeller): ImplausibleFigure[] {
  const pitchRatio = propeller.pitchM / propeller.diameterM;
  if (pitchRatio > STEEPEST_PITCH_RATIO) return [{ figure: 'pitch', pitchRatio }];
  if (propeller.model) return [];
  const model = preparePropeller(propeller);
  const [ct, cp] = [model.ct, model.cp].map(({ values }) => values[values.length >> 1]);
  const figureOfMerit = idealCp(ct) / cp;
  if (figureOfMerit > BEST_MERIT) return [{ figure: 'merit', figureOfMerit }];
  const usualCt = ctFromSize(propeller, FITTED.propeller);
  return isBeyond(ct / usualCt, FARTHEST.ct) ? [{ figure: 'ct', ct, usualCt }] : [];
}

export function implausibleBattery(battery: BatteryModel): ImplausibleFigure[] {
  const energyWhPerKg = (openCircuitVoltage(battery, MID_CHARGE) * ratedCapacityAh(battery)) / battery.mass;
  return energyWhPerKg > MOST_ENERGY ? [{ figure: 'energy', energyWhPerKg }] : [];
}
