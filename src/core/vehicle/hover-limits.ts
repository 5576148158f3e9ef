import {
  isElectric,
  limitsOf,
  loadOf,
  openCircuitVoltage,
  SPENT_CHARGE,
  sustains,
  THRUST_TO_WEIGHT,
  tiredHover,
  type LimitCode,
} from '../propulsion/index.ts';
import { thrustToWeight } from './thrust-to-weight.ts';
import type { Vehicle } from './vehicle.ts';

/** Above this throttle, too little is left for control. */
export const MOST_HOVER_THROTTLE = 0.8;

export type HoverLimit = LimitCode | 'thrust' | 'balance' | 'throttle' | 'battery-voltage';

/** The share that is left of a limit; negative past it. */
export type LimitMargin = [limit: HoverLimit, margin: number];

/**
 * What must hold for a hover with a margin, from a full pack down to the reserve. `thrusts` is the hover trim [N], or
 * null without one. A part's limit is listed once for each such part.
 */
export function hoverMargins(vehicle: Vehicle, thrusts: readonly number[] | null): LimitMargin[] {
  const lift = thrustToWeight(vehicle);
  const margins: LimitMargin[] = [['thrust', lift / THRUST_TO_WEIGHT.caution - 1]];
  if (lift > 1) margins.push(['balance', thrusts ? 1 : -1]);
  if (!thrusts || !isElectric(vehicle.powertrain)) return margins;
  const powertrain = { ...vehicle.powertrain, reserve: Math.max(vehicle.powertrain.reserve, SPENT_CHARGE) };
  const { battery, reserve } = powertrain;
  const state = tiredHover(powertrain, thrusts);
  const isSustained = sustains(battery, loadOf(powertrain, thrusts), openCircuitVoltage(battery, reserve));
  return [
    ...margins,
    ['throttle', 1 - Math.max(...state.rotors.map(({ throttle }) => Math.abs(throttle))) / MOST_HOVER_THROTTLE],
    ['battery-voltage', isSustained ? 1 : -1],
    ...limitsOf(powertrain, state, 'hover').map(({ code, value, danger }): LimitMargin => [code, 1 - value / danger]),
  ];
}

/** The first of those that is passed, if any. */
export const hoverLimit = (vehicle: Vehicle, thrusts: readonly number[] | null): HoverLimit | null =>
  hoverMargins(vehicle, thrusts).find(([, margin]) => margin < 0)?.[0] ?? null;
