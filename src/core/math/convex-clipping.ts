import { inner } from './orthonormal-basis.ts';
import type { HalfSpace } from './polytope.ts';
import { cross, dot, length, subtract, unit, type Vec3 } from './vec3.ts';

export type Point2 = [number, number];
/** Convex, corner by corner from the first axis towards the second. Empty for the empty set. */
export type Polygon = Point2[];

export const rectangle = (left: number, right: number, bottom: number, top: number): Polygon => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** Cuts a flat convex outline, in any dimension, by one half-space (Sutherland and Hodgman). Adds new corners to `cuts`. */
function clipOutline<P extends number[]>(corners: P[], { normal, offset }: HalfSpace, cuts?: P[]): P[] {
  if (corners.every((corner) => inner(corner, normal) <= offset)) return corners;
  const heights = corners.map((corner) => inner(corner, normal) - offset);
  const kept: P[] = [];
  corners.forEach((corner, index) => {
    const next = (index + 1) % corners.length;
    if (heights[index] <= 0) kept.push(corner);
    if (heights[index] <= 0 === heights[next] <= 0) return;
    const share = heights[index] / (heights[index] - heights[next]);
    const cut = corner.map((value, k) => value + share * (corners[next][k] - value)) as P;
    kept.push(cut);
    cuts?.push(cut);
  });
  return kept;
}

/** Drops each corner that is within `tolerance`, on every axis, of the one before it. */
function withoutRepeats<P extends number[]>(corners: P[], tolerance: readonly number[]): P[] {
  const kept = corners.filter((corner, index) => {
    const previous = corners.at(index - 1) ?? corner;
    return corner.some((value, k) => Math.abs(value - previous[k]) > tolerance[k]);
  });
  return kept.length > 0 ? kept : corners.slice(0, 1);
}

/** Of the size of the shape that is being cut. */
const SAME_CORNER = 1e-8;

export function clipPolygon(polygon: Polygon, halfPlanes: Iterable<HalfSpace>): Polygon {
  const tolerance = [0, 1].map((k) => SAME_CORNER * Math.max(...polygon.map((corner) => Math.abs(corner[k]))));
  let corners = polygon;
  for (const halfPlane of halfPlanes) corners = clipOutline(corners, halfPlane);
  return withoutRepeats(corners, tolerance);
}

export function intersectPolygons(a: Polygon, b: Polygon): Polygon {
  if (b.length < 3) return [];
  const edges = b.map(([x, y], index): HalfSpace => {
    const [nextX, nextY] = b[(index + 1) % b.length];
    return { normal: [nextY - y, x - nextX], offset: (nextY - y) * x + (x - nextX) * y };
  });
  return clipPolygon(a, edges);
}

export function polygonArea(polygon: Polygon): number {
  return polygon.reduce((total, [x, y], index) => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length];
    return total + (x * nextY - y * nextX) / 2;
  }, 0);
}

/** The mean of the corners, which lies inside. */
export function middleOf<P extends number[]>(corners: readonly P[]): P {
  return corners[0].map((_, k) => corners.reduce((total, corner) => total + corner[k], 0) / corners.length) as P;
}

/** The faces, each anticlockwise seen from outside, of what the half-spaces leave of the cube from -1 to 1. */
export function clipCube(halfSpaces: Iterable<HalfSpace>): Vec3[][] {
  let faces = [0, 1, 2].flatMap((axis) =>
    [1, -1].map((side) =>
      rectangle(-1, 1, -1, 1).map(([u, v]) => [0, 1, 2].map((k) => [side, side * u, v][(k - axis + 3) % 3]) as Vec3),
    ),
  );
  for (const halfSpace of halfSpaces) {
    const normal = halfSpace.normal as Vec3;
    // A plane that only grazes the solid, as the many that meet at a corner of a symmetric one do, is passed over.
    const beyond = halfSpace.offset + SAME_CORNER * length(normal);
    if (faces.every((face) => face.every((corner) => dot(corner, normal) <= beyond))) continue;
    const cuts: Vec3[] = [];
    faces = faces.map((face) => clipOutline(face, halfSpace, cuts));
    if (cuts.length > 0) faces.push(orderedAbout(cuts, normal));
    faces = faces
      .map((face) => withoutRepeats(face, [SAME_CORNER, SAME_CORNER, SAME_CORNER]))
      .filter((face) => face.length >= 3);
  }
  return faces;
}

function orderedAbout(corners: Vec3[], normal: Vec3): Vec3[] {
  const middle = middleOf(corners);
  const first = unit(cross(normal, Math.abs(normal[0]) < 0.7 * length(normal) ? [1, 0, 0] : [0, 1, 0]));
  const second = cross(unit(normal), first);
  const angleOf = (corner: Vec3): number => {
    const spoke = subtract(corner, middle);
    return Math.atan2(dot(spoke, second), dot(spoke, first));
  };
  return corners.toSorted((a, b) => angleOf(a) - angleOf(b));
}
