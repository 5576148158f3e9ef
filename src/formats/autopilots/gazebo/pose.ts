import { add, radians, rotate, scale, transform, unit, type Mat3, type Vec3 } from '../../../core/math/index.ts';

/** Between body axes (y right, z down) and Gazebo's (y left, z up), either way. */
export const flipAxes = ([x, y, z]: Vec3): Vec3 => [x, 0 - y, 0 - z];

/** A frame within another: its origin, and its three unit axes. */
export interface Pose {
  origin: Vec3;
  axes: [x: Vec3, y: Vec3, z: Vec3];
}

const [X, Y, Z]: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
export const IDENTITY_POSE: Pose = { origin: [0, 0, 0], axes: [X, Y, Z] };

const turned = (origin: Vec3, turn: (axis: Vec3) => Vec3): Pose => ({ origin, axes: [turn(X), turn(Y), turn(Z)] });

/** From "x y z roll pitch yaw", the turns being about the fixed axes in that order, or from "x y z qx qy qz qw". */
export function poseOf([x, y, z, ...turn]: number[], inDegrees: boolean): Pose {
  if (turn.length === 4) {
    const vector = turn.slice(0, 3) as Vec3;
    const angle = 2 * Math.atan2(Math.hypot(...vector), turn[3]);
    return turned([x, y, z], (axis) => (Math.hypot(...vector) === 0 ? axis : rotate(axis, unit(vector), angle)));
  }
  const [roll, pitch, yaw] = inDegrees ? turn.map(radians) : turn;
  return turned([x, y, z], (axis) => rotate(rotate(rotate(axis, X, roll), Y, pitch), Z, yaw));
}

/** A direction given in `pose`'s axes, in those of its parent. */
export const directionIn = ({ axes }: Pose, [x, y, z]: Vec3): Vec3 =>
  add(add(scale(axes[0], x), scale(axes[1], y)), scale(axes[2], z));

/** `inner`, which is given within `outer`, in `outer`'s parent. */
export const compose = (outer: Pose, inner: Pose): Pose => ({
  origin: add(outer.origin, directionIn(outer, inner.origin)),
  axes: inner.axes.map((axis) => directionIn(outer, axis)) as Pose['axes'],
});

/** Roll and pitch that bring a link's z axis onto this unit vector. */
export const rollAndPitchOf = ([x, y, z]: Vec3): [number, number] => [
  Math.atan2(-y, Math.hypot(x, z)),
  Math.atan2(x, z),
];

/** A rigid part: its mass [kg], its centre [m] and its inertia tensor about that centre [kg m²]. */
export interface Body {
  mass: number;
  centre: Vec3;
  inertia: Mat3;
}

const tensor = (entry: (row: number, column: number) => number): Mat3 =>
  [0, 1, 2].map((row) => [0, 1, 2].map((column) => entry(row, column))) as Mat3;

export const sphereInertia = (moment: number): Mat3 => tensor((row, column) => (row === column ? moment : 0));

/** A tensor given in `pose`'s axes, in those of its parent. */
export function inertiaIn({ axes }: Pose, inertia: Mat3): Mat3 {
  const rows = tensor((row, column) => axes[column][row]);
  return tensor((row, column) => transform(rows, transform(inertia, rows[column]))[row]);
}

/** The bodies as one, by the parallel-axis theorem. One of negative mass and inertia is taken away. */
export function joinBodies(bodies: readonly Body[]): Body {
  const mass = bodies.reduce((total, body) => total + body.mass, 0);
  const centre = bodies.reduce<Vec3>((total, body) => add(total, scale(body.centre, body.mass / mass)), [0, 0, 0]);
  const inertia = tensor((row, column) =>
    bodies.reduce((total, body) => {
      const offset = add(body.centre, scale(centre, -1));
      const square = row === column ? Math.hypot(...offset) ** 2 : 0;
      return total + body.inertia[row][column] + body.mass * (square - offset[row] * offset[column]);
    }, 0),
  );
  return { mass, centre, inertia };
}
