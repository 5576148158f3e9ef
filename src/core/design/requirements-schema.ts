import { z } from 'zod';
import { between, positive } from '../common/index.ts';

export const USUAL_SURVIVAL = { failures: 1, verdict: 'full', thrustMargin: 0.1 } as const;

/** Every set of up to `failures` stopped rotors must leave at least this verdict. */
export const survivalSchema = z.strictObject({
  failures: z.int().min(1).max(3).optional(),
  verdict: z.enum(['full', 'no-yaw']).optional(),
  /** The share of the weight that it could carry on top, so that a survivor can also climb and meet a gust. */
  thrustMargin: between(0, 2).optional(),
});

/** The keys of a brief that are limits. */
export const requirementsSchema = z.strictObject({
  /** With `allUpMassKg`, the least that must be left for payload. */
  payloadKg: between(0, 1000).optional(),
  /** The take-off mass: in a brief, what the parts leave of it is payload. */
  allUpMassKg: positive(2000).optional(),
  maxMassKg: positive(2000).optional(),
  minHoverTimeMin: between(0, 1000).optional(),
  /** Over the propeller tips. */
  maxDiameterM: positive(50).optional(),
  /** On a half-charged battery. */
  minThrustToWeight: between(1.2, 30).optional(),
  /** On its mission: the whole distance over the ground, and how far away the job may be. */
  minRangeM: positive(1e6).optional(),
  minRadiusM: positive(5e5).optional(),
  survive: survivalSchema.optional(),
  /** For the parts that have a price, in the currency of their prices. */
  budget: positive(1e9).optional(),
});

export type Survival = z.infer<typeof survivalSchema>;
export type Requirements = z.infer<typeof requirementsSchema>;
