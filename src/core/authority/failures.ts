import { InputError } from '../common/index.ts';
import { combinations, forEachFacetNormal, inner, range, type NearestFacet } from '../math/index.ts';
import { authorityOf, hoverWrench, type Authority, type Health, type Vehicle } from '../vehicle/index.ts';
import { acaiFromFacet, acaiTolerance, isControllable, type Acai } from './acai.ts';

/** `full`: every axis is controllable at hover. `no-yaw`: it can stay upright, but spins. `lost`: neither. */
export type Verdict = 'full' | 'no-yaw' | 'lost';

/** Best first. */
export const VERDICTS: Verdict[] = ['full', 'no-yaw', 'lost'];

/** Higher is better. */
export const VERDICT_RANK: Record<Verdict, number> = { lost: 0, 'no-yaw': 1, full: 2 };

export interface FailureCase {
  /** The rotors that have stopped, numbered from 1. */
  rotors: number[];
  acai: number;
  verdict: Verdict;
}

export function verdictOf(vehicle: Vehicle, health?: Health): Verdict {
  const holds = (axes: 3 | 4): boolean =>
    isControllable(authorityOf(vehicle, health, axes), hoverWrench(vehicle, axes));
  return holds(4) ? 'full' : holds(3) ? 'no-yaw' : 'lost';
}

/** Numbered from 1. */
export const stoppedRotors = (health: Health = []): number[] =>
  health.flatMap((share, index) => (share === 0 ? index + 1 : []));

/** Every set of 1 to `upTo` rotors, as indices from 0: the singles, then the pairs, and so on. */
export function failureSets(rotorCount: number, upTo: number): number[][] {
  if (!Number.isInteger(upTo) || upTo < 0) {
    throw new InputError(`failures: must be a whole number of rotors, 0 or more, not ${upTo}`);
  }
  return range(Math.min(upTo, rotorCount)).flatMap((size) => combinations(rotorCount, size + 1));
}

/** ACAI and verdict for every set of 1 to `upTo` stopped rotors. */
export function failureCases(vehicle: Vehicle, upTo = 1): FailureCase[] {
  return casesOf(vehicle, failureSets(vehicle.rotors.length, upTo));
}

/** ACAI and verdict for each of `sets`, which hold indices from 0. The empty set is the sound vehicle. */
export function casesOf(vehicle: Vehicle, sets: readonly (readonly number[])[], health?: Health): FailureCase[] {
  const indices = acaiWithout(authorityOf(vehicle, health), hoverWrench(vehicle), sets);
  const verdicts = verdictsFrom(vehicle, sets, health, (k) => indices[k].controllable);
  return sets.map((set, k) => ({
    rotors: set.map((rotor) => rotor + 1),
    acai: indices[k].value,
    verdict: verdicts[k],
  }));
}

/** The verdicts of `casesOf` alone, which is many times quicker where most cases are lost. */
export function verdictsOf(vehicle: Vehicle, sets: readonly (readonly number[])[], health?: Health): Verdict[] {
  const full = controllableWithout(authorityOf(vehicle, health), hoverWrench(vehicle), sets);
  return verdictsFrom(vehicle, sets, health, (k) => full[k]);
}

function verdictsFrom(
  vehicle: Vehicle,
  sets: readonly (readonly number[])[],
  health: Health | undefined,
  isFull: (setIndex: number) => boolean,
): Verdict[] {
  const rest = sets.filter((_, k) => !isFull(k));
  const upright = controllableWithout(authorityOf(vehicle, health, 3), hoverWrench(vehicle, 3), rest);
  let next = 0;
  return sets.map((_, k) => (isFull(k) ? 'full' : upright[next++] ? 'no-yaw' : 'lost'));
}

