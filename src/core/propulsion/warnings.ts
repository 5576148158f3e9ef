import type { Vehicle } from '../vehicle/vehicle.ts';
import type { Warning } from '../warning.ts';
import { hoverPerformance } from './hover.ts';

/** `rotorThrusts` is the hover trim [N], or null when there is none. */
export function propulsionWarnings(vehicle: Vehicle, rotorThrusts: ArrayLike<number> | null): Warning[] {
  const hover = rotorThrusts && hoverPerformance(vehicle, rotorThrusts);
  if (!hover || hover.endCharge <= vehicle.powertrain.reserve) return [];
  const message = 'The throttle runs out before the pack reaches its reserve. Lighten the vehicle or add a cell.';
  return [{ code: 'tired-pack', severity: 'danger', message }];
}
