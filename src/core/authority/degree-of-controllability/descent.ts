import { ZonotopeRay } from '../../math/index.ts';
import { AXES, type Plane, type RecoveryRegion } from './region.ts';
import { alignedSeeds, areTwins, nearestThrustFacet } from './seeds.ts';

/** Only a guard against rounding: a descent takes two to five shots. */
const MOST_SHOTS = 50;
/** A facet counts as nearer when it gains this share. */
const LEAST_GAIN = 1e-11;

/** The nearest facet that descent from the best seeds finds. Null when the region is flat. */
export function nearestByDescent(region: RecoveryRegion): Plane | null {
  const ray = new ZonotopeRay(region.generators(), region.size);
  if (ray.rank < region.size) return null;
  // Few steps make large facets, which the seeds rank less surely, and small linear programmes: so try more.
  const seeds = alignedSeeds(region, Math.max(6, Math.round(100 / region.steps)));
  const doubt = region.steps >= 6 && isEven(region) ? 3 / region.steps ** 2 : 0.2 + 1.5 / region.steps;
  const worthTrying = (1 + doubt) * (seeds[0]?.distance ?? 0);
  let nearest = nearestThrustFacet(region);
  for (const seed of seeds) {
    if (seed.distance > worthTrying) break;
    const plane = descend(region, ray, seed);
    if (!nearest || plane.distance < nearest.distance) nearest = plane;
  }
  return nearest;
}

/**
 * Like rotors, whose four axes are independent of each other. The nearest facet then belongs to one manoeuvre, so a
 * seed errs only by the coarseness of the steps and of its own ratios.
 */
function isEven(region: RecoveryRegion): boolean {
  const { columns } = region;
  for (let axis = 1; axis < AXES; axis++) {
    for (let other = 0; other < axis; other++) {
      if (Math.abs(columns.reduce((total, column) => total + column[axis] * column[other], 0)) > 1e-9) return false;
    }
  }
  return columns.every((_, input) => areTwins(region, input, 0));
}

/**
 * The perpendicular from hover to a supporting plane leaves the region through a facet that is no further away.
 * Repeating that reaches a facet that holds the foot of its own perpendicular. The descent ends there unless a
 * neighbouring facet is nearer still.
 */
export function descend(region: RecoveryRegion, ray: ZonotopeRay, start: Plane): Plane {
  let plane = start;
  for (let shot = 0; shot < MOST_SHOTS; shot++) {
    const perpendicular = region.perpendicular(plane.direction);
    const reach = shot === 0 ? ray.shoot(perpendicular, undefined, plane.direction) : ray.turn(perpendicular);
    if (reach === -Infinity) break;
    const distance = region.distance(ray.normal);
    const gain = 1 - distance / plane.distance;
    if (gain > 0) plane = { distance, direction: Array.from(ray.normal) };
    if (gain > LEAST_GAIN || shot === 0) continue;
    const neighbour = nearerNeighbour(region, ray, plane.distance * (1 - LEAST_GAIN));
    if (!neighbour) break;
    plane = neighbour;
  }
  return plane;
}

/** Swings the last shot's plane both ways about each ridge, until it meets another generator. */
function nearerNeighbour(region: RecoveryRegion, ray: ZonotopeRay, toBeat: number): Plane | null {
  const { normal } = ray;
  const heights: number[] = [];
  const rates: number[] = [];
  const hinge: number[] = [];
  const swung: number[] = [];
  region.heights(normal, heights);
  const onPlane = 1e-9 * heights.reduce((most, height) => Math.max(most, Math.abs(height)), 0);
  let nearest: Plane | null = null;
  for (let place = 1; place < region.size; place++) {
    ray.hinge(place, hinge);
    region.heights(hinge, rates);
    // The inverses of the least swing each way.
    let forwards = 0;
    let backwards = 0;
    for (let j = 0; j < heights.length; j++) {
      if (Math.abs(heights[j]) <= onPlane) continue;
      const closing = -rates[j] / heights[j];
      if (closing > forwards) forwards = closing;
      else if (closing < backwards) backwards = closing;
    }
    for (const closing of [forwards, backwards]) {
      if (closing === 0) continue;
      for (let k = 0; k < region.size; k++) swung[k] = normal[k] + hinge[k] / closing;
      const distance = region.distance(swung);
      if (distance < (nearest?.distance ?? toBeat)) nearest = { distance, direction: swung.slice() };
    }
  }
  return nearest;
}
