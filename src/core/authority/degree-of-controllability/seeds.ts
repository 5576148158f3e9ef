import { forEachFacetNormal } from '../../math/index.ts';
import { AXES, BODY_STATES, type Plane, type RecoveryRegion } from './region.ts';

/** How many ratios q : p are tried along each normal. */
const RATIOS = 16;
/** Closer together at both ends, where a rotor that is near a limit puts the best ratio. */
const RATIO_SHARES = Array.from({ length: RATIOS }, (_, k) => (1 - Math.cos((Math.PI * (k + 1)) / (RATIOS + 1))) / 2);
/** Seeds whose distances agree to this share are mirror images of each other. */
const SAME = 1e-9;

/** What one input adds to a plane with P = ±1 and Q = ±ratio. Indexed by 2 · ratio, plus 1 for the minus sign. */
interface InputTable {
  reach: number[];
  squared: number[];
  f: number[];
}

/**
 * The `most` nearest planes, nearest first, among those in which one manoeuvre is all that matters: p = n and
 * q = ratio · n, where n is a facet normal of the set of accelerations. Each is an upper bound on the DOC.
 */
export function alignedSeeds(region: RecoveryRegion, most: number): Plane[] {
  const { columns, bodyWeights, recoveryTime } = region;
  const count = columns.length;
  const ratios = RATIO_SHARES.map((share) => share * recoveryTime);
  const tables = inputTables(region, ratios);
  const along = columns.map(() => 0.5);
  const squares = ratios.map(() => 0.5);
  const seeds: Plane[] = [];

  const keep = (normal: Float64Array, sign: number, ratio: number): void => {
    const distance = Math.sqrt(squares[ratio]);
    if (seeds.length === most && distance >= seeds[most - 1].distance) return;
    if (seeds.some((seed) => Math.abs(seed.distance - distance) <= SAME * distance)) return;
    const direction: number[] = [];
    for (let axis = 0; axis < AXES; axis++) direction.push(sign * normal[axis]);
    for (let axis = 0; axis < AXES; axis++) direction.push(sign * normal[axis] * ratios[ratio]);
    for (let input = 0; input < region.size - BODY_STATES; input++) {
      direction.push(Math.abs(along[input]) * tables[input].f[2 * ratio + (sign * along[input] < 0 ? 1 : 0)]);
    }
    const place = seeds.findIndex((seed) => seed.distance > distance);
    seeds.splice(place < 0 ? seeds.length : place, 0, { distance, direction });
    if (seeds.length > most) seeds.pop();
  };

  forEachFacetNormal(columns, AXES, (normal) => {
    let displacement = 0;
    let rate = 0;
    for (let axis = 0; axis < AXES; axis++) {
      displacement += (normal[axis] * bodyWeights[axis]) ** 2;
      rate += (normal[axis] * bodyWeights[AXES + axis]) ** 2;
    }
    for (let input = 0; input < count; input++) along[input] = region.along(input, normal, 0);
    for (let sign = 1; sign >= -1; sign -= 2) {
      for (let ratio = 0; ratio < ratios.length; ratio++) {
        let reach = 0;
        let squared = displacement + rate * ratios[ratio] * ratios[ratio];
        for (let input = 0; input < count; input++) {
          const size = along[input];
          const entry = 2 * ratio + (sign * size < 0 ? 1 : 0);
          reach += Math.abs(size) * tables[input].reach[entry];
          squared += size * size * tables[input].squared[entry];
        }
        squares[ratio] = (reach * reach) / squared;
      }
      for (let ratio = 0; ratio < ratios.length; ratio++) {
        if (ratio > 0 && squares[ratio] >= squares[ratio - 1]) continue;
        if (ratio + 1 < ratios.length && squares[ratio] > squares[ratio + 1]) continue;
        keep(normal, sign, ratio);
      }
    }
  });
  return seeds;
}

/** Whether two inputs have the same limits and lag. */
export function areTwins({ inputs, lags }: RecoveryRegion, first: number, second: number): boolean {
  const close = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-11 * a;
  const [one, other] = [inputs[first], inputs[second]];
  return close(one.up, other.up) && close(one.down, other.down) && close(lags[first], lags[second]);
}

function inputTables(region: RecoveryRegion, ratios: number[]): InputTable[] {
  const { inputs } = region;
  const tables: InputTable[] = [];
  inputs.forEach((_, input) => {
    const twin = inputs.findIndex((_other, k) => areTwins(region, k, input));
    if (twin >= 0 && twin < input) return tables.push(tables[twin]);
    const table: InputTable = { reach: [], squared: [], f: [] };
    for (const ratio of ratios) {
      for (let sign = 1; sign >= -1; sign -= 2) {
        const f = region.lagged ? quietestF(region, input, sign, ratio) : 0;
        table.f.push(f);
        table.reach.push(region.reachOf(input, sign, sign * ratio, f));
        table.squared.push(region.thrustComponent(input, sign, sign * ratio, f) ** 2);
      }
    }
    return tables.push(table);
  });
  return tables;
}

/**
 * The F that makes an input's reach least when P = `sign` and Q = P · `ratio`: a weighted quantile of the values that zero each
 * step. Those values rise and then fall with time, so working in from both ends visits them in order.
 */
export function quietestF(region: RecoveryRegion, input: number, sign: number, ratio: number): number {
  const { up, down } = region.inputs[input];
  const quantile = (sign > 0 ? down : up) / (up + down);
  const shape = region.shapes[input];
  const offset = ratio - region.lags[input];
  let left = 0;
  for (const mean of shape) left += quantile * mean;
  let first = 0;
  let last = region.steps - 1;
  let early = (region.timeOf(first) - offset) / shape[first];
  let late = (region.timeOf(last) - offset) / shape[last];
  while (first < last) {
    if (early < late) {
      if ((left -= shape[first]) <= 0) return sign * early;
      early = (region.timeOf(++first) - offset) / shape[first];
    } else {
      if ((left -= shape[last]) <= 0) return sign * late;
      late = (region.timeOf(--last) - offset) / shape[last];
    }
  }
  return sign * early;
}

/** The nearest of the facets that bound one thrust alone: a rotor too slow to return to its trim in time. */
export function nearestThrustFacet(region: RecoveryRegion): Plane | null {
  let nearest: Plane | null = null;
  for (let input = 0; input < region.size - BODY_STATES; input++) {
    const sign = region.inputs[input].up < region.inputs[input].down ? 1 : -1;
    const distance = region.reachOf(input, 0, 0, sign) / region.thrustComponent(input, 0, 0, 1);
    if (distance >= (nearest?.distance ?? Infinity)) continue;
    nearest = {
      distance,
      direction: Array.from({ length: region.size }, (_, k) => (k === BODY_STATES + input ? sign : 0)),
    };
  }
  return nearest;
}
