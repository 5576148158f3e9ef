import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { norm, range, support } from '../../math/index.ts';
import { authorityOf, hoverTrim, weightOf, type Authority, type Health, type Vehicle } from '../../vehicle/index.ts';
import { hoverAcai } from '../acai.ts';
import { verdictOf, type Verdict, stoppedRotors } from '../failures.ts';
import { layoutEvenness } from './layout-check.ts';
import { greatestMass, holds } from '../margins.ts';

/** An axis of the wrench, from 0 for thrust to 3 for yaw, in one of its senses. */
export interface Motion {
  axis: number;
  positive: boolean;
}

/** Why control is lost, or what has least to spare. Shares are of the weight, and rotors are numbered from 1. */
export type Reason =
  | { cause: null; motions: Motion[] }
  /** Too little thrust in all. */
  | { cause: 'weight'; liftShare: number }
  /** Too few independent `controls` for the `axes`, of which those in `tied` cannot change alone. */
  | { cause: 'rank'; axes: number; controls: number; tied: number[]; balances: boolean }
  /** Some torque can be made in one sense only. A balance, if there is one, needs the `idle` rotors stopped. */
  | { cause: 'layout'; motions: Motion[]; idle: number[] }
  /** The layout would do, but some rotors run out of thrust. */
  | { cause: 'saturation'; motions: Motion[]; liftShare: number; balancedShare: number | null };

/** What the verdict rests on, which few autopilots can give. */
export type Caveat = 'servos-or-reverse' | 'three-rotors' | 'giving-up-yaw';

export interface Diagnosis {
  verdict: Verdict;
  /** That of `reason`; null when it keeps control. */
  cause: Reason['cause'];
  reason: Reason;
  caveat: Caveat | null;
  /** Independent axes among thrust, roll, pitch and yaw. Twice this many of the eight hover states are controllable. */
  rank: number;
  /** Unit wrenches [thrust, roll, pitch, yaw] at right angles to all that the rotors can make; none at rank 4. */
  unreachable: number[][];
  /** See `layoutEvenness`: over roll, pitch and yaw, and 0 when the layout check fails. */
  layoutEvenness: number;
}

/**
 * Names the motion that is lost and the reason. The rank test is the Kalman test as Kaczorek recalls it ("Eigenvalues
 * assignment in uncontrollable linear systems", 2022). It serves as diagnosis only: no feedback moves such a mode.
 */
export function diagnose(vehicle: Vehicle, health?: Health): Diagnosis {
  const verdict = verdictOf(vehicle, health);
  const authority = authorityOf(vehicle, health);
  const unreachable = unreachableWrenches(authority);
  const reason = reasonFor(vehicle, health, verdict);
  return {
    verdict,
    rank: 4 - unreachable.length,
    unreachable,
    layoutEvenness: layoutEvenness(authority),
    cause: reason.cause,
    reason,
    caveat: caveatOn(vehicle, health, verdict),
  };
}

function caveatOn(vehicle: Vehicle, health: Health | undefined, verdict: Verdict): Caveat | null {
  if (verdict === 'lost') return null;
  const stopped = stoppedRotors(health).length;
  if (verdict === 'no-yaw' && stopped > 0 && vehicle.rotors.length - stopped <= 3) return 'three-rotors';
  if (needsServosOrReverse(vehicle, health, verdict)) return 'servos-or-reverse';
  return verdict === 'full' ? null : 'giving-up-yaw';
}

/** Whether, with some rotor stopped, the verdict would be worse if the servos were locked and no rotor reversed. */
export function needsServosOrReverse(vehicle: Vehicle, health: Health | undefined, verdict: Verdict): boolean {
  if (verdict === 'lost' || !health?.includes(0)) return false;
  if (!vehicle.rotors.some(({ servo, minThrust }) => servo || minThrust < 0)) return false;
  const rotors = vehicle.rotors.map((rotor) => ({ ...rotor, servo: null, minThrust: 0 }));
  return holds(vehicle, health, verdict) && !holds({ ...vehicle, rotors }, health, verdict);
}

