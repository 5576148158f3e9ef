import { clamp } from '../../math/index.ts';
import { gapFiller, powerLaw, type Estimate, type PowerLaw } from './constants.ts';
import { CELLS, FITTED } from './fitted.ts';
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
  /** That over the rated capacity: less than 1 on a cold or an aged pack. */
  capacityShare: number;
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

/** A pack that takes off at this temperature [°C] or more warms itself in flight, and gives its rated figures. */
export const WARM_PACK_C = 15;

/** Typical of cylindrical high-drain cells in a pack: [kg/(A h)], and the rating [C] of one that states none. */
const LI_ION = { massPerCapacity: 0.018, massSpread: 1.2, usualC: 5 };
/** The resistance trend comes from one range of packs, so its own scatter would flatter it. */
const RESISTANCE_SPREAD = 2;
const TREND_CAPACITIES_AH = [1, 6] as const;
const TREND_RATING_C = 75;
const LEAST_HOBBY_C = 10;
/** Burst over continuous rating, where only the second is stated. Makers claim 2. */
const USUAL_BURST = 1.5;

/** Beyond the trend's capacities, cells scale as plates in parallel. A lower rating is taken to mean more resistance. */
function polymerCellResistance(trend: PowerLaw, capacityAh: number, continuousC = 30): number {
  const nearest = clamp(capacityAh, ...TREND_CAPACITIES_AH);
  const grade = Math.sqrt(TREND_RATING_C / clamp(continuousC, LEAST_HOBBY_C, TREND_RATING_C));
  // A cell that is built for energy alone sags as much at its rating as one of the lowest hobby grade.
  const energyCell = LEAST_HOBBY_C / clamp(continuousC, 1, LEAST_HOBBY_C);
  return (energyCell * grade * powerLaw(trend, nearest) * nearest) / capacityAh;
}

/** The same law of the rating as for polymer cells. Ratings beyond these are not those of real cylindrical cells. */
const liIonCellResistance = (capacityAh: number, continuousC = LI_ION.usualC): number =>
  CELLS.liIonResistance / Math.sqrt(clamp(continuousC, 1, 20)) / capacityAh;

export function prepareBattery(battery: Battery): BatteryModel {
  const { chemistry = 'lipo', cellsInSeries, capacityAh, packsInSeries = 1, packsInParallel = 1 } = battery;
  const { packMassFromSize, cellResistanceFromCapacity } = FITTED.trends;
  const size = cellsInSeries * capacityAh;
  const [usualMass, massSpread, cellResistance] =
    chemistry === 'li-ion'
      ? [LI_ION.massPerCapacity * size, LI_ION.massSpread, liIonCellResistance(capacityAh, battery.continuousC)]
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
    capacityShare: 1,
    resistance: (resistance * packsInSeries) / packsInParallel,
    mass: mass * packsInSeries * packsInParallel,
    maxCurrent: atRating(battery.continuousC),
    burstCurrent: atRating(battery.burstC ?? (battery.continuousC && USUAL_BURST * battery.continuousC)),
    cutOffVoltage: CUT_OFF_VOLTAGE[chemistry] * cellsInSeries * packsInSeries,
    estimates,
  };
}
