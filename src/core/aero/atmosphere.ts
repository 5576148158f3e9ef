import { z } from 'zod';
import { between, positive } from '../common/index.ts';

export const STANDARD_GRAVITY = 9.80665;
/** [kg/m³] */
export const SEA_LEVEL_DENSITY = 1.225;

export const environmentSchema = z.strictObject({
  gravityMS2: positive(100).optional(),
  altitudeM: between(-500, 11_000).optional(),
  temperatureC: between(-60, 70).optional(),
  /** Overrides the density that altitude and temperature give. */
  airDensityKgM3: positive(2).optional(),
});

export type Environment = z.infer<typeof environmentSchema>;

export interface Air {
  /** [kg/m³] */
  density: number;
  temperatureC: number;
}

/** Dry air at the pressure of the International Standard Atmosphere's troposphere. */
export function airOf(environment: Environment = {}): Air {
  const standardKelvin = 288.15 - 0.0065 * (environment.altitudeM ?? 0);
  const pressure = 101_325 * (standardKelvin / 288.15) ** 5.25588;
  const temperatureC = environment.temperatureC ?? standardKelvin - 273.15;
  return { density: environment.airDensityKgM3 ?? densityAt(pressure, temperatureC), temperatureC };
}

/** Of dry air [kg/m³], at a pressure [Pa]. */
export const densityAt = (pressure: number, temperatureC: number): number =>
  pressure / (287.053 * (temperatureC + 273.15));

/** [m/s] */
export const speedOfSound = ({ temperatureC }: Air): number => Math.sqrt(1.4 * 287.053 * (temperatureC + 273.15));
