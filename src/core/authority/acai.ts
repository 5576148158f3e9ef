import { boundedLeastSquares, nearestFacet, norm, type NearestFacet } from '../math/index.ts';
import {
  authorityOf,
  hoverWrench,
  type Authority,
  type AxisCount,
  type Health,
  type Vehicle,
} from '../vehicle/index.ts';

export interface Acai {
  /** In mixed N and N m. Positive inside the attainable set, 0 on its boundary or in a flat set, negative outside. */
  value: number;
  /** Whether the value is positive by more than rounding in the design's figures can explain. */
  controllable: boolean;
  /**
   * A unit wrench that points out of the set where it is nearest: the direction with least to spare, or, outside the
   * set, the direction that falls short. All zeros when the set is too flat to have one such direction.
   */
  weakest: number[];
}

/**
 * The available control authority index (Du, Quan, Yang and Cai, "Controllability Analysis for Multirotor Helicopter
 * Rotor Degradation and Failure", 2015): the signed distance from `wrench` to the boundary of the attainable set, on
 * any number of axes. Outside the set it follows the paper's definition (9), not its shortcut (13), which measures
 * to a facet's plane. It mixes N and N m, so it only compares vehicles of like size.
 */
export function acai(authority: Authority, wrench: readonly number[]): Acai {
  return acaiFromFacet(authority, wrench, nearestFacet(authority, wrench), acaiTolerance(authority, wrench));
}

export const hoverAcai = (vehicle: Vehicle, health?: Health, axes?: AxisCount): Acai =>
  acai(authorityOf(vehicle, health, axes), hoverWrench(vehicle, axes));

/** The verdict of `acai` alone, which spares the distance from outside. */
export function isControllable(authority: Authority, wrench: readonly number[]): boolean {
  return nearestFacet(authority, wrench).depth > acaiTolerance(authority, wrench);
}

/**
 * The torque of the load, a millionth of an arm off centre. The classic hexacopter after one failure lies exactly on
 * the boundary, and rounding must not move it inside.
 */
export function acaiTolerance({ columns, upper }: Authority, wrench: readonly number[]): number {
  let arm = 1e-3;
  for (let i = 0; i < columns.length; i++) arm = Math.max(arm, Math.abs(columns[i][1]), Math.abs(columns[i][2]));
  return 1e-6 * Math.min(arm, 1) * (norm(wrench) || norm(upper));
}

/** A distance under this share of the tolerance is reported as exactly 0. */
const ROUNDING_SHARE = 0.02;

/** Completes the index for a caller that has found the nearest facet itself. */
export function acaiFromFacet(
  { columns, lower, upper }: Authority,
  wrench: readonly number[],
  { depth, normal }: NearestFacet,
  tolerance: number,
): Acai {
  const rounding = ROUNDING_SHARE * tolerance;
  if (depth > rounding) return { value: depth, controllable: depth > tolerance, weakest: normal };
  const { residual, distance } = boundedLeastSquares(columns, wrench, lower, upper);
  if (distance <= rounding) return { value: 0, controllable: false, weakest: normal };
  return { value: -distance, controllable: false, weakest: residual.map((entry) => entry / distance) };
}
