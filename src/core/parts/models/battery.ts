import { clamp } from '../../math/index.ts';
import { gapFiller, powerLaw, type Estimate, type PowerLaw } from './constants.ts';
import { FITTED } from './fitted.ts';
import type { Battery } from '../schema.ts';

export type Chemistry = NonNullable<Battery['chemistry']>;

/** Of a cell under load [V]: below it the cell is harmed, and ESCs cut back. */
const CUT_OFF_VOLTAGE: Record<Chemistry, number> = { lipo: 3, lihv: 3, 'li-ion': 2.5 };

/** All the packs together, with every gap filled. Plain data. */
export interface BatteryModel {
  chemistry: Chemistry;
  /** In series. */
  cells: number;
  /** [A s] */
  capacity: number;
  /** [Ω] */
  resistance: number;
  /** [kg] */
  mass: number;
  /** The rated continuous current [A]; null when the pack does not state it. */
  maxCurrent: number | null;
  /** The rated current for a few seconds [A]; null without any rating. */
  burstCurrent: number | null;
  /** The least voltage under load [V]. */
  cutOffVoltage: number;
  estimates: Estimate[];
}

/** Typical of cylindrical high-drain cells, for want of data to fit: [kg/(A h)] and [Ω A h] of one cell in a pack. */
const LI_ION = { massPerCapacity: 0.018, massSpread: 1.2, resistanceTimesCapacity: 0.075 };
/** The resistance trend comes from one range of packs, so its own scatter would flatter it. */
const RESISTANCE_SPREAD = 2;
const TREND_CAPACITIES_AH = [1, 6] as const;
const TREND_RATING_C = 75;
/** Burst over continuous rating, where only the second is stated. Makers claim 2. */
const USUAL_BURST = 1.5;

/** Beyond the trend's capacities, cells scale as plates in parallel. A lower rating is taken to mean more resistance. */
function polymerCellResistance(trend: PowerLaw, capacityAh: number, continuousC = 30): number {
  const nearest = clamp(capacityAh, ...TREND_CAPACITIES_AH);
  const grade = Math.sqrt(TREND_RATING_C / clamp(continuousC, 10, TREND_RATING_C));
  return (grade * powerLaw(trend, nearest) * nearest) / capacityAh;
}

export function prepareBattery(battery: Battery): BatteryModel {
  const { chemistry = 'lipo', cellsInSeries, capacityAh, packsInSeries = 1, packsInParallel = 1 } = battery;
  const { packMassFromSize, cellResistanceFromCapacity } = FITTED.trends;
  const size = cellsInSeries * capacityAh;
  const [usualMass, massSpread, cellResistance] =
    chemistry === 'li-ion'
      ? [LI_ION.massPerCapacity * size, LI_ION.massSpread, LI_ION.resistanceTimesCapacity / capacityAh]
      : [
          powerLaw(packMassFromSize, size),
          packMassFromSize.spread,
          polymerCellResistance(cellResistanceFromCapacity, capacityAh, battery.continuousC),
        ];
  const estimates: Estimate[] = [];
  const fill = gapFiller('battery', estimates);
  const mass = fill('massKg', battery.massKg, usualMass, massSpread);
  const resistance = fill('resistanceOhm', battery.resistanceOhm, cellsInSeries * cellResistance, RESISTANCE_SPREAD);
  const atRating = (rating?: number): number | null => (rating ? rating * capacityAh * packsInParallel : null);
  return {
    chemistry,
    cells: cellsInSeries * packsInSeries,
    capacity: 3600 * capacityAh * packsInParallel,
    resistance: (resistance * packsInSeries) / packsInParallel,
    mass: mass * packsInSeries * packsInParallel,
    maxCurrent: atRating(battery.continuousC),
    burstCurrent: atRating(battery.burstC ?? (battery.continuousC && USUAL_BURST * battery.continuousC)),
    cutOffVoltage: CUT_OFF_VOLTAGE[chemistry] * cellsInSeries * packsInSeries,
    estimates,
  };
}
