import { bisect, linspace, middleOf, range, support, ZonotopeRay, type Point2 } from '../../math/index.ts';
import { authorityOf, type Authority, type Vehicle } from '../../vehicle/index.ts';
import type { Allocator, AllocatorSetup } from '../allocator.ts';
import { axisScaleOf } from '../../mixers/index.ts';
import { meets } from './test-demands.ts';

/** A plane through the wrenches [N or N m]. Each outline is empty where the plane misses it. */
export interface Region {
  attainable: Point2[];
  /** What the allocator delivers as asked, out to its first miss in each direction. */
  delivered: Point2[];
}

/** The weaker of the two signs of one axis [N or N m], with all but thrust at zero; null where that thrust cannot be held. */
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

  constructor(vehicle: Vehicle, { health, axes }: AllocatorSetup, allocator: Allocator) {
    const sound = authorityOf(vehicle, undefined, axes);
    this.allocator = allocator;
    this.ray = new ZonotopeRay(authorityOf(vehicle, health, axes));
    this.axisScale = axisScaleOf(sound);
    this.thrustRange = axisRanges(sound)[0];
  }

  /** In the plane of the axes `across` and `up`, with every other axis as in the wrench `through`. */
  region(through: readonly number[], across: number, up: number): Region {
    const directions = range(RAYS).map((index) => {
      const angle = (2 * Math.PI * index) / RAYS;
      return this.axisScale.map(
        (size, axis) => size * (axis === across ? Math.cos(angle) : axis === up ? Math.sin(angle) : 0),
      );
    });
    const wrenchAt = ([x, y]: Point2): number[] => through.with(across, x).with(up, y);
    const outline = (from: Point2, limit = (_direction: number[], reach: number) => reach): Point2[] =>
      directions
        .map((direction): Point2 => {
          const reach = limit(direction, this.ray.shoot(direction, wrenchAt(from)));
          return [from[0] + reach * direction[across], from[1] + reach * direction[up]];
        })
        .filter(([x, y]) => Number.isFinite(x + y));
    const edge = outline([0, 0]);
    if (edge.length === 0) return { attainable: [], delivered: [] };
    // After a failure, zero may lie on the edge or outside: look again from the middle of what was seen.
    const middle = middleOf(edge);
    const attainable = outline(middle);
    const halfway = attainable.map(([x, y]): Point2 => [(x + middle[0]) / 2, (y + middle[1]) / 2]);
    const isMet = (point: Point2): boolean => meets(this.allocator, wrenchAt(point), this.axisScale);
    const start = [middle, [0, 0] as Point2, ...halfway].find(isMet);
    const delivered = start && outline(start, (direction, reach) => this.served(wrenchAt(start), direction, reach));
    return { attainable, delivered: delivered ?? [] };
  }

  authority(axis: number): AuthorityPoint[] {
    const directions = [1, -1].map((sign) => this.axisScale.map((_, other) => (other === axis ? sign : 0)));
    return linspace(...this.thrustRange, THRUST_LEVELS).map((thrustN) => {
      const level = this.axisScale.map((_, other) => (other === 0 ? thrustN : 0));
      const reaches = directions.map((direction) => this.ray.shoot(direction, level));
      const rounding = 1e-9 * this.axisScale[axis];
      const cleaned = (value: number): number => (value > rounding ? value : 0);
      if (Math.min(...reaches) < -rounding) return { thrustN, attainable: null, delivered: null };
      const delivered = meets(this.allocator, level, this.axisScale)
        ? cleaned(Math.min(...directions.map((direction, k) => this.served(level, direction, reaches[k]))))
        : null;
      return { thrustN, attainable: cleaned(Math.min(...reaches)), delivered };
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

/** The least and the greatest that can be made on each axis, whatever the others do. */
export function axisRanges(authority: Authority): [number, number][] {
  const axes = range(authority.axes);
  const reach = (axis: number, sign: number): number =>
    support(
      authority,
      axes.map((other) => (other === axis ? sign : 0)),
    );
  return axes.map((axis) => [0 - reach(axis, -1), reach(axis, 1)]);
}
