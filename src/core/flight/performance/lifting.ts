import {
  isDangerous,
  limitsOf,
  loadOf,
  openCircuitVoltage,
  packTemperature,
  SPENT_CHARGE,
  sustains,
  THRUST_TO_WEIGHT,
  tiredHover,
  type ElectricPowertrain,
  type LimitCode,
} from '../../propulsion/index.ts';
import { bisect } from '../../math/index.ts';
import { resolveVehicle, thrustToWeight } from '../../vehicle/index.ts';
import { airOf } from '../../aero/index.ts';
import { greatest, scaledThrusts, type Hovering } from './hovering.ts';

/** Above this throttle, too little is left for control. */
export const MOST_HOVER_THROTTLE = 0.8;
/** Where the standard atmosphere's troposphere ends [m]. */
export const HIGHEST_ALTITUDE = 11_000;
const LOWEST_ALTITUDE = -500;

export type HoverLimit = LimitCode | 'thrust' | 'throttle' | 'battery-voltage';

/** What, if anything, forbids hovering like this down to the reserve. `lift` is the ratio of thrust to weight. */
function hoverLimit(given: ElectricPowertrain, thrusts: readonly number[], lift: number): HoverLimit | null {
  if (lift < THRUST_TO_WEIGHT.caution) return 'thrust';
  const powertrain = { ...given, reserve: Math.max(given.reserve, SPENT_CHARGE) };
  const { battery, reserve } = powertrain;
  const state = tiredHover(powertrain, thrusts);
  if (state.rotors.some(({ throttle }) => Math.abs(throttle) > MOST_HOVER_THROTTLE)) return 'throttle';
  if (!sustains(battery, loadOf(powertrain, thrusts), openCircuitVoltage(battery, reserve))) return 'battery-voltage';
  return limitsOf(powertrain, state, 'hover').find(isDangerous)?.code ?? null;
}

/** Mass that can be added at the centre of mass [kg], the frame staying as it is; negative when it is overloaded. */
export function sparePayload(hovering: Hovering): { massKg: number; limitedBy: HoverLimit } {
  const lift = thrustToWeight(hovering.vehicle);
  const limitAt = (factor: number): HoverLimit | null =>
    hoverLimit(hovering.powertrain, scaledThrusts(hovering, factor), lift / factor);
  const factor = greatest((trial) => limitAt(trial) === null, 2);
  return { massKg: (factor - 1) * hovering.vehicle.mass, limitedBy: limitAt(factor + 1e-6) ?? 'thrust' };
}

/**
 * Above sea level [m], by the same limits; null when no altitude meets them. The air stays as much warmer or thinner
 * than the standard atmosphere as it is at the design's own altitude.
 */
export function ceiling({ vehicle: { design, air }, thrusts }: Hovering): number | null {
  const standard = airOf({ altitudeM: design.environment?.altitudeM });
  const thinning = air.density / airOf({ ...design.environment, airDensityKgM3: undefined }).density;
  // The pack leaves the ground at the same temperature, however high it then climbs.
  const operation = { ...design.operation, batteryTemperatureC: packTemperature(design.operation, air) };
  const hoversAt = (altitudeM: number): boolean => {
    const temperatureC = airOf({ altitudeM }).temperatureC + air.temperatureC - standard.temperatureC;
    const airDensityKgM3 = thinning * airOf({ altitudeM, temperatureC }).density;
    const high = resolveVehicle({ ...design, operation, environment: { temperatureC, airDensityKgM3 } });
    return hoverLimit(high.powertrain as ElectricPowertrain, thrusts, thrustToWeight(high)) === null;
  };
  if (hoversAt(HIGHEST_ALTITUDE)) return HIGHEST_ALTITUDE;
  return hoversAt(LOWEST_ALTITUDE) ? bisect(hoversAt, LOWEST_ALTITUDE, HIGHEST_ALTITUDE, 14) : null;
}
