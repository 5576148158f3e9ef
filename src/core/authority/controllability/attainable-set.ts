import {
  clipCube,
  clipPolygon,
  halfSpacesOf,
  range,
  rectangle,
  sliceHalfSpaces,
  support,
  type Polygon,
  type Vec3,
} from '../../math/index.ts';
import type { Authority } from '../../vehicle/index.ts';

/** Sections of a four-axis attainable set, in N and N m. Each is empty where the set does not reach. */
export interface AttainableSections {
  /** [roll, pitch] at the given thrust, with no yaw torque. */
  rollPitch: Polygon;
  /** [roll, pitch] at the given thrust, whatever the yaw torque. */
  rollPitchAnyYaw: Polygon;
  /** [yaw, thrust] with no roll or pitch torque. */
  yawThrust: Polygon;
  /** The faces of the solid of [roll, pitch, yaw] at the given thrust. */
  torques: Vec3[][];
}

/** Keeps a flat set as a sliver that can be drawn, where rounding might leave nothing. Of the slice's size. */
const THICKNESS = 1e-6;

/** The slices come from the facet description of Demenkov, "Geometric algorithms for input constrained systems" (2007). */
export function attainableSections(authority: Authority, thrust: number): AttainableSections {
  const unitOn = (axis: number, size: number): number[] => range(4).map((k) => (k === axis ? size : 0));
  // Cutting happens in a cube, so that the weak yaw axis is treated as accurately as the others.
  const extents = range(4).map(
    (axis) => 1.01 * Math.max(support(authority, unitOn(axis, 1)), support(authority, unitOn(axis, -1)), 1e-9),
  );
  const scaled = (axes: number): Authority => ({
    ...authority,
    columns: authority.columns.map((column) => range(axes).map((axis) => column[axis] / extents[axis])),
  });
  const [withYaw, withoutYaw] = [halfSpacesOf(scaled(4), 4), halfSpacesOf(scaled(3), 3)];
  const cut = (halfSpaces: typeof withYaw, level: number, axes: number[]): typeof withYaw =>
    sliceHalfSpaces(
      halfSpaces,
      unitOn(0, level / extents[0]),
      axes.map((axis) => unitOn(axis, 1)),
      -THICKNESS,
    );
  const slice = (halfSpaces: typeof withYaw, level: number, across: number, up: number): Polygon =>
    clipPolygon(rectangle(-1, 1, -1, 1), cut(halfSpaces, level, [across, up])).map(([x, y]) => [
      x * extents[across],
      y * extents[up],
    ]);
  return {
    rollPitch: slice(withYaw, thrust, 1, 2),
    rollPitchAnyYaw: slice(withoutYaw, thrust, 1, 2),
    yawThrust: slice(withYaw, 0, 3, 0),
    torques: clipCube(cut(withYaw, thrust, [1, 2, 3])).map((face) =>
      face.map(([roll, pitch, yaw]): Vec3 => [roll * extents[1], pitch * extents[2], yaw * extents[3]]),
    ),
  };
}
