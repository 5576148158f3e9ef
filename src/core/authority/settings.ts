import { z } from 'zod';
import { between, label } from '../common/index.ts';
import type { Aircraft } from '../structure/index.ts';

export const MOST_FAILURE_GROUPS = 16;

const ratePerHour = between(0, 10);
const scale = between(1e-6, 1e6).optional();

/** Rotors that stop together: an arm, an ESC board, a power lead. */
const failureGroupSchema = z.strictObject({
  name: label,
  /** Numbered from 1. */
  rotors: z.array(z.int().min(1).max(16)).max(16),
  /** Of the shared part itself. Without it the group has a verdict, but adds nothing to the chances per flight. */
  ratePerHour: ratePerHour.optional(),
});

/** The design file's `analysis` section. */
export const analysisSchema = z.strictObject({
  recoveryTimeS: between(0.001, 10).optional(),
  steps: z.int().min(2).max(64).optional(),
  /** The upset in each state that counts as one unit of the scaled DOC, in m, rad, m/s, rad/s and N. */
  stateScales: z
    .strictObject({
      altitude: scale,
      roll: scale,
      pitch: scale,
      yaw: scale,
      climbRate: scale,
      rollRate: scale,
      pitchRate: scale,
      yawRate: scale,
      thrust: scale,
    })
    .optional(),
  failureGroups: z.array(failureGroupSchema).max(MOST_FAILURE_GROUPS).optional(),
  /** Of one motor, propeller and ESC together. */
  failureRatePerHour: ratePerHour.optional(),
  flightTimeS: between(1, 1e6).optional(),
  /** A verdict is fragile if it changes with each hub this far out of place, and each thrust this share off. */
  positionToleranceM: between(0, 0.5).optional(),
  thrustTolerance: between(0, 0.5).optional(),
});

export type AnalysisSettings = z.infer<typeof analysisSchema>;
export type FailureGroup = z.infer<typeof failureGroupSchema>;

/** A round figure to compare layouts by, not a measurement of any part. */
export const DEFAULT_FAILURE_RATE_PER_HOUR = 1e-3;
/** The same for every design, so that their chances compare. */
export const DEFAULT_FLIGHT_TIME = 1200;
export const DEFAULT_POSITION_TOLERANCE = 0.003;
export const DEFAULT_THRUST_TOLERANCE = 0.03;

export const analysisOf = (design: Aircraft & { analysis?: AnalysisSettings }): AnalysisSettings =>
  design.analysis ?? {};