/** The ACAI, on the authority's own axes, with each of `sets` of rotors (indices from 0) stopped. */
export function acaiWithout(
  authority: Authority,
  wrench: readonly number[],
  sets: readonly (readonly number[])[],
): Acai[] {
  const tolerance = acaiTolerance(authority, wrench);
  return nearestFacetsWithout(authority, wrench, sets).map((facet, k) => {
    const stopped = (limit: number, i: number): number => (sets[k].includes(authority.rotorOf[i]) ? 0 : limit);
    const left = { ...authority, lower: authority.lower.map(stopped), upper: authority.upper.map(stopped) };
    return acaiFromFacet(left, wrench, facet, tolerance);
  });
}

/** The verdicts of `acaiWithout` alone. */
export function controllableWithout(
  authority: Authority,
  wrench: readonly number[],
  sets: readonly (readonly number[])[],
): boolean[] {
  const tolerance = acaiTolerance(authority, wrench);
  return nearestFacetsWithout(authority, wrench, sets).map(({ depth }) => depth > tolerance);
}

/**
 * The greatest multiple of `wrench`, up to `most`, that is controllable without each of `sets`; some lesser one must be.
 * The depth is concave and piecewise linear in the multiple, so a step back to the nearest facet never passes the answer.
 */
export function greatestMultipleWithout(
  authority: Authority,
  wrench: readonly number[],
  sets: readonly (readonly number[])[],
  most: number,
): number {
  for (let multiple = most; ;) {
    const scaled = wrench.map((entry) => entry * multiple);
    const tolerance = acaiTolerance(authority, scaled);
    const steps = nearestFacetsWithout(authority, scaled, sets).map(({ depth, normal }) =>
      depth < tolerance && inner(normal, wrench) > tolerance ? (tolerance - depth) / inner(normal, wrench) : 0,
    );
    const step = Math.max(0, ...steps);
    if (step < 1e-9 * most) return multiple;
    multiple -= step;
  }
}

/**
 * Stopping rotors adds no facet normals, and a direction that is no longer one can only overstate the depth. So one
 * pass over the sound vehicle's normals serves every set: each takes its own rotors' share off the reach.
 */
function nearestFacetsWithout(
  { axes, columns, rotorOf, lower, upper }: Authority,
  wrench: readonly number[],
  sets: readonly (readonly number[])[],
): NearestFacet[] {
  if (sets.length === 0) return [];
  const entries = Float64Array.from(columns.flat());
  const rotorCount = Math.max(...rotorOf) + 1;
  const [forwards, backwards] = [new Float64Array(rotorCount), new Float64Array(rotorCount)];
  const depths = new Float64Array(sets.length).fill(Infinity);
  const normals = new Float64Array(sets.length * axes);
  forEachFacetNormal(columns, axes, (normal) => {
    forwards.fill(0);
    backwards.fill(0);
    let behind = inner(normal, wrench);
    let ahead = -behind;
    for (let i = 0; i < columns.length; i++) {
      let along = 0;
      for (let k = 0; k < axes; k++) along += normal[k] * entries[i * axes + k];
      const most = along * (along > 0 ? upper[i] : lower[i]);
      const least = along * (along > 0 ? lower[i] : upper[i]);
      forwards[rotorOf[i]] += most;
      backwards[rotorOf[i]] -= least;
      ahead += most;
      behind -= least;
    }
    for (let index = 0; index < sets.length; index++) {
      const set = sets[index];
      let front = ahead;
      let back = behind;
      for (let member = 0; member < set.length; member++) {
        front -= forwards[set[member]];
        back -= backwards[set[member]];
      }
      if (front >= depths[index] && back >= depths[index]) continue;
      depths[index] = Math.min(front, back);
      for (let k = 0; k < axes; k++) normals[index * axes + k] = front <= back ? normal[k] : -normal[k];
    }
  });
  return sets.map((_, index) => ({
    depth: depths[index] === Infinity ? -Infinity : depths[index],
    normal: wrench.map((_, k) => normals[index * axes + k]),
  }));
}
