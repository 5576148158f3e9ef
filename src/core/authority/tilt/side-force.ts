import { acaiTolerance } from '../acai.ts';
import { clipPolygon, inner, rectangle, sum, ZonotopeRay, type HalfSpace, type Polygon } from '../../math/index.ts';
import { authorityOf, hoverWrench, type Health, type Vehicle } from '../../vehicle/index.ts';

/** The horizontal forces that can be made while level, with the weight carried and no torque. */
export interface SideForce {
  /** In every direction, and in the best one. */
  leastN: number;
  greatestN: number;
  /** Corners as [forward, right]. */
  outlineN: Polygon;
}

/** Of the weight: what a lean of 4° gives. A vehicle with less is canted for the sake of yaw, and leans to move. */
export const USEFUL_SIDE_FORCE = 0.07;

const MOST_ROUNDS = 12;

/** Null unless the vehicle is fully actuated: level hover lies strictly inside its six-axis attainable set. */
export function sideForceOf(vehicle: Vehicle, health?: Health): SideForce | null {
  const authority = authorityOf(vehicle, health, 6);
  const hover = hoverWrench(vehicle, 6);
  const ray = new ZonotopeRay(authority, 6);
  const negligible = acaiTolerance(authority, hover);
  // The set is convex, so hover is inside it if there is room both ways along every axis.
  const hasRoom = (axis: number, sense: number): boolean =>
    ray.shoot(
      hover.map((_, other) => (other === axis ? sense : 0)),
      hover,
    ) > negligible;
  if (ray.rank < 6 || !hover.every((_, axis) => hasRoom(axis, 1) && hasRoom(axis, -1))) return null;

  // Each corner that lies outside the set is cut off by the facet through which the ray towards it leaves.
  const most = sum(vehicle.rotors.map(({ maxThrust }) => maxThrust));
  const edges: HalfSpace[] = [];
  let outlineN = rectangle(-most, most, -most, most);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const cuts = outlineN.flatMap((corner) => {
      const reach = ray.shoot([0, 0, 0, 0, ...corner], hover);
      const size = Math.hypot(ray.normal[4], ray.normal[5]);
      const normal = [ray.normal[4] / size, ray.normal[5] / size];
      return reach < 1 - 1e-7 ? { normal, offset: reach * inner(normal, corner) } : [];
    });
    if (cuts.length === 0) break;
    edges.push(...cuts);
    outlineN = clipPolygon(outlineN, cuts);
  }
  return {
    leastN: Math.min(...edges.map(({ offset }) => offset)),
    greatestN: Math.max(...outlineN.map((corner) => Math.hypot(...corner))),
    outlineN,
  };
}
