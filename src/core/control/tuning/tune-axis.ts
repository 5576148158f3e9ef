import { minimise, numericGradient, type Objective } from '../../math/index.ts';
import type { RotationGains } from '../gains.ts';
import { axisProblem, gainGradient, gainMatrix, type AxisTask } from './axis-problem.ts';
import { h2Cost } from '../linear/h2.ts';
import { openLoop, type LoopShape } from '../linear/loop-shape.ts';
import { logspace } from '../linear/margins.ts';

/** A loop that must keep a disc margin: this phase margin [rad], and the gain margin that goes with it. */
export interface MarginDemand {
  shape: LoopShape;
  rateHz: number;
  phaseMargin: number;
}

const SWEEP_POINTS = 90;
/** Of a squared breach of a margin, against the logarithm of the cost. */
const BREACH_WEIGHT = 100;
/**
 * The integral's corner, rateI / rateP, stays below this share of angleP. On an axis with lead the optimum would use
 * the integral as its main term, which an autopilot's limit on it, and any saturation, would take away. For a like reason
 * angleP stays below rateP.
 */
const GREATEST_INTEGRAL = 0.4;
/** The gains that descent starts from, at a pace of 1. */
const START = [0.35, 1.5, 0.15, 0.2];
const MOST_SLOWINGS = 12;

/** The gains of least H2 cost among those that keep the margins. Descent runs in their logarithms, so they stay positive. */
export function tuneAxis(task: AxisTask, demands: MarginDemand[]): RotationGains {
  const problem = axisProblem(task);
  const { pace } = task;
  const gainsAt = (logarithms: number[]): RotationGains => {
    const [angleP, rateP, rateI, rateD = 0] = logarithms.map(Math.exp);
    return { angleP: angleP * pace, rateP: rateP * pace, rateI: rateI * pace ** 2, rateD };
  };
  const breach = breachOf(demands, pace);
  const penalty = (logarithms: number[]): number => {
    const gains = gainsAt(logarithms);
    const haste = Math.max(0, gains.rateI / (GREATEST_INTEGRAL * gains.rateP * gains.angleP) - 1);
    const inversion = Math.max(0, gains.angleP / gains.rateP - 1);
    return BREACH_WEIGHT * (breach(gains) + haste ** 2 + inversion ** 2);
  };
  const objective: Objective = (logarithms) => {
    const gains = logarithms.map(Math.exp);
    const { cost, gradient } = h2Cost(problem, gainMatrix(gains));
    const charged = penalty(logarithms);
    return {
      cost: 1 + Math.log(cost) + charged,
      gradient: () => {
        const pushed = charged > 0 ? numericGradient(penalty, logarithms) : [];
        return gainGradient(gains, gradient()).map((slope, index) => slope / cost + (pushed[index] ?? 0));
      },
    };
  };

  // Slowing every loop alike makes lag and delay count for less, until the start is well inside the margins.
  let start = START.slice(0, task.derivativeCutoff === null ? 3 : 4).map(Math.log);
  for (let slowing = 0; slowing < MOST_SLOWINGS; slowing++) {
    if (penalty(start) < 1 && Number.isFinite(objective(start).cost)) break;
    start = start.map((logarithm, index) => logarithm - 0.35 * [1.2, 1, 2.2, 0.5][index]);
  }
  return gainsAt(minimise(objective, start, { tolerance: 1e-6, mostIterations: 80, longestStep: 0.4 }).point);
}

/**
 * The summed squares by which |(1 - L) / (1 + L)| passes cot(φ / 2). Where it never does, the loop keeps a phase margin
 * of φ and a gain margin of (1 + tan(φ / 2)) / (1 - tan(φ / 2)) both ways: 7 dB at 42°.
 */
function breachOf(demands: MarginDemand[], pace: number): (gains: RotationGains) => number {
  const sweeps = demands.map(({ shape, rateHz, phaseMargin }) => ({
    points: logspace(0.02 * pace, Math.min(300 * pace, Math.PI * rateHz), SWEEP_POINTS).map(shape),
    radius: Math.tan(phaseMargin / 2),
  }));
  return (gains) => {
    let total = 0;
    for (const { points, radius } of sweeps) {
      for (const point of points) {
        const { re, im } = openLoop(point, gains);
        const excess = radius * Math.sqrt(((1 - re) ** 2 + im * im) / ((1 + re) ** 2 + im * im)) - 1;
        if (excess > 0) total += excess * excess;
      }
    }
    return total;
  };
}
