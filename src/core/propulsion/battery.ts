import { clamp } from '../math/scalar.ts';
import { gapFiller, powerLaw, type Estimate, type PowerLaw } from './constants.ts';
import { FITTED } from './fitted.ts';
import type { Battery } from '../parts/schema.ts';

export type Chemistry = NonNullable<Battery['chemistry']>;

/** Typical resting voltage of a cell [V] at 0, 5, ... 100 % of its charge. */
const RESTING_VOLTAGE: Record<Chemistry, readonly number[]> = {
  lipo: [
    3.3, 3.6, 3.68, 3.71, 3.73, 3.75, 3.77, 3.785, 3.8, 3.82, 3.84, 3.855, 3.875, 3.91, 3.95, 3.98, 4.02, 4.07, 4.11,
    4.15, 4.2,
  ],
  lihv: [
    3.3, 3.62, 3.69, 3.72, 3.745, 3.77, 3.79, 3.81, 3.83, 3.855, 3.885, 3.92, 3.96, 4.005, 4.05, 4.1, 4.15, 4.2, 4.25,
    4.3, 4.35,
  ],
  'li-ion': [
    2.8, 3.15, 3.3, 3.4, 3.47, 3.52, 3.57, 3.61, 3.65, 3.69, 3.73, 3.78, 3.82, 3.87, 3.91, 3.96, 4.01, 4.05, 4.08, 4.11,
    4.2,
  ],
};

/** Of a cell under load [V]: below it the cell is harmed, and ESCs cut back. */
const CUT_OFF_VOLTAGE: Record<Chemistry, number> = { lipo: 3, lihv: 3, 'li-ion': 2.5 };

export const DEFAULT_RESERVE = 0.2;
/** The state of charge at which a design is scored. */
export const MID_CHARGE = 0.5;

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

/** [V] at a state of charge from 0 (empty) to 1 (full). */
export function openCircuitVoltage(battery: BatteryModel, charge: number): number {
  const curve = RESTING_VOLTAGE[battery.chemistry];
  const position = clamp(charge, 0, 1) * (curve.length - 1);
  const index = Math.min(Math.floor(position), curve.length - 2);
  return battery.cells * (curve[index] + (position - index) * (curve[index + 1] - curve[index]));
}

/** [V] while the battery gives `current` [A]. */
export function terminalVoltage(battery: BatteryModel, charge: number, current: number): number {
  return Math.max(0, openCircuitVoltage(battery, charge) - battery.resistance * current);
}

/** A load that draws `power` / voltage + `current`. A drive at a fixed speed is exactly that. */
export interface Load {
  /** [W] */
  power: number;
  /** [A] */
  current: number;
}

/** The voltage of a source under a load [V]. Past the most that the source can give, the voltage at which it gives it. */
export function loadedVoltage(openCircuit: number, resistance: number, power: number, current: number): number {
  const half = Math.max(1e-6, (openCircuit - resistance * current) / 2);
  return half + Math.sqrt(Math.max(0, half * half - resistance * power));
}