function reasonFor(vehicle: Vehicle, health: Health | undefined, verdict: Verdict): Reason {
  const axes = verdict === 'lost' ? 3 : 4;
  const authority = authorityOf(vehicle, health, axes);
  const { weakest } = hoverAcai(vehicle, health, axes);
  if (verdict === 'full') return { cause: null, motions: motionsAlong(weakest, authority) };
  const liftShare = support(authority, [1, 0, 0, 0]) / weightOf(vehicle);
  if (liftShare <= 1) return { cause: 'weight', liftShare };

  const trim = hoverTrim(vehicle, health, axes);
  const unreachable = unreachableWrenches(authority);
  if (unreachable.length > 0) {
    const tied = range(axes).filter((axis) => unreachable.some((wrench) => sharesOf(wrench, authority)[axis] > 0.05));
    return { cause: 'rank', axes, controls: axes - unreachable.length, tied, balances: trim !== null };
  }
  const motions = motionsAlong([0, ...weakest.slice(1)], authority);
  if (layoutEvenness(authority) === 0) {
    const idle = vehicle.rotors.flatMap(({ maxThrust }, rotor) =>
      trim && health?.[rotor] !== 0 && trim.thrusts[rotor] < 1e-6 * maxThrust ? rotor + 1 : [],
    );
    return { cause: 'layout', motions, idle };
  }
  const heaviest = greatestMass(vehicle, health, axes === 4 ? 'full' : 'no-yaw');
  return { cause: 'saturation', motions, liftShare, balancedShare: heaviest && heaviest / vehicle.mass };
}

/** What turns each row into newtons of rotor thrust: 1 for thrust, the longest arm for roll and pitch, and so on. */
function rowSizes({ axes, columns }: Authority): number[] {
  const [thrust, roll, pitch, yaw = 0] = range(axes).map((axis) =>
    Math.max(...columns.map((column) => Math.abs(column[axis]))),
  );
  const arm = Math.max(roll, pitch) || 1;
  return [thrust || 1, arm, arm, yaw > 1e-9 * arm ? yaw : arm].slice(0, axes);
}

function unreachableWrenches(authority: Authority): number[][] {
  const sizes = rowSizes(authority);
  // Rows of zeros make the matrix tall, so that the decomposition holds the whole null space.
  const padding = sizes.map(() => sizes.map(() => 0));
  const scaled = authority.columns.map((column) => column.map((entry, axis) => entry / sizes[axis]));
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(new Matrix([...scaled, ...padding]));
  return range(authority.axes)
    .filter((k) => diagonal[k] <= 1e-9 * diagonal[0])
    .map((k) => rightSingularVectors.getColumn(k).map((entry, axis) => entry / sizes[axis]))
    .map((wrench) => wrench.map((entry) => entry / norm(wrench)));
}

/** How much each axis weighs in a normal, from 0 to 1, once newtons and newton metres are made alike. */
function sharesOf(normal: readonly number[], authority: Authority): number[] {
  const sizes = rowSizes(authority).map((size, axis) => Math.abs(size * normal[axis]));
  return sizes.map((size) => size / (Math.max(...sizes) || 1));
}

/** The torques that matter in a normal, the greatest first; failing those, its thrust. */
function motionsAlong(normal: readonly number[], authority: Authority): Motion[] {
  const shares = sharesOf(normal, authority);
  const motions = range(shares.length)
    .filter((axis) => axis > 0 && shares[axis] > 0.3)
    .sort((a, b) => Math.round(1e6 * (shares[b] - shares[a])))
    .map((axis) => ({ axis, positive: normal[axis] > 0 }));
  return motions.length > 0 ? motions : [{ axis: 0, positive: normal[0] >= 0 }];
}
