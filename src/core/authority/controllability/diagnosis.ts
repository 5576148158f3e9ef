import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { norm } from '../../math/orthonormal-basis.ts';
import { range } from '../../math/scalar.ts';
import { support } from '../../math/zonotope.ts';
import { authorityOf, hoverWrench, type Authority, type Health } from '../../vehicle/effectiveness.ts';
import { hoverTrim } from '../../vehicle/trim.ts';
import { weightOf, type Vehicle } from '../../vehicle/vehicle.ts';
import { listOf } from '../../common/words.ts';
import { acai } from '../acai.ts';
import { verdictOf, type Verdict } from '../failures.ts';
import { layoutEvenness } from './layout-check.ts';
import { greatestMass, holds } from '../margins.ts';
import { MOTIONS, rotorsNamed } from '../../../present/failures/wording.ts';

/**
 * Why control is lost. `weight`: too little thrust in all. `rank`: too few independent rotors. `layout`: some torque
 * can be made in one sense only. `saturation`: the layout would do, but some rotors run out of thrust.
 */
export type Cause = 'weight' | 'rank' | 'layout' | 'saturation';

export interface Diagnosis {
  verdict: Verdict;
  /** Null under full control. */
  cause: Cause | null;
  /** Which motion is lost and why, or which has least to spare. */
  explanation: string;
  /** What a pilot should know besides. */
  remark: string | null;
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
  const facts = { verdict, rank: 4 - unreachable.length, unreachable, layoutEvenness: layoutEvenness(authority) };
  if (verdict === 'full') {
    const motions = motionsAlong(acai(authority, hoverWrench(vehicle)).weakest, authority);
    return {
      ...facts,
      cause: null,
      explanation: `Every axis is controllable. It has least in hand to ${motions}.`,
      remark: needsServosOrReverse(vehicle, health) ? `This rests ${ON_SERVOS_OR_REVERSE}` : null,
    };
  }
  const { cause, reason } = reasonFor(vehicle, health, verdict === 'no-yaw' ? 4 : 3);
  if (verdict === 'lost') return { ...facts, cause, explanation: reason, remark: null };
  const working = vehicle.rotors.filter((_, index) => (health?.[index] ?? 1) > 0).length;
  return {
    ...facts,
    cause,
    explanation: `${reason} Height, roll and pitch stay controllable if the heading is given up.`,
    remark:
      working <= 3 && working < vehicle.rotors.length
        ? 'This is flight on three rotors while spinning fast. No stock autopilot flies that: count it as a crash.'
        : 'Staying upright needs an autopilot that gives up yaw first, and a landing while it turns.',
  };
}

export const ON_SERVOS_OR_REVERSE =
  'on servos or reverse thrust. They take time to act, and few autopilots use them after a failure. Simulate it before you rely on it.';

/** Whether, with some rotor stopped, full control would end if the servos were locked and no rotor reversed. */
export function needsServosOrReverse(vehicle: Vehicle, health?: Health): boolean {
  if (!health?.includes(0) || !vehicle.rotors.some(({ servo, minThrust }) => servo || minThrust < 0)) return false;
  const rotors = vehicle.rotors.map((rotor) => ({ ...rotor, servo: null, minThrust: 0 }));
  return holds(vehicle, health, 'full') && !holds({ ...vehicle, rotors }, health, 'full');
}

function reasonFor(vehicle: Vehicle, health: Health | undefined, axes: 3 | 4): { cause: Cause; reason: string } {
  const authority = authorityOf(vehicle, health, axes);
  const percentOfWeight = (force: number): string => `${Math.floor((100 * force) / weightOf(vehicle) + 1e-9)} %`;
  const lift = support(authority, [1, 0, 0, 0]);
  if (lift <= weightOf(vehicle)) {
    return {
      cause: 'weight',
      reason: `It sinks: at full throttle the rotors lift only ${percentOfWeight(lift)} of its weight.`,
    };
  }
  const trim = hoverTrim(vehicle, health, axes);
  const unreachable = unreachableWrenches(authority);
  if (unreachable.length > 0) return { cause: 'rank', reason: rankReason(authority, unreachable, trim !== null) };

  const { weakest } = acai(authority, hoverWrench(vehicle, axes));
  if (layoutEvenness(authority) === 0) {
    const idle = range(vehicle.rotors.length).filter(
      (rotor) => trim && (health?.[rotor] ?? 1) > 0 && trim.thrusts[rotor] < 1e-6 * vehicle.rotors[rotor].maxThrust,
    );
    const balance =
      idle.length > 0
        ? `It balances only with ${rotorsNamed(idle.map((rotor) => rotor + 1))} stopped, which leaves nothing to`
        : 'No mix of thrusts balances it: the rotors cannot';
    const motions = motionsAlong([0, ...weakest.slice(1)], authority);
    return {
      cause: 'layout',
      reason: `${balance} ${motions}. The layout is the cause, so stronger motors would not help.`,
    };
  }
  const heaviest = greatestMass(vehicle, health, axes === 4 ? 'full' : 'no-yaw');
  const balanced =
    heaviest === null ? '' : ` in balance they lift only ${percentOfWeight(heaviest * vehicle.gravity)} of its weight,`;
  return {
    cause: 'saturation',
    reason:
      `The rotors that must ${motionsAlong([0, ...weakest.slice(1)], authority)} run out of thrust:${balanced} ` +
      `though all at full throttle make ${percentOfWeight(lift)}. Less weight or more thrust would cure it.`,
  };
}

const AXIS_NAMES = ['height', 'roll', 'pitch', 'yaw'];

function rankReason(authority: Authority, unreachable: number[][], balances: boolean): string {
  const tied = AXIS_NAMES.filter((_, axis) =>
    unreachable.some((wrench) => (sharesOf(wrench, authority)[axis] ?? 0) > 0.05),
  );
  const controls = authority.axes - unreachable.length;
  const shortage = `The rotors give only ${controls} independent ${controls === 1 ? 'control' : 'controls'} for ${authority.axes} axes`;
  const loss =
    tied.length === unreachable.length
      ? `nothing controls ${listOf(tied, 'or')}`
      : `${listOf(tied)} are tied together: one cannot change without another`;
  return `${shortage}, so ${loss}. ${balances ? 'A balance exists, but cannot be kept.' : 'No mix of thrusts balances it.'}`;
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

/** "pitch up and yaw left together": the torques that matter in a normal, the greatest first; failing those, its thrust. */
function motionsAlong(normal: readonly number[], authority: Authority): string {
  const shares = sharesOf(normal, authority);
  const motions = range(shares.length)
    .filter((axis) => axis > 0 && shares[axis] > 0.3)
    .sort((a, b) => Math.round(1e6 * (shares[b] - shares[a])))
    .map((axis) => MOTIONS[axis][normal[axis] > 0 ? 0 : 1]);
  return motions.length > 1 ? `${listOf(motions)} together` : (motions[0] ?? MOTIONS[0][normal[0] < 0 ? 1 : 0]);
}
