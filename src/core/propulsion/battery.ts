import { clamp } from '../math/index.ts';
import type { BatteryModel, Chemistry } from '../parts/index.ts';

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

export const DEFAULT_RESERVE = 0.2;
/** The state of charge at which a design is scored. */
export const MID_CHARGE = 0.5;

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
