/** What a calibration is given, and the design as it was on one of those flights. */
import { airOf, densityAt } from '../../aero/index.ts';
import { sum, type Vec3 } from '../../math/index.ts';
import { throttleFor, type VehicleLoad } from '../../propulsion/index.ts';
import type { Aircraft, Fitted } from '../../structure/index.ts';
import { hoverTrim, resolveVehicle, type Vehicle } from '../../vehicle/index.ts';
import type { FlightLog } from '../flight-log.ts';
import type { FlightReport } from '../report.ts';
import { meanIn, type Trace } from '../series.ts';

export interface LoggedFlight {
  name: string;
  massKg: number;
  log: FlightLog;
  /** Held against `designAsFlown`. */
  report: FlightReport;
}

export interface TypedHover {
  massKg: number;
  voltageV: number;
  currentA: number;
}

/** A value, and one standard deviation of it. */
export interface Estimated {
  value: number;
  deviation: number;
}

/** The air's velocity, north and east [m/s]. */
export type WindVelocity = [north: number, east: number];

export const throughAir = ([north, east, up]: Vec3, wind: WindVelocity): Vec3 => [north - wind[0], east - wind[1], up];

/** Beyond these a log's air data are a fault [kg/m³]. */
const DENSITY = { least: 0.4, most: 1.6 };

/** At the flight's mass and in the log's air, without any calibration. What the log does not say is the design's. */
export function designAsFlown(design: Aircraft, massKg: number, log?: FlightLog): Aircraft {
  const flown = { ...design, massKg, calibration: undefined };
  if (!log) return flown;
  const { series } = log;
  const mean = (trace: Trace | undefined): number | null =>
    meanIn(series, trace, [{ fromS: -Infinity, toS: Infinity }]);
  const pressure = mean(series.channels.pressurePa);
  // Where there is a barometer, the temperature is that of its warm board.
  const temperatureC = (pressure ? null : mean(series.channels.temperatureC)) ?? airOf(design.environment).temperatureC;
  const density = pressure ? densityAt(pressure, temperatureC) : mean(series.channels.airDensityKgM3);
  const isSound = density !== null && density > DENSITY.least && density < DENSITY.most;
  return {
    ...flown,
    environment: { ...design.environment, temperatureC, ...(isSound && { airDensityKgM3: density }) },
  };
}

export const vehicleWith = (design: Aircraft, fitted: Fitted = {}): Vehicle =>
  resolveVehicle({ ...design, calibration: { fitted } });

/** The mean of the ESCs' commands under a load, at a voltage [V]. The load tells only the hardest-worked one's. */
export function meanCommandOf(vehicle: Vehicle): (load: VehicleLoad, voltage: number) => number {
  const { drives } = vehicle.powertrain;
  const efforts = hoverTrim(vehicle)?.thrusts.map((thrust, rotor) => throttleFor(drives[rotor], thrust, 1)) ?? [1];
  const share = (drives[0].maxThrottle * sum(efforts)) / efforts.length / Math.max(...efforts);
  return ({ leastVoltage }, voltage) => (share * leastVoltage) / voltage;
}

/** Weighted by their precision. They share their errors, so the mean is no surer than the best, and less if they disagree. */
export function pooled(estimates: readonly Estimated[]): Estimated | null {
  if (estimates.length === 0) return null;
  const mean = (of: (value: number) => number): number =>
    sum(estimates.map(({ value, deviation }) => of(value) / deviation ** 2)) /
    sum(estimates.map(({ deviation }) => deviation ** -2));
  const value = mean((each) => each);
  const scatter = Math.sqrt(mean((each) => (each - value) ** 2));
  return { value, deviation: Math.max(scatter, Math.min(...estimates.map(({ deviation }) => deviation))) };
}
