import { clipPolygon, rectangle, type Polygon } from '../math/convex-clipping.ts';
import { inner } from '../math/orthonormal-basis.ts';
import type { HalfSpace } from '../math/polytope.ts';
import { halfSpacesOf } from '../math/zonotope.ts';
import { authorityOf, hoverWrench, type Health } from '../vehicle/effectiveness.ts';
import type { Vehicle } from '../vehicle/vehicle.ts';
import { acaiTolerance } from './acai.ts';
import { AXES_OF, type Level } from './margins.ts';

/**
 * The healths at which `level` holds, as half-spaces with one dimension per rotor. Wear shortens a column without
 * turning it, so the facet normals stay, and the reach along each is linear in the healths: the region is a polytope.
 */
export function healthConstraints(vehicle: Vehicle, level: Level): HalfSpace[] {
  const axes = AXES_OF[level];
  const authority = authorityOf(vehicle, undefined, axes);
  const { columns, rotorOf, lower, upper } = authority;
  const hover = hoverWrench(vehicle, axes);
  const tolerance = acaiTolerance(authority, hover);
  return halfSpacesOf(authority, axes).flatMap(({ normal }) => {
    const needed = inner(normal, hover) + tolerance;
    // Hover is on the safe side of this plane even with no rotors at all.
    if (needed < 0) return [];
    const perHealth = vehicle.rotors.map(() => 0);
    columns.forEach((column, i) => {
      const along = inner(column, normal);
      perHealth[rotorOf[i]] -= along * (along > 0 ? upper[i] : lower[i]);
    });
    return { normal: perHealth, offset: -needed };
  });
}

/** The constraints on the healths of `free` rotors, with the others at `health`. */
function restrict(constraints: readonly HalfSpace[], health: Health, free: readonly number[]): HalfSpace[] {
  const fixed = health.map((share, rotor) => (free.includes(rotor) ? 0 : share));
  return constraints.map(({ normal, offset }) => ({
    normal: free.map((rotor) => normal[rotor]),
    offset: offset - inner(normal, fixed),
  }));
}

/** The least health that `rotor` may fall to with the others at `health`: 0 if it may stop, null if 1 is not enough. */
export function leastHealth(constraints: readonly HalfSpace[], health: Health, rotor: number): number | null {
  let least = 0;
  for (const { normal, offset } of restrict(constraints, health, [rotor])) {
    if (offset < 0) least = Math.max(least, -offset / Math.abs(normal[0]));
  }
  return least <= 1 ? least : null;
}

/** The controllable part of the unit square of two rotors' healths, with the others at `health` (Du et al., Fig. 4). */
export function healthRegion(
  constraints: readonly HalfSpace[],
  health: Health,
  first: number,
  second: number,
): Polygon {
  return clipPolygon(rectangle(0, 1, 0, 1), restrict(constraints, health, [first, second]));
}
