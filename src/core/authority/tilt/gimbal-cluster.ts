import { CholeskyDecomposition } from 'ml-matrix';
import {
  add,
  bisect,
  determinant,
  dot,
  inner,
  invertColumns,
  invertSymmetric,
  range,
  scale,
  sum,
  transform,
  type Mat3,
  type Vec3,
} from '../../math/index.ts';

/** A thruster with two deflections, which must stay inside an ellipse. */
export interface Gimbal {
  /** Roll, pitch and yaw acceleration per unit of each deflection. */
  columns: [Vec3, Vec3];
  /** The half-axes of the ellipse. */
  limits: [number, number];
}

/** `pitch-yaw` is the paper's choice: roll is left out of the weights, though it is still met. */
export type Favoured = 'all' | 'pitch-yaw';

/** How far a set reaches from zero, in multiples of a command. */
export type Reach = (command: Vec3) => number;

const DIRECTIONS = 2000;
const REWEIGHTINGS = 50;
const RAY_STEPS = 24;

/**
 * The allocation of Orr and Slegers, "High-Efficiency Thrust Vector Control Allocation" (2014), for gimbals that
 * between them make all three angular accelerations. Deflections come as two numbers for each gimbal in turn.
 */
export class GimbalCluster {
  /** P of their equations 19 and 20: one row for each deflection. */
  readonly mixer: Vec3[];
  private readonly gimbals: readonly Gimbal[];
  /** I - B⁺ B. */
  private readonly projector: number[][];
  /** B R Bᵀ of each gimbal: the ellipse of accelerations that it makes. */
  private readonly shapes: Mat3[];

  constructor(gimbals: readonly Gimbal[], favoured: Favoured = 'all') {
    const columns = gimbals.flatMap((gimbal) => gimbal.columns);
    const limits = gimbals.flatMap((gimbal) => gimbal.limits);
    const sizes = columns.map(([roll, pitch, yaw]) => Math.hypot(favoured === 'all' ? roll : 0, pitch, yaw));
    // The paper's weight is infinite for a deflection with no effect on the favoured axes.
    const roots = sizes.map((size, k) => Math.sqrt(limits[k] / Math.max(size, 1e-6 * Math.max(...sizes))));
    const weighted = invertColumns(columns.map((column, k) => scale(column, roots[k]))).rows;
    this.gimbals = gimbals;
    this.mixer = weighted.map((row, k) => scale(row as Vec3, roots[k]));
    this.projector = invertColumns(columns).rows.map((row, i) =>
      columns.map((column, j) => Number(i === j) - inner(row, column)),
    );
    this.shapes = gimbals.map(({ columns: [a, b], limits: [first, second] }) =>
      symmetricMatrix((i, j) => first ** 2 * a[i] * a[j] + second ** 2 * b[i] * b[j]),
    );
  }

  /** For each gimbal; above 1 is beyond its ellipse. */
  limitsUsed(deflections: readonly number[]): number[] {
    return this.gimbals.map(({ limits }, i) =>
      Math.hypot(deflections[2 * i] / limits[0], deflections[2 * i + 1] / limits[1]),
    );
  }

  mixed(command: Vec3): number[] {
    return this.mixer.map((row) => dot(row, command));
  }

  /**
   * Their equation 25: if a gimbal is beyond its limit, every gimbal is scaled to its own, and the part of that change
   * which makes no acceleration is added. It is not a clip, and the result may still be beyond a limit.
   */
  augmented(command: Vec3): number[] {
    const deflections = this.mixed(command);
    const used = this.limitsUsed(deflections);
    if (Math.max(...used) <= 1) return deflections;
    const changes = deflections.map((value, k) => (used[k >> 1] > 0 ? value / used[k >> 1] - value : 0));
    return deflections.map((value, k) => value + inner(this.projector[k], changes));
  }

  readonly mixerReach: Reach = (command) => 1 / Math.max(...this.limitsUsed(this.mixed(command)));

  /** Up to the first command on the ray that breaks a limit. The set is not convex, so its hull would overstate it. */
  readonly augmentedReach: Reach = (command) => {
    const holds = (size: number): boolean => Math.max(...this.limitsUsed(this.augmented(scale(command, size)))) <= 1;
    const from = this.mixerReach(command);
    const step = (this.attainableReach(command) - from) / RAY_STEPS;
    let size = from * (1 + 1e-9);
    if (!holds(size)) return from;
    for (let taken = 0; taken < RAY_STEPS && holds(size + step); taken++) size += step;
    return bisect(holds, size, Math.min(size + step, from + RAY_STEPS * step), 10);
  };

  /** The least support Σ √(nᵀ Q n) over the normals n with n · command = 1, by reweighted least squares. */
  readonly attainableReach: Reach = (command) => {
    let reaches = this.shapes.map(() => 1);
    for (let pass = 0; pass < REWEIGHTINGS; pass++) {
      const floor = 1e-9 * sum(reaches);
      const normal = transform(
        invertSymmetric(this.blend(reaches.map((reach) => 1 / Math.max(reach, floor)))),
        command,
      );
      const before = sum(reaches);
      const size = dot(normal, command);
      reaches = this.shapes.map((shape) => Math.sqrt(Math.max(0, dot(normal, transform(shape, normal)))) / size);
      if (pass > 0 && before - sum(reaches) < 1e-6 * before) break;
    }
    return sum(reaches);
  };

  /** Of a set that holds zero and is seen whole from it [(rad/s²)³]. */
  volume(reach: Reach): number {
    // The directions are spread evenly over the attainable set's own ellipsoid, however flat that is.
    const axes = choleskyColumns(this.blend(this.shapes.map(() => 1)));
    const cubes = range(DIRECTIONS).map((index) => {
      const height = (index + 0.5) / DIRECTIONS;
      const around = index * Math.PI * (3 - Math.sqrt(5));
      const across = Math.sqrt(1 - height * height);
      const level = add(scale(axes[0], across * Math.cos(around)), scale(axes[1], across * Math.sin(around)));
      return reach(add(level, scale(axes[2], height))) ** 3;
    });
    // Every set here is symmetric about zero, so half the sphere serves.
    return ((4 * Math.PI) / 3) * determinant(axes) * (sum(cubes) / DIRECTIONS);
  }

  private blend(weights: readonly number[]): Mat3 {
    return symmetricMatrix((i, j) => this.shapes.reduce((total, shape, k) => total + weights[k] * shape[i][j], 0));
  }
}

/** From its upper triangle, so that rounding cannot make the halves differ. */
function symmetricMatrix(entry: (row: number, column: number) => number): Mat3 {
  const row = (i: number): Vec3 => range(3).map((j) => entry(Math.min(i, j), Math.max(i, j))) as Vec3;
  return [row(0), row(1), row(2)];
}

const choleskyColumns = (matrix: Mat3): Mat3 =>
  new CholeskyDecomposition(matrix).lowerTriangularMatrix.transpose().to2DArray() as Mat3;
