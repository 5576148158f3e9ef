import { z } from 'zod';
import {
  clamp,
  cross,
  invertColumns,
  invertSymmetric,
  range,
  scale,
  transform,
  type Polygon,
  type Vec3,
} from '../../math/index.ts';
import { between, InputError, vector } from '../../common/index.ts';
import { hoverTrim, wrenchColumn, type Vehicle } from '../../vehicle/index.ts';
import { GimbalCluster, type Gimbal, type Reach } from './gimbal-cluster.ts';

export const gimbalOptionsSchema = z.strictObject({
  favoured: z.enum(['all', 'pitch-yaw']).default('all'),
  /** Roll, pitch and yaw acceleration [rad/s²] to share out. */
  command: vector(between(-1e6, 1e6)).optional(),
});

type BySet<T> = Record<'attainable' | 'mixer' | 'augmented', T>;

export interface Deflection {
  angleRad: number;
  sideAngleRad: number;
  /** Above 1 is beyond the gimbal's ellipse. */
  limitUsed: number;
}

export interface GimbalReport {
  name: string;
  /** The gimballed rotors, numbered from 1. */
  rotors: number[];
  /** Of the angular accelerations that each set holds [(rad/s²)³]. */
  volumes: BySet<number>;
  /** Shares of the attainable volume. */
  efficiency: Omit<BySet<number>, 'attainable'>;
  /** Cuts through zero; `axes` are 0 for roll, 1 for pitch and 2 for yaw. */
  slices: ({ axes: [number, number] } & BySet<Polygon>)[];
  /** For the command, if one was given: one deflection per gimbal. */
  allocation: ({ isAttainable: boolean } & Omit<BySet<Deflection[]>, 'attainable'>) | null;
}

export const hasGimbals = ({ rotors }: Vehicle): boolean => rotors.some(({ servo }) => servo?.sideLimit);

const PLANES: [number, number][] = [
  [0, 1],
  [0, 2],
  [1, 2],
];
const SLICE_POINTS = 120;

/**
 * What the gimbals alone can do, each rotor held at its hover thrust. A deflection is the sine of its angle, the share
 * of the thrust that is turned sideways. As in the paper, the thrust that this takes from the rotor's axis is ignored.
 */
export function gimbalReport(vehicle: Vehicle, options: z.input<typeof gimbalOptionsSchema> = {}): GimbalReport {
  const { favoured, command } = gimbalOptionsSchema.parse(options);
  const gimbals = gimbalsOf(vehicle);
  const cluster = new GimbalCluster(gimbals, favoured);
  const bySet = <T>(find: (reach: Reach) => T): BySet<T> => ({
    attainable: find(cluster.attainableReach),
    mixer: find(cluster.mixerReach),
    augmented: find(cluster.augmentedReach),
  });
  const volumes = bySet((reach) => cluster.volume(reach));
  const angles = (deflections: number[]): Deflection[] =>
    cluster.limitsUsed(deflections).map((limitUsed, i) => {
      const [towards, side] = deflections.slice(2 * i, 2 * i + 2);
      const sine = Math.hypot(towards, side);
      const stretch = sine > 0 ? Math.asin(Math.min(1, sine)) / sine : 0;
      const rounded = (value: number): number => (Math.abs(value) < 1e-12 ? 0 : stretch * value);
      return { angleRad: rounded(towards), sideAngleRad: rounded(side), limitUsed };
    });
  return {
    name: vehicle.design.name,
    rotors: gimbals.map(({ rotor }) => rotor),
    volumes,
    efficiency: {
      mixer: clamp(volumes.mixer / volumes.attainable, 0, 1),
      augmented: clamp(volumes.augmented / volumes.attainable, 0, 1),
    },
    slices: PLANES.map((axes) => ({ axes, ...bySet((reach) => sliceOf(reach, axes, cluster.attainableReach)) })),
    allocation: command
      ? {
          isAttainable: command.every((entry) => entry === 0) || cluster.attainableReach(command) >= 1,
          mixer: angles(cluster.mixed(command)),
          augmented: angles(cluster.augmented(command)),
        }
      : null,
  };
}

function gimbalsOf(vehicle: Vehicle): (Gimbal & { rotor: number })[] {
  if (!hasGimbals(vehicle)) throw new InputError('No rotor is on a gimbal. Give a servo a second axis (sideLimitRad).');
  const trim = hoverTrim(vehicle) ?? hoverTrim(vehicle, undefined, 3);
  if (!trim) throw new InputError('The gimbals are judged at hover thrust, and this vehicle cannot hover.');
  const inverseInertia = invertSymmetric(vehicle.inertia_B);
  const gimbals = vehicle.rotors.flatMap((rotor, index): (Gimbal & { rotor: number })[] => {
    const { axis_B, servo } = rotor;
    if (!servo?.sideLimit) return [];
    const column = (direction_B: Vec3): Vec3 =>
      scale(transform(inverseInertia, wrenchColumn(rotor, direction_B).slice(1, 4) as Vec3), trim.thrusts[index]);
    const sine = (limit: number): number => Math.sin(Math.min(limit, Math.PI / 2));
    return [
      {
        rotor: index + 1,
        columns: [column(servo.towards_B), column(cross(axis_B, servo.towards_B))],
        limits: [sine(servo.limit), sine(servo.sideLimit)],
      },
    ];
  });
  if (invertColumns(gimbals.flatMap(({ columns }) => columns)).rank < 3) {
    throw new InputError('The gimbals alone cannot make roll, pitch and yaw. That takes at least two, set apart.');
  }
  return gimbals;
}

/** The directions are spread by the attainable set's width on each axis, so that a narrow set is drawn as finely. */
function sliceOf(reach: Reach, [across, up]: [number, number], attainable: Reach): Polygon {
  const inPlane = (x: number, y: number): Vec3 => range(3).map((k) => (k === across ? x : k === up ? y : 0)) as Vec3;
  const [width, height] = [attainable(inPlane(1, 0)), attainable(inPlane(0, 1))];
  return range(SLICE_POINTS).map((index) => {
    const angle = (2 * Math.PI * index) / SLICE_POINTS;
    const [x, y] = [width * Math.cos(angle), height * Math.sin(angle)];
    const size = reach(inPlane(x, y));
    return [size * x, size * y];
  });
}
