import { bisect, clipPolygon, halfSpacesOf, inner, rectangle, type Polygon } from '../../math/index.ts';
import { authorityOf, hoverWrench, type Health, type Vehicle } from '../../vehicle/index.ts';
import { acaiTolerance } from '../acai.ts';
import { AXES_OF, holds, type Level } from '../margins.ts';

/** The least health that `rotor` may fall to with the others at `health`: 0 if it may stop, null if 1 is not enough. */
export function leastHealth(vehicle: Vehicle, health: Health, level: Level, rotor: number): number | null {
  const holdsAt = (share: number): boolean => holds(vehicle, health.with(rotor, share), level);
  return holdsAt(0) ? 0 : holdsAt(1) ? bisect(holdsAt, 1, 0, 30) : null;
}

/**
 * The part of the unit square of two rotors' healths in which `level` holds, with the others at `health` (Du et al.
 * 2015, Fig. 4). Wear shortens a column without turning it, so the facet normals stay, and the reach along each is
 * linear in the healths. The region is therefore a polygon, and needs no grid.
 */
export function healthRegion(vehicle: Vehicle, health: Health, level: Level, pair: readonly [number, number]): Polygon {
  const axes = AXES_OF[level];
  const authority = authorityOf(vehicle, health.with(pair[0], 1).with(pair[1], 1), axes);
  const { columns, rotorOf, lower, upper } = authority;
  const hover = hoverWrench(vehicle, axes);
  const tolerance = acaiTolerance(authority, hover);
  const halfPlanes = halfSpacesOf(authority, axes).map(({ normal, offset }) => {
    const reaches = pair.map((rotor) =>
      columns.reduce((total, column, i) => {
        const along = rotorOf[i] === rotor ? inner(column, normal) : 0;
        return total + along * (along > 0 ? upper[i] : lower[i]);
      }, 0),
    );
    return {
      normal: [-reaches[0], -reaches[1]],
      offset: offset - reaches[0] - reaches[1] - inner(normal, hover) - tolerance,
    };
  });
  return clipPolygon(rectangle(0, 1, 0, 1), halfPlanes);
}
