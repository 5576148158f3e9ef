import { bisect, boundedLeastNorm, inner, norm, OrthonormalBasis, range, sum, ZonotopeRay } from '../math/index.ts';
import type { Authority } from '../vehicle/index.ts';
import { linearMixer, weightedInverse, type ConstantMixer } from './constant-mixer.ts';
import { capacityShares, type ScaledAuthority } from './columns.ts';

/** The demands within r · `halfWidths` of `centre`. */
export interface DemandBox {
  centre: readonly number[];
  halfWidths: readonly number[];
}

/** The greatest r for which `mixer` saturates no actuator anywhere in the box; 0 if it does so at the centre. */
export function boxReach({ lower, upper }: Authority, { rows, offset }: ConstantMixer, box: DemandBox): number {
  const reaches = rows.map((row, index) => {
    const force = offset[index] + inner(row, box.centre);
    const swing = inner(row.map(Math.abs), box.halfWidths);
    return swing > 0 ? Math.min(force - lower[index], upper[index] - force) / swing : Infinity;
  });
  return Math.max(0, Math.min(...reaches));
}

/** Slack counts this little in the choice among equally good mixers. */
const SLACK_WEIGHT = 0.03;

/**
 * The linear programme for the greatest r, as a ray through a zonotope. Each actuator has a trim, a rise and a fall for
 * each of the `tuned` axes (their difference is its swing across the box), and the room left below and above. The rows
 * ask that the trims make the centre, that the swings make r times the half-widths, and that they fit the limits.
 * `thrustSwing` is a further swing, as a share of the trim.
 */
function programme(authority: Authority, box: DemandBox, tuned: number[], thrustSwing: number | null) {
  const { axes, columns: wrenches } = authority;
  const firstLimitRow = axes * (1 + tuned.length);
  const size = firstLimitRow + 2 * wrenches.length;
  const origin = new Array<number>(size).fill(0);
  const direction = origin.slice();
  box.centre.forEach((entry, axis) => (origin[axis] = entry / box.halfWidths[axis]));
  tuned.forEach((axis, k) => (direction[axes * (1 + k) + axis] = 1));
  const set = { columns: [] as number[][], lower: [] as number[], upper: [] as number[] };
  wrenches.forEach((wrench, index) => {
    const [least, most] = [authority.lower[index], authority.upper[index]];
    const row = firstLimitRow + 2 * index;
    [origin[row], origin[row + 1]] = [-least / (most - least), most / (most - least)];
    // Every variable is a share of its actuator's range.
    const add = (block: number, sign: number, below: number, above: number, from: number, to: number): void => {
      const column = new Array<number>(size).fill(0);
      wrench.forEach((x, axis) => (column[axes * block + axis] = (sign * x * (most - least)) / box.halfWidths[axis]));
      [column[row], column[row + 1]] = [below, above];
      set.columns.push(column);
      set.lower.push(from);
      set.upper.push(to);
    };
    const swing = thrustSwing ?? 0;
    add(0, 1, swing - 1, swing + 1, thrustSwing === null ? -origin[row] : 0, origin[row + 1]);
    for (const k of range(tuned.length)) for (const sign of [1, -1]) add(1 + k, sign, 1, 1, 0, 1);
    add(0, 0, 1 / SLACK_WEIGHT, 0, 0, SLACK_WEIGHT);
    add(0, 0, 0, 1 / SLACK_WEIGHT, 0, SLACK_WEIGHT);
  });
  const ray = new ZonotopeRay(set);
  return { set, reach: ray.shoot(direction, origin), solution: ray.coefficients };
}

/**
 * Of all exact constant mixers (Majewski and Hunek 2020), the one that is unsaturated over the largest box of demands.
 * The optimum is seldom unique; this is the smallest, so a symmetric frame gets a symmetric mixer. Without `freeTrim`
 * the mixer has no offset and no negative thrust factor, as an autopilot's table needs, and the box's centre must be a
 * pure thrust. Null when there is no room at the centre.
 */
export function widestBoxMixer(authority: Authority, box: DemandBox, freeTrim: boolean): ConstantMixer | null {
  const tuned = range(authority.axes).slice(freeTrim ? 0 : 1);
  // Without an offset the thrust column is the trim itself, so r multiplies a variable: bisect on it.
  const reachPerSwing = box.centre[0] / box.halfWidths[0];
  const fits = (swing: number): boolean => programme(authority, box, tuned, swing).reach >= swing * reachPerSwing;
  if (!freeTrim && !fits(1e-6)) return null;
  const { set, reach, solution } = programme(authority, box, tuned, freeTrim ? null : bisect(fits, 0, 1, 13));
  if (!(reach > 1e-6)) return null;

  const basis = new OrthonormalBasis();
  for (const at of range(set.columns[0].length)) {
    const row = set.columns.map((column) => column[at]);
    basis.add(row, 1e-9 * norm(row));
  }
  const smallest = boundedLeastNorm(basis.vectors, [...solution], set.lower, set.upper);
  const each = smallest.length / authority.columns.length;
  const actuators = authority.upper.map((most, index) => {
    const [trim, ...parts] = smallest
      .slice(index * each, (index + 1) * each)
      .map((x) => x * (most - authority.lower[index]));
    const row = tuned.map((axis, k) => (parts[2 * k] - parts[2 * k + 1]) / (reach * box.halfWidths[axis]));
    if (!freeTrim) return { row: [trim / box.centre[0], ...row], offset: 0 };
    return { row, offset: trim - sum(row.map((entry, axis) => entry * box.centre[axis])) };
  });
  return { rows: actuators.map(({ row }) => row), offset: actuators.map(({ offset }) => offset) };
}

export const THRUST_SHARE = 0.6;
export const YAW_SHARE = 0.4;

/** A box about hover whose sides are these shares of each axis's authority, beside 1 for roll and pitch. */
export function hoverBox(
  { axisScale }: ScaledAuthority,
  centre: number[],
  thrustShare = THRUST_SHARE,
  yawShare = YAW_SHARE,
): DemandBox {
  const shares = [thrustShare, 1, 1, yawShare, yawShare, yawShare];
  return { centre, halfWidths: Array.from(axisScale, (size, axis) => size * shares[axis]) };
}

/** The weighted pseudo-inverse where there is nothing to choose, or no room at hover. */
export function tunedMixer(scaled: ScaledAuthority, box: DemandBox, freeTrim = false): ConstantMixer {
  const { rows, rank } = weightedInverse(scaled, capacityShares(scaled));
  const hasChoice = rank === scaled.authority.axes && rows.length > rank;
  return (hasChoice && widestBoxMixer(scaled.authority, box, freeTrim)) || linearMixer(rows);
}
