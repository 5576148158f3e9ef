import { clamp } from '../math/index.ts';
import type { Air } from '../aero/index.ts';
import { CELLS, WARM_PACK_C, type BatteryModel, type Chemistry, type Operation } from '../parts/index.ts';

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
  'li-ion': CELLS.liIonResting,
};

export const DEFAULT_RESERVE = 0.2;
/** The state of charge at which a design is scored. */
export const MID_CHARGE = 0.5;

const ZERO_CELSIUS = 273.15;

/** At take-off [°C]. A pack that is not said to be kept warm is as cold as the air. */
export const packTemperature = (operation: Operation | undefined, air: Air): number =>
  operation?.batteryTemperatureC ?? air.temperatureC;

/**
 * The battery at its temperature and age. Cold raises the resistance by Arrhenius's law, and the same sluggishness leaves
 * charge behind. The rise with age is assumed: by half at 80 % of the capacity, where a pack is usually retired.
 */
export function asFlown(battery: BatteryModel, operation: Operation | undefined, air: Air): BatteryModel {
  const temperature = Math.min(packTemperature(operation, air), WARM_PACK_C);
  const health = operation?.batteryHealth ?? 1;
  if (temperature === WARM_PACK_C && health === 1) return battery;
  const cold = Math.exp(CELLS.coldActivation * (1 / (ZERO_CELSIUS + temperature) - 1 / (ZERO_CELSIUS + WARM_PACK_C)));
  const capacityShare = health / (1 + CELLS.coldCapacity * (cold - 1));
  const resistance = (battery.resistance * cold) / health ** 2;
  return { ...battery, capacity: capacityShare * battery.capacity, capacityShare, resistance };
}

/** As on the packs' labels, all together [A h]. */
export const ratedCapacityAh = ({ capacity, capacityShare }: BatteryModel): number => capacity / capacityShare / 3600;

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
