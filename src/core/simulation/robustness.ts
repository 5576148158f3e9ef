import { InputError } from '../common/index.ts';
import { range } from '../math/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import { fly } from './fly.ts';
import type { RunMetric } from './results/metrics.ts';
import type { Outcome } from './results/run.ts';
import { prepareRun, type SimulationRequest } from './simulate.ts';

export const DEFAULT_TRIALS = 50;
export const MOST_TRIALS = 2000;
export const GREATEST_SPREAD = 4;

export interface Robustness {
  trials: number;
  /** How many trials ended in each way. */
  outcomes: Record<Outcome, number>;
  shareHeld: number;
  /** Wilson's 95 % interval for that share. */
  interval: [number, number];
  /** Over the trials that were not lost; empty if all were. */
  spread: Partial<Record<RunMetric, { median: number; worst: number }>>;
}

export interface RobustnessOptions {
  trials?: number;
  /** Multiplies every one of `TOLERANCES`. */
  spread?: number;
  onProgress?: (share: number) => void;
}

const SPREAD_METRICS = [
  'positionErrorM',
  'attitudeErrorRad',
  'altitudeLostM',
  'peakTiltRad',
  'timeSaturatedS',
] as const;
const Z_95 = 1.959964;

/** Repeats a flight with vehicles built within tolerances, each in gusts and noise of its own, on the design's gains. */
export function robustness(vehicle: Vehicle, request: SimulationRequest, options: RobustnessOptions = {}): Robustness {
  const { trials = DEFAULT_TRIALS, spread = 1, onProgress } = options;
  const { plan, setup } = prepareRun(vehicle, request);
  if (plan.kind !== 'flight') throw new InputError('a robustness run needs a flight, and this scenario is a bench run');
  const runs = range(trials).map((trial) => {
    const seed = setup.seed * MOST_TRIALS + trial;
    const variation = { seed: seed ^ 0x5bd1e995, spread };
    const { outcome, metrics } = fly(vehicle, plan, { ...setup, seed, variation, traceSamples: 1 });
    onProgress?.((trial + 1) / trials);
    return { outcome, metrics };
  });
  const count = (outcome: Outcome): number => runs.filter((run) => run.outcome === outcome).length;
  const flying = runs.filter(({ outcome }) => outcome !== 'lost');
  const spreadOf = (key: RunMetric): [RunMetric, { median: number; worst: number }] => {
    const values = flying.map(({ metrics }) => metrics[key] ?? 0).sort((a, b) => a - b);
    const last = values.length - 1;
    return [key, { median: (values[last >> 1] + values[(last + 1) >> 1]) / 2, worst: values[last] }];
  };
  return {
    trials,
    outcomes: { held: count('held'), spinning: count('spinning'), lost: count('lost') },
    shareHeld: count('held') / trials,
    interval: wilsonInterval(count('held'), trials),
    spread: Object.fromEntries(flying.length > 0 ? SPREAD_METRICS.map(spreadOf) : []),
  };
}

function wilsonInterval(successes: number, trials: number): [number, number] {
  const centre = successes + Z_95 ** 2 / 2;
  const reach = Z_95 * Math.sqrt((successes * (trials - successes)) / trials + Z_95 ** 2 / 4);
  const total = trials + Z_95 ** 2;
  return [successes === 0 ? 0 : (centre - reach) / total, successes === trials ? 1 : (centre + reach) / total];
}
