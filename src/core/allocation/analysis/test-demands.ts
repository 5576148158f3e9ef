import { seededRandom } from '../../math/index.ts';
import {
  authorityOf,
  hoverWrench,
  weightOf,
  wrenchOf,
  type Authority,
  type Health,
  type Vehicle,
} from '../../vehicle/index.ts';
import type { Allocator } from '../allocator.ts';
import {
  allocationEfficiency,
  axisScaleOf,
  mixerEfficiency,
  selectColumns,
  workingColumns,
  type ConstantMixer,
  type Efficiency,
} from '../../mixers/index.ts';
import { sampleAttainable, sampleAtThrust } from './samples.ts';

export const DEFAULT_SAMPLES = 2000;
export const MOST_SAMPLES = 100_000;

/** A share from 0 to 1. */
export interface Share {
  value: number;
  /** Wilson's 95 % interval where it was sampled; null where it is exact. */
  interval: [number, number] | null;
}

export interface AllocatorEfficiency {
  whole: Share | null;
  atHover: Share | null;
}

/** A demand is met when no axis is off by more than this share of its authority. */
const MET = 1e-4;
/** An autopilot's table is rounded to three decimals, and so is met more loosely. */
const MET_BY_AUTOPILOT = 2e-3;
const Z_95 = 1.959964;

export function sampledShare(hits: number, count: number): Share {
  const spread = Z_95 * Math.sqrt((hits * (count - hits)) / count + Z_95 ** 2 / 4);
  const bound = (sign: number): number => (hits + Z_95 ** 2 / 2 + sign * spread) / (count + Z_95 ** 2);
  return { value: hits / count, interval: [hits === 0 ? 0 : bound(-1), hits === count ? 1 : bound(1)] };
}

/** One vehicle in one state of health, on four axes, with the same seeded demands for every allocator. */
export class TestDemands {
  readonly vehicle: Vehicle;
  readonly health: Health;
  readonly authority: Authority;
  readonly hover: number[];
  /** Half the sound vehicle's authority on each axis. */
  readonly axisScale: number[];
  /** The volumes, and the pseudo-inverse's efficiency. */
  readonly attainable: Efficiency;
  private readonly sampleCount: number;
  private drawn?: { whole: number[][]; atHover: number[][] };

  constructor(vehicle: Vehicle, health: Health, sampleCount = DEFAULT_SAMPLES) {
    this.vehicle = vehicle;
    this.health = health;
    this.authority = authorityOf(vehicle, health);
    this.hover = hoverWrench(vehicle);
    this.axisScale = axisScaleOf(authorityOf(vehicle));
    this.attainable = allocationEfficiency(vehicle, health);
    this.sampleCount = sampleCount;
  }

  /** Uniform over the attainable set and over its slice at hover; empty where that has no volume. */
  get samples(): { whole: number[][]; atHover: number[][] } {
    if (this.drawn) return this.drawn;
    const { volume, hoverVolume } = this.attainable;
    const working = selectColumns(this.authority, workingColumns(this.authority));
    const random = seededRandom(1);
    return (this.drawn = {
      whole: volume > 0 ? sampleAttainable(working, volume, this.sampleCount, random) : [],
      atHover: hoverVolume > 0 ? sampleAtThrust(working, this.hover[0], this.sampleCount, random) : [],
    });
  }

  /** Exact for a constant mixer, otherwise sampled. */
  efficiencyOf(allocator: Allocator): AllocatorEfficiency {
    if (allocator.mixer && this.isRightInverse(allocator.mixer, toleranceOf(allocator))) {
      const { whole, atHover } = mixerEfficiency(this.authority, weightOf(this.vehicle), allocator.mixer);
      const exact = (value: number | null): Share | null => (value === null ? null : { value, interval: null });
      return { whole: exact(whole), atHover: exact(atHover) };
    }
    const shareOf = (demands: number[][]): Share | null =>
      demands.length === 0
        ? null
        : sampledShare(demands.filter((demand) => meets(allocator, demand, this.axisScale)).length, demands.length);
    return { whole: shareOf(this.samples.whole), atHover: shareOf(this.samples.atHover) };
  }

  private isRightInverse({ rows, offset }: ConstantMixer, tolerance: number): boolean {
    const { authority, axisScale } = this;
    const makes = (forces: number[], axis: number): boolean =>
      wrenchOf(authority, forces).every((entry, k) => Math.abs(entry / axisScale[k] - Number(k === axis)) < tolerance);
    return (
      makes(offset, -1) &&
      axisScale.every((size, axis) =>
        makes(
          rows.map((row) => row[axis] * size),
          axis,
        ),
      )
    );
  }
}

/** How far off an axis may be, as a share of its authority, in a demand that counts as met. */
export const toleranceOf = (allocator: Allocator): number => (allocator.allocateNormalised ? MET_BY_AUTOPILOT : MET);

/** Whether the allocator delivers the demand. `axisScale` is the size of each axis. */
export function meets(allocator: Allocator, demand: readonly number[], axisScale: readonly number[]): boolean {
  allocator.reset();
  const { unmet } = allocator.allocate(demand);
  const tolerance = toleranceOf(allocator);
  return axisScale.every((size, axis) => Math.abs(unmet[axis]) <= tolerance * size);
}
