import {
  add,
  bisect,
  clipPolygon,
  halfSpacesOf,
  length,
  middleOf,
  rectangle,
  sliceHalfSpaces,
  subtract,
  type Point2,
  type Polygon,
} from '../../math/index.ts';
import { authorityOf, hoverWrench, weightOf, type Health, type Vehicle } from '../../vehicle/index.ts';
import { acaiTolerance } from '../acai.ts';
import { AXES_OF, holds, type Level } from '../margins.ts';

/** The vehicle with its centre of mass moved forward and to the right [m]. Its inertia is left as it was. */
export function withCentreMoved(vehicle: Vehicle, [forward, right]: Point2): Vehicle {
  return {
    ...vehicle,
    centreOfMass: add(vehicle.centreOfMass, [forward, right, 0]),
    rotors: vehicle.rotors.map((rotor) => ({ ...rotor, position_B: subtract(rotor.position_B, [forward, right, 0]) })),
  };
}

/** Reversible rotors can balance a load outside the frame, but no search goes further out than this [m]. */
const farthest = (vehicle: Vehicle): number =>
  10 * Math.max(0.01, ...vehicle.rotors.map((rotor) => length(rotor.position_B)));

const POINTS_PER_EDGE = 4;

/**
 * Where the centre of mass may lie for `level` to hold, as [forward, right] from where it is now [m]. Empty if nowhere.
 *
 * A load off centre is a roll and a pitch torque, so this is a slice of the attainable set. Where tilted rotors leave
 * a side force, moving the centre changes yaw as well and bends the edges; points along them are then found by bisection.
 */
export function centreOfMassRegion(vehicle: Vehicle, health: Health | undefined, level: Level): Polygon {
  const axes = AXES_OF[level];
  const authority = authorityOf(vehicle, health, axes);
  const hover = hoverWrench(vehicle, axes);
  const perMetre = [
    [0, 0, weightOf(vehicle), 0],
    [0, -weightOf(vehicle), 0, 0],
  ];
  const far = farthest(vehicle);
  const halfPlanes = sliceHalfSpaces(halfSpacesOf(authority, axes), hover, perMetre, acaiTolerance(authority, hover));
  const slice = clipPolygon(rectangle(-far, far, -far, far), halfPlanes);
  if (slice.length < 3) return [];
  const upright = vehicle.rotors.every(({ axis_B, servo }) => !servo && axis_B[0] === 0 && axis_B[1] === 0);
  if (upright || level === 'no-yaw') return slice;

  const holdsAt = (point: Point2): boolean => holds(withCentreMoved(vehicle, point), health, level);
  const inside = [middleOf(slice), [0, 0] as Point2].find(holdsAt);
  if (!inside) return [];
  const between = (a: Point2, b: Point2, share: number): Point2 => [
    a[0] + share * (b[0] - a[0]),
    a[1] + share * (b[1] - a[1]),
  ];
  const count = Math.min(POINTS_PER_EDGE * slice.length, 64);
  return Array.from({ length: count }, (_, index) => {
    const along = (index * slice.length) / count;
    const edge = Math.floor(along);
    const guess = between(slice[edge], slice[(edge + 1) % slice.length], along - edge);
    return between(
      inside,
      guess,
      bisect((share) => holdsAt(between(inside, guess, share)), 0, 4, 14),
    );
  });
}

/** How far the centre of mass may move each way [m]. */
export interface CentreOfMassLimits {
  forward: number;
  back: number;
  left: number;
  right: number;
}

/** `level` must hold. */
export function centreOfMassLimits(vehicle: Vehicle, health: Health | undefined, level: Level): CentreOfMassLimits {
  const towards = (forward: number, right: number): number =>
    bisect(
      (shift) => holds(withCentreMoved(vehicle, [shift * forward, shift * right]), health, level),
      0,
      farthest(vehicle),
      26,
    );
  return { forward: towards(1, 0), back: towards(-1, 0), left: towards(0, -1), right: towards(0, 1) };
}
