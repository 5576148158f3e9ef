/** Where a descent meets the rotors' own wake: the vortex ring state. */
import type { WarningOf } from '../common/index.ts';
import { sum } from '../math/index.ts';
import { discRadii, weightOf, type Vehicle } from '../vehicle/index.ts';

export interface WakeFigures {
  /** `leg` is that of a route, from 1. */
  'descent-into-wake': { sinkMS: number; safeSinkMS: number; clearSpeedMS: number; leg: number | null };
}

/**
 * Thrust grows rough from a sink of about this share of the wash. Tests of lone rotors put the onset between 0.3 and 0.5,
 * and find none once the edgewise air is as fast as the wash.
 */
const WAKE_ONSET = 0.5;

/** The induced velocity in hover [m/s]. A coaxial pair shares one disc. */
export function washOf(vehicle: Vehicle): number {
  const areas = discRadii(vehicle).map(
    (radius, rotor) => (Math.PI * radius ** 2) / (vehicle.rotors[rotor].coaxialWith === null ? 1 : 2),
  );
  return Math.sqrt(weightOf(vehicle) / (2 * vehicle.air.density * sum(areas)));
}

/** All in m/s: along the body's down axis, and across it. */
export const meetsWake = (wash: number, sink: number, edgewise: number): boolean =>
  sink > WAKE_ONSET * wash && edgewise < wash;

/** The fastest descent straight down that stays clear of the wake [m/s]. */
export const wakeSinkRate = (vehicle: Vehicle): number => WAKE_ONSET * washOf(vehicle);

export function ownWake(vehicle: Vehicle, sinkMS: number, leg: number | null = null): WarningOf<WakeFigures> {
  const figures = { sinkMS, safeSinkMS: wakeSinkRate(vehicle), clearSpeedMS: washOf(vehicle), leg };
  return { code: 'descent-into-wake', severity: 'caution', figures };
}
