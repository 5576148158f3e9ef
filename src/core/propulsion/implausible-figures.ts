/** Figures that the schemas admit but that no real part has. Nearly all are slips of a unit or of a convention. */
import { formatNumber, formatQuantity } from '../math/units.ts';
import { openCircuitVoltage, MID_CHARGE } from './battery.ts';
import type { BatteryModel } from '../parts/models/battery.ts';
import { powerLaw } from '../parts/models/constants.ts';
import { FITTED } from '../parts/models/fitted.ts';
import { backEmfConstant } from '../parts/models/motor.ts';
import type { Motor, Propeller } from '../parts/schema.ts';
import { ctFromSize, idealCp } from '../parts/models/propeller-size.ts';
import { preparePropeller } from '../parts/models/propeller.ts';

/** An ideal rotor has 1, and the best real ones about 0.8. */
const BEST_MERIT = 0.95;
const STEEPEST_PITCH_RATIO = 3;
/** Factors off the trends. Real parts stay well within them; a helicopter's CT is 8 times smaller, a milliohm 1000. */
const FARTHEST = { ct: 4, resistance: 30 };
/** [W h/kg] */
const MOST_ENERGY = 500;

const isBeyond = (ratio: number, factor: number): boolean => ratio > factor || ratio < 1 / factor;

/** Sentences. `where` follows the part's name, as in " on rotor 2". */
export const doubtsAbout = ({ motor, propeller }: { motor: Motor; propeller: Propeller }, where = ''): string[] =>
  [motorDoubt(motor, where), propellerDoubt(propeller, where)].filter((doubt) => doubt !== null);

function motorDoubt({ kvRpmPerV, resistanceOhm, massKg }: Motor, where: string): string | null {
  if (!resistanceOhm || !massKg) return null;
  const usual = powerLaw(FITTED.trends.resistanceFromKeAndMass, backEmfConstant(kvRpmPerV), massKg);
  if (!isBeyond(resistanceOhm / usual, FARTHEST.resistance)) return null;
  const [stated, expected] = [resistanceOhm, usual].map((ohms) => formatQuantity(ohms, 'resistance', 'metric', 2));
  return `The motor${where} states ${stated}, but one of this Kv and of ${formatQuantity(massKg, 'mass')} has about ${expected}. Check the units of its resistance and its mass.`;
}

function propellerDoubt(propeller: Propeller, where: string): string | null {
  const pitchRatio = propeller.pitchM / propeller.diameterM;
  if (pitchRatio > STEEPEST_PITCH_RATIO) {
    return `The pitch of the propeller${where} is ${formatNumber(pitchRatio, 2)} times its diameter. Check the units of both.`;
  }
  if (propeller.model) return null;
  const model = preparePropeller(propeller);
  const [ct, cp] = [model.ct, model.cp].map(({ values }) => values[values.length >> 1]);
  const advice = 'Check that thrust is CT ρ n² D⁴ and power CP ρ n³ D⁵, with n in rev/s.';
  const merit = idealCp(ct) / cp;
  if (merit > BEST_MERIT) {
    return `CT and CP of the propeller${where} give a figure of merit of ${formatNumber(merit, 2)}, which no real one reaches, so its power comes out too low. ${advice}`;
  }
  const usual = ctFromSize(propeller, FITTED.propeller);
  if (!isBeyond(ct / usual, FARTHEST.ct)) return null;
  return `The propeller${where} has a CT of ${formatNumber(ct, 2)}, but one of this size has about ${formatNumber(usual, 2)}. ${advice}`;
}

export function batteryDoubts(battery: BatteryModel): string[] {
  const energy = (openCircuitVoltage(battery, MID_CHARGE) * battery.capacity) / 3600 / battery.mass;
  if (energy <= MOST_ENERGY) return [];
  return [
    `The battery holds ${formatNumber(energy, 2)} Wh/kg, and good packs hold 150 to 270, so flight times come out too long. Check its capacity, cells and mass.`,
  ];
}
