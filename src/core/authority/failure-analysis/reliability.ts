import { binomial, range, sum } from '../../math/index.ts';
import { actuatorsOf, type Vehicle } from '../../vehicle/index.ts';
import { failureGroupsOf } from './failure-groups.ts';
import { verdictsOf, type Verdict } from '../failures.ts';
import { analysisOf, DEFAULT_FAILURE_RATE_PER_HOUR, DEFAULT_FLIGHT_TIME } from '../settings.ts';

/** Something that stops these rotors (indices from 0) at once, at a constant rate and independently of all else. */
export interface FailureSource {
  rotors: readonly number[];
  ratePerHour: number;
}

/** Chances per flight, from 0 to 1. */
export interface FailureChances {
  anyFailure: number;
  /** Ends upright but spinning. */
  losesYaw: number;
  /** Includes `unexamined`, so it errs high. */
  losesControl: number;
  /** The chance of the sets that were too unlikely to examine. */
  unexamined: number;
  /** The sets of rotors (numbered from 1) that add most to the risk, likeliest first. */
  likeliest: { rotors: number[]; verdict: Verdict; chance: number }[];
}

/** Sets are examined, likeliest first, until the rest cannot change the chance of losing control by this share. */
const PRECISION = 1e-6;
/** Sets times facets: about a second. Every vehicle without servos can be examined in full within it. */
const WORK_LIMIT = 1e8;
const LIKELIEST_SHOWN = 8;

/** Sums the chance of every set of stopped rotors at the end of a flight of `flightTime` [s], by its verdict. */
export function failureChances(
  vehicle: Vehicle,
  sources: readonly FailureSource[],
  flightTime: number,
): FailureChances {
  const count = vehicle.rotors.length;
  const chances = chanceOfEachSet(count, sources, flightTime);
  // In single precision, chances that differ only by rounding tie, and such sets stay in rotor order.
  const masks = range(chances.length)
    .filter((mask) => chances[mask] > 0)
    .sort((a, b) => Math.fround(chances[b]) - Math.fround(chances[a]) || a - b);
  // Summed from the small end, so that a remainder of 1e-20 is not lost beside a chance near 1.
  const remainder = new Float64Array(masks.length + 1);
  for (let k = masks.length - 1; k >= 0; k--) remainder[k] = remainder[k + 1] + chances[masks[k]];

  const most = Math.min(masks.length, Math.ceil(WORK_LIMIT / binomial(actuatorsOf(vehicle).length, 3)));
  const totals: Record<Verdict, number> = { full: 0, 'no-yaw': 0, lost: 0 };
  const likeliest: FailureChances['likeliest'] = [];
  let examined = 0;
  while (examined < most && remainder[examined] > PRECISION * totals.lost) {
    const batch = masks.slice(examined, Math.min(most, 2 * examined + 64));
    const sets = batch.map((mask) => range(count).filter((rotor) => mask & (1 << rotor)));
    verdictsOf(vehicle, sets).forEach((verdict, k) => {
      totals[verdict] += chances[batch[k]];
      if (verdict === 'full' || likeliest.length === LIKELIEST_SHOWN) return;
      likeliest.push({ rotors: sets[k].map((rotor) => rotor + 1), verdict, chance: chances[batch[k]] });
    });
    examined += batch.length;
  }
  return {
    anyFailure: -Math.expm1((-sum(sources.map((source) => source.ratePerHour)) * flightTime) / 3600),
    losesYaw: Math.min(1, totals['no-yaw']),
    losesControl: Math.min(1, totals.lost + remainder[examined]),
    unexamined: remainder[examined],
    likeliest,
  };
}

/** Indexed by the set of stopped rotors, one bit each. */
function chanceOfEachSet(count: number, sources: readonly FailureSource[], flightTime: number): Float64Array {
  const chances = new Float64Array(2 ** count);
  chances[0] = 1;
  for (const { rotors, ratePerHour } of sources) {
    const exposure = (ratePerHour * flightTime) / 3600;
    const [strikes, spares] = [-Math.expm1(-exposure), Math.exp(-exposure)];
    const bits = rotors.reduce((mask, rotor) => mask | (1 << rotor), 0);
    for (let mask = 0; mask < chances.length; mask++) {
      if ((mask | bits) === mask) continue;
      chances[mask | bits] += strikes * chances[mask];
      chances[mask] *= spares;
    }
  }
  return chances;
}

export interface Reliability extends FailureChances {
  failureRatePerHour: number;
  flightTimeS: number;
  isDefaultRate: boolean;
  /** Whether some group has a rate of its own. */
  hasGroupRates: boolean;
}

/** The chances per flight under the design's own settings. */
export function reliabilityOf(vehicle: Vehicle): Reliability {
  const analysis = analysisOf(vehicle.design);
  const failureRatePerHour = analysis.failureRatePerHour ?? DEFAULT_FAILURE_RATE_PER_HOUR;
  const flightTimeS = analysis.flightTimeS ?? DEFAULT_FLIGHT_TIME;
  const shared = failureGroupsOf(vehicle).groups.flatMap(({ rotors, ratePerHour }) =>
    ratePerHour ? { rotors: rotors.map((rotor) => rotor - 1), ratePerHour } : [],
  );
  const own = vehicle.rotors.map((_, rotor) => ({ rotors: [rotor], ratePerHour: failureRatePerHour }));
  return {
    failureRatePerHour,
    flightTimeS,
    ...failureChances(vehicle, [...own, ...shared], flightTimeS),
    isDefaultRate: analysis.failureRatePerHour === undefined,
    hasGroupRates: shared.length > 0,
  };
}
