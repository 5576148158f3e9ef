import { ZonotopeRay } from '../../math/zonotope-ray.ts';
import type { Plane, RecoveryRegion } from './region.ts';
import { alignedSeeds, nearestThrustFacet } from './seeds.ts';

export const TUNE = { most: 6, within: 1.3 };
const MOST_SHOTS = 50;

/** The nearest facet that descent from the best seeds finds. Null when the region is flat. */
export function nearestByDescent(region: RecoveryRegion): Plane | null {
  const ray = new ZonotopeRay(region.generators(), region.size);
  if (ray.rank < region.size) return null;
  const seeds = alignedSeeds(region, TUNE.most);
  let nearest = nearestThrustFacet(region);
  for (const seed of seeds) {
    if (seed.distance > TUNE.within * seeds[0].distance) break;
    const plane = descend(region, ray, seed);
    if (!nearest || plane.distance < nearest.distance) nearest = plane;
  }
  return nearest;
}

/**
 * The perpendicular from hover to a supporting plane leaves the region through a facet that is no further away.
 * Repeating that ends on a facet that holds the foot of its own perpendicular.
 */
export function descend(region: RecoveryRegion, ray: ZonotopeRay, start: Plane): Plane {
  let plane = start;
  for (let shot = 0; shot < MOST_SHOTS; shot++) {
    const perpendicular = region.perpendicular(plane.direction);
    const reach = shot === 0 ? ray.shoot(perpendicular, undefined, plane.direction) : ray.turn(perpendicular);
    if (reach === -Infinity) break;
    const direction = Array.from(ray.normal);
    const distance = region.distance(direction);
    const gain = 1 - distance / plane.distance;
    if (gain > 0) plane = { distance, direction };
    if (!(gain > 1e-12) && shot > 0) break;
  }
  return plane;
}
