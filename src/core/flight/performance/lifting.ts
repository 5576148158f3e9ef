import { bisect } from '../../math/index.ts';
import { hoverLimit, resolveVehicle } from '../../vehicle/index.ts';
import { airOf } from '../../aero/index.ts';
import { packTemperature } from '../../propulsion/index.ts';
import type { Hovering } from './hovering.ts';

/** Where the standard atmosphere's troposphere ends [m]. */
export const HIGHEST_ALTITUDE = 11_000;
const LOWEST_ALTITUDE = -500;

/**
 * Above sea level [m], within the limits of `hoverLimit`; null when no altitude meets them. The air stays as much warmer or thinner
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
    return hoverLimit(high, thrusts) === null;
  };
  if (hoversAt(HIGHEST_ALTITUDE)) return HIGHEST_ALTITUDE;
  return hoversAt(LOWEST_ALTITUDE) ? bisect(hoversAt, LOWEST_ALTITUDE, HIGHEST_ALTITUDE, 14) : null;
}
