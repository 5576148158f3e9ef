import { z } from 'zod';
import { failureCases, needsServosOrReverse, whyNoDoc, type Verdict } from '../authority/index.ts';
import {
  idealPropulsors,
  overallDiameter,
  propulsionWarnings,
  thrustToWeight,
  type Vehicle,
} from '../vehicle/index.ts';
import { MOST_ROTORS } from '../structure/index.ts';
import type { Warning } from '../common/index.ts';
import { layoutWarnings } from './layout-warnings.ts';
import { Analyses } from './metrics/analyses.ts';
import { HEADLINE_METRIC_IDS, type HeadlineMetricId } from './metrics/headline.ts';
import { measure, type MetricValues } from './metrics/registry.ts';
import { ratingsOf, type Ratings } from './ratings.ts';

export const evaluateOptionsSchema = z.strictObject({
  /** Of the DOC. By default the design's own, then 0.1 s and 16 steps. */
  recoveryTimeS: z.number().optional(),
  steps: z.int().optional(),
  /** Every set of up to this many stopped rotors is reported; 1 by default. */
  failures: z.int().min(0).max(MOST_ROTORS).optional(),
});

export type EvaluateOptions = z.infer<typeof evaluateOptionsSchema>;

export interface RotorReport {
  maxThrustN: number;
  torqueRatioM: number;
  /** These three are at the hover trim, and null without one. */
  hoverThrustN: number | null;
  hoverThrottle: number | null;
  timeConstantS: number | null;
}

/** A design's scores. A value that does not exist is null, and a warning says why. */
export interface Report {
  name: string;
  acai: number;
  controllable: boolean;
  /** With every rotor working. */
  verdict: Verdict;
  /** The true DOC is proved to lie from `lowerBound` to `value`. */
  doc: { value: number; lowerBound: number; recoveryTimeS: number; steps: number; limitedBy: string | null };
  /** Shares from 0 to 1, and the attainable volumes that they are shares of, in N (N m)³ and (N m)³. */
  efficiency: { whole: number | null; atHover: number | null; volume: number; hoverVolume: number };
  /** What limits those three scores, and how each compares for its size. Null unless it is controllable. */
  ratings: Ratings | null;
  /** Rotors are numbered from 1. */
  failures: { rotors: number[]; acai: number; verdict: Verdict }[];
  /** With each rotor stopped in turn, however few `failures` were asked for. */
  singleVerdicts: Verdict[];
  /** `throttle` is that of the hardest-worked rotor. */
  hover: { timeMin: number | null; powerW: number | null; throttle: number | null };
  massKg: number;
  inertiaKgM2: [number, number, number];
  /** Over the propeller tips. */
  diameterM: number;
  thrustToWeight: number;
  rotors: RotorReport[];
  /** By id, in SI. */
  metrics: MetricValues<HeadlineMetricId>;
  warnings: Warning[];
}

export function evaluateVehicle(
  vehicle: Vehicle,
  { recoveryTimeS, steps, failures: upTo = 1 }: EvaluateOptions = {},
): Report {
  const analyses = new Analyses(vehicle, { recoveryTimeS, steps });
  const { verdict, singleFailures, provedDoc: doc, trim, hover } = analyses;
  const { value, controllable, weakest } = analyses.acai;
  const { reason, ...efficiency } = analyses.efficiency;
  const metrics = measure(analyses, HEADLINE_METRIC_IDS);

  const warnings = [...layoutWarnings(vehicle, verdict), ...propulsionWarnings(vehicle, trim?.thrusts ?? null)];
  if (reason) warnings.push(reason);
  if (!trim) warnings.push({ code: 'no-hover', severity: 'note', figures: { stopped: [[]] } });
  else if (!hover) warnings.push(idealPropulsors());
  if (controllable && doc.value === 0) warnings.push(whyNoDoc(verdict, doc.steps));
  const stopped = singleFailures
    .filter((single, failed) =>
      needsServosOrReverse(
        vehicle,
        vehicle.rotors.map((_, index) => Number(index !== failed)),
        single.verdict,
      ),
    )
    .map(({ rotors }) => rotors);
  if (stopped.length > 0)
    warnings.push({ code: 'verdict-needs-servos-or-reverse', severity: 'caution', figures: { stopped } });

  const [[roll], [, pitch], [, , yaw]] = vehicle.inertia_B;
  return {
    name: vehicle.design.name,
    acai: value,
    controllable,
    verdict,
    doc: {
      value: doc.value,
      lowerBound: doc.lowerBound,
      recoveryTimeS: doc.recoveryTimeS,
      steps: doc.steps,
      limitedBy: doc.limit?.axis ?? null,
    },
    efficiency,
    ratings: controllable ? ratingsOf(vehicle, weakest, doc.limit, efficiency) : null,
    failures: upTo === 1 ? singleFailures : failureCases(vehicle, upTo),
    singleVerdicts: singleFailures.map((single) => single.verdict),
    hover: { timeMin: hover?.timeMin ?? null, powerW: metrics.hoverPower, throttle: metrics.hoverThrottle },
    massKg: vehicle.mass,
    inertiaKgM2: [roll, pitch, yaw],
    diameterM: overallDiameter(vehicle),
    thrustToWeight: thrustToWeight(vehicle),
    rotors: rotorReports(analyses),
    metrics,
    warnings,
  };
}

function rotorReports({ vehicle, trim, responses }: Analyses): RotorReport[] {
  return vehicle.rotors.map(({ maxThrust, torqueRatio }, index) => ({
    maxThrustN: maxThrust,
    torqueRatioM: torqueRatio,
    hoverThrustN: trim?.thrusts[index] ?? null,
    hoverThrottle: responses?.[index].throttle ?? null,
    timeConstantS: responses?.[index].timeConstant ?? null,
  }));
}
