import { bisect, linspace, range, sum } from '../../math/scalar.ts';
import { ZonotopeRay } from '../../math/zonotope-ray.ts';
import { support } from '../../math/zonotope.ts';
import { authorityOf, type Health } from '../../vehicle/effectiveness.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import type { Allocator } from '../allocator.ts';
import { axisScaleOf } from '../problem.ts';
import { meets } from './proving-ground.ts';

/** Two torques [N m]. */
export type Point = [number, number];

/** A plane of torques at one thrust, with the third torque at zero. Each outline is empty where the plane misses it. */
export interface Region {
  attainable: Point[];
  /** What the allocator delivers as asked, out to its first miss in each direction. */
  delivered: Point[];
}

/** The weaker of the two signs of one torque [N m], with the other two at zero; null where that thrust cannot be held. */
export interface AuthorityPoint {
  thrustN: number;
  attainable: number | null;
  delivered: number | null;
}

const RAYS = 240;
const THRUST_LEVELS = 61;
/** An allocator's region need not be convex, so a ray is walked in this many steps before the first miss is closed in on. */
const STRIDES = 8;

/** Slices through the attainable set and through the part of it that one allocator serves. */
export class RegionProbe {
  private readonly allocator: Allocator;
  private readonly ray: ZonotopeRay;
  private readonly axisScale: number[];
  /** Of the sound vehicle [N]. */
  private readonly thrustRange: [number, number];

  constructor(vehicle: Vehicle, health: Health, allocator: Allocator) {
    this.allocator = allocator;
    this.ray = new ZonotopeRay(authorityOf(vehicle, health));
    this.axisScale = axisScaleOf(authorityOf(vehicle));
    this.thrustRange = thrustRangeOf(vehicle);
  }

  /** `across` and `up` are axes of the wrench, from 1 to 3. */
  region(thrust: number, across: number, up: number): Region {
    const directions = range(RAYS).map((index) => {
      const angle = (2 * Math.PI * index) / RAYS;
      return this.axisScale.map(
        (size, axis) => size * (axis === across ? Math.cos(angle) : axis === up ? Math.sin(angle) : 0),
      );
    });
    const edgeFrom = (origin: number[]): number[] => directions.map((direction) => this.ray.shoot(direction, origin));
    const outline = (origin: number[], reaches: number[]): Point[] =>
      directions
        .map((direction, k): Point => [
          origin[across] + reaches[k] * direction[across],
          origin[up] + reaches[k] * direction[up],
        ])
        .filter(([x, y]) => Number.isFinite(x + y));
    const level = [thrust, 0, 0, 0];
    const reaches = edgeFrom(level);
    const edge = outline(level, reaches);
    if (edge.length === 0) return { attainable: [], delivered: [] };
    // After a failure, zero torque may lie on the edge or outside: look again from the middle of what was seen.
    const middle = level.slice();
    [middle[across], middle[up]] = [0, 1].map((k) => sum(edge.map((point) => point[k])) / edge.length);
    const origin = reaches.every((reach) => reach > 1e-3) ? level : middle;
    const start = [origin, level].find((wrench) => meets(this.allocator, wrench, this.axisScale));
    return {
      attainable: outline(origin, edgeFrom(origin)),
      delivered: start
        ? outline(
            start,
            edgeFrom(start).map((reach, k) => this.served(start, directions[k], reach)),
          )
        : [],
    };
  }

  authority(axis: number): AuthorityPoint[] {
    const directions = [1, -1].map((sign) => range(4).map((other) => (other === axis ? sign : 0)));
    return linspace(...this.thrustRange, THRUST_LEVELS).map((thrustN) => {
      const level = [thrustN, 0, 0, 0];
      const reaches = directions.map((direction) => this.ray.shoot(direction, level));
      if (Math.min(...reaches) < -1e-9 * this.axisScale[axis]) return { thrustN, attainable: null, delivered: null };
      const delivered = meets(this.allocator, level, this.axisScale)
        ? Math.min(...directions.map((direction, k) => this.served(level, direction, reaches[k])))
        : null;
      return { thrustN, attainable: Math.max(0, Math.min(...reaches)), delivered };
    });
  }

  /** How far along `direction` the allocator keeps up, to at most `reach`. */
  private served(origin: number[], direction: number[], reach: number): number {
    if (!(reach > 0)) return 0;
    const holds = (distance: number): boolean =>
      meets(
        this.allocator,
        origin.map((entry, axis) => entry + distance * direction[axis]),
        this.axisScale,
      );
    const miss = range(STRIDES).find((stride) => !holds((reach * (stride + 1)) / STRIDES));
    return miss === undefined ? reach : bisect(holds, (reach * miss) / STRIDES, (reach * (miss + 1)) / STRIDES, 9);
  }
}

/** The least and the greatest upward thrust of the sound vehicle [N]. */
export function thrustRangeOf(vehicle: Vehicle): [number, number] {
  const authority = authorityOf(vehicle);
  return [0 - support(authority, [-1, 0, 0, 0]), support(authority, [1, 0, 0, 0])];
}
