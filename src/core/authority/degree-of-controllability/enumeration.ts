import { binomial } from '../../math/index.ts';
import { AXES, BODY_STATES, type Plane, type RecoveryRegion } from './region.ts';
import { nearestThrustFacet } from './seeds.ts';

/** A facet's (p, q) is fixed, up to its length, by this many conditions. */
const CONDITIONS = BODY_STATES - 1;
/** A unit condition that is this near to the span of the earlier ones adds nothing. */
const DEPENDENT = 1e-10;

/** Roughly the multiplications that `nearestByEnumeration` needs. */
export function enumerationWork(inputs: number, steps: number, lagged: boolean): number {
  const knots = lagged ? binomial(steps, 2) : steps;
  let work = 0;
  for (let idle = 0; 2 * idle <= CONDITIONS; idle++) {
    const pinned = CONDITIONS - 2 * idle;
    const directions = binomial(inputs, idle) * binomial(inputs - idle, pinned) * knots ** pinned;
    work += directions * (100 + 2 * (inputs - idle) * (10 + (lagged ? steps * (steps + 5) : steps)));
  }
  return work;
}

/**
 * The nearest of all facets of a region that is not flat.
 *
 * On a facet, each input's switching function is zero on some steps. It cannot have three zeros (two, without lag)
 * unless it vanishes, so an input is either idle (P = Q = 0), or pinned (two zeros, which fix Q : P), or free. Listing
 * those choices visits each facet about once, where listing sets of generators would visit it up to millions of times.
 */
export function nearestByEnumeration(region: RecoveryRegion): Plane | null {
  const { columns, recoveryTime, steps } = region;
  const count = columns.length;
  const knots = columns.map((_, input) => knotsOf(region, input));
  // spaces[k] holds k orthonormal rows: the (T p, q) that meet the conditions so far.
  const spaces = Array.from({ length: BODY_STATES + 1 }, (_, rows) => new Float64Array(rows * BODY_STATES));
  for (let row = 0; row < BODY_STATES; row++) spaces[BODY_STATES][row * (BODY_STATES + 1)] = 1;
  const products = new Float64Array(BODY_STATES);
  const direction = new Float64Array(region.size);
  // For each input and each step that its F may zero; then the best that the inputs from each one on can do.
  const options = region.lagged ? steps : 1;
  const [fs, reaches, squares] = [0, 1, 2].map(() => new Float64Array(count * options));
  const [leastReach, mostSquared] = [0, 1].map(() => new Float64Array(count + 1));
  let nearest = nearestThrustFacet(region);
  let limit = (nearest?.distance ?? Infinity) ** 2;

  /** Adds the condition a·P·T + b·Q = 0 by a Householder reflection. False when it adds nothing. */
  const restrict = (rows: number, input: number, a: number, b: number): boolean => {
    const from = spaces[rows];
    const to = spaces[rows - 1];
    const column = columns[input];
    let squared = 0;
    for (let row = 0; row < rows; row++) {
      let total = 0;
      for (let axis = 0, at = row * BODY_STATES; axis < AXES; axis++, at++) {
        total += column[axis] * (a * from[at] + b * from[at + AXES]);
      }
      products[row] = total;
      squared += total * total;
    }
    if (squared < DEPENDENT * DEPENDENT) return false;
    const shift = products[rows - 1] < 0 ? -Math.sqrt(squared) : Math.sqrt(squared);
    const factor = 1 / (squared + shift * products[rows - 1]);
    products[rows - 1] += shift;
    for (let state = 0; state < BODY_STATES; state++) {
      let total = 0;
      for (let row = 0; row < rows; row++) total += products[row] * from[row * BODY_STATES + state];
      for (let row = 0, at = state; row < rows - 1; row++, at += BODY_STATES) {
        to[at] = from[at] - factor * total * products[row];
      }
    }
    return true;
  };

  /** Tries every choice of zeros for the inputs from `input` on, but those that cannot beat the nearest so far. */
  const chooseZeros = (input: number, reach: number, squared: number): void => {
    if (!((reach + leastReach[input]) ** 2 < limit * (squared + mostSquared[input]))) return;
    if (input === count) {
      limit = (reach * reach) / squared;
      nearest = { distance: Math.sqrt(limit), direction: Array.from(direction) };
      limit *= 1 - 1e-12;
      return;
    }
    for (let at = input * options; at < (input + 1) * options; at++) {
      if (region.lagged) direction[BODY_STATES + input] = fs[at];
      chooseZeros(input + 1, reach + reaches[at], squared + squares[at]);
    }
  };

  const visit = (sign: number): void => {
    let squared = 0;
    for (let state = 0; state < BODY_STATES; state++) {
      direction[state] = (sign * spaces[1][state]) / (state < AXES ? recoveryTime : 1);
      squared += (direction[state] * region.bodyWeights[state]) ** 2;
    }
    for (let input = count - 1; input >= 0; input--) {
      const p = region.along(input, direction, 0);
      const q = region.along(input, direction, AXES);
      const idle = Math.abs(p * recoveryTime) + Math.abs(q) < 1e-13;
      let least = Infinity;
      let most = 0;
      for (let step = 0, at = input * options; step < options; step++, at++) {
        const zeroing = ((region.timeOf(step) + region.lags[input]) * p - q) / region.shapes[input][step];
        fs[at] = region.lagged && !idle ? zeroing : 0;
        reaches[at] = idle && step > 0 ? Infinity : region.reachOf(input, p, q, fs[at]);
        squares[at] = region.thrustComponent(input, p, q, fs[at]) ** 2;
        least = Math.min(least, reaches[at]);
        most = Math.max(most, squares[at]);
      }
      leastReach[input] = leastReach[input + 1] + least;
      mostSquared[input] = mostSquared[input + 1] + most;
    }
    chooseZeros(0, 0, squared);
  };

  const chooseConditions = (rows: number, first: number): void => {
    if (rows === 1) {
      visit(1);
      visit(-1);
      return;
    }
    for (let input = first; 2 * (count - input) >= rows - 1; input++) {
      // Pinning gives one condition, and each later input at most two.
      const canPin = 1 + 2 * (count - input - 1) >= rows - 1;
      for (const knot of canPin ? knots[input] : []) {
        if (restrict(rows, input, -knot / recoveryTime, 1)) chooseConditions(rows - 1, input + 1);
      }
      const idles = rows > 2 && restrict(rows, input, 1, 0) && restrict(rows - 1, input, 0, 1);
      if (idles) chooseConditions(rows - 2, input + 1);
    }
  };

  chooseConditions(BODY_STATES, 0);
  return nearest;
}

/** The ratios Q : P at which an input is pinned [s]. */
function knotsOf(region: RecoveryRegion, input: number): number[] {
  const knots: number[] = [];
  const lag = region.lags[input];
  for (let early = 0; early < region.steps; early++) {
    if (!region.lagged) knots.push(region.timeOf(early));
    for (let late = early + 1; region.lagged && late < region.steps; late++) {
      const apart = (late - early) * region.stepTime;
      knots.push(region.timeOf(early) + lag - apart / Math.expm1(apart / lag));
    }
  }
  return knots;
}
