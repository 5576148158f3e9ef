import {
  gaussian,
  inner,
  minimise,
  norm,
  numericGradient,
  OrthonormalBasis,
  range,
  seededRandom,
  sum,
} from '../../math/index.ts';
import type { Health, Vehicle } from '../../vehicle/index.ts';
import type { AllocatorSetup } from '../allocator.ts';
import { weightedInverse } from '../../mixers/index.ts';
import { forceSpace } from './force-space.ts';

const STARTS = 4;
/** A pose in which one rotor pushes this much less than the whole would cost too much thrust to be of use. */
const LEAST_SHARE = 0.05;
const DEPENDENT = 1e-7;

const blockOf = (forces: readonly number[], rotor: number): number[] => forces.slice(3 * rotor, 3 * rotor + 3);

export const workingServos = ({ rotors }: Vehicle, health: Health): number[] =>
  range(rotors.length).filter((rotor) => rotors[rotor].servo !== null && health[rotor] > 0);

/**
 * The paper's K, in the entries of `forceSpace`: forces that make no wrench, in which every rotor on a servo pushes with
 * at least 1 N at right angles to its force in hover. One that makes no side force either is preferred. Null if there
 * is none. It is computed, since the K that the paper prints is not in the null space.
 */
export function restPose(vehicle: Vehicle, setup: AllocatorSetup): number[] | null {
  const servos = workingServos(vehicle, setup.health);
  if (servos.length === 0) return null;
  const hover = weightedInverse(forceSpace(vehicle, setup)).rows.map((row) => row[0]);
  const alongHover = servos.map((rotor) => hover.map((force, entry) => (Math.floor(entry / 3) === rotor ? force : 0)));
  for (const axes of new Set([6, setup.axes] as const)) {
    const { columns } = forceSpace(vehicle, { ...setup, axes }).authority;
    const wrenchRows = range(axes).map((axis) => columns.map((column) => column[axis]));
    const usable = range(columns.length).filter((entry) => norm(columns[entry]) > 0);
    const pose = mostEven(nullSpace([...wrenchRows, ...alongHover], usable), servos);
    if (pose) return pose;
  }
  return null;
}

/** An orthonormal basis of the vectors at right angles to `rows` that have no entries but the `usable` ones. */
function nullSpace(rows: number[][], usable: number[]): number[][] {
  const basis = new OrthonormalBasis();
  const longest = Math.max(...rows.map(norm));
  for (const row of rows) basis.add(row, 1e-2 * DEPENDENT * longest);
  const rank = basis.vectors.length;
  for (const entry of usable) {
    basis.add(
      rows[0].map((_, other) => Number(other === entry)),
      DEPENDENT,
    );
  }
  return basis.vectors.slice(rank);
}

/** The vector in the span of `basis` whose weakest rotor among `servos` is strongest, scaled so that it has 1 N. */
function mostEven(basis: number[][], servos: number[]): number[] | null {
  if (basis.length === 0) return null;
  const poseAt = (weights: number[]): number[] =>
    basis[0].map((_, entry) => sum(basis.map((vector, k) => vector[entry] * weights[k])) / norm(weights));
  // Each rotor's block as three rows over the weights. The sum of high powers is a smooth stand-in for the weakest.
  const blocks = servos.map((rotor) => range(3).map((part) => basis.map((vector) => vector[3 * rotor + part])));
  const unevenness = (weights: number[]): number => {
    const whole = inner(weights, weights);
    return Math.log(sum(blocks.map((rows) => (whole / sum(rows.map((row) => inner(row, weights) ** 2))) ** 4)));
  };
  const random = seededRandom(1);
  const [best] = range(STARTS)
    .map(() =>
      minimise(
        (point) => ({ cost: unevenness(point), gradient: () => numericGradient(unevenness, point) }),
        basis.map(() => gaussian(random)),
        { tolerance: 1e-6, mostIterations: 40 },
      ),
    )
    .sort((a, b) => a.cost - b.cost);
  const pose = poseAt(best.point);
  const weakest = Math.min(...servos.map((rotor) => norm(blockOf(pose, rotor))));
  if (!(weakest > LEAST_SHARE)) return null;
  const sign = Math.sign(pose.find((force) => Math.abs(force) > 1e-6) ?? 1);
  return pose.map((force) => (sign * force) / weakest);
}
