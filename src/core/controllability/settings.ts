import { z } from 'zod';
import { between } from '../validation.ts';

/** The design file's `analysis` section. */
export const analysisSchema = z.strictObject({
  recoveryTimeS: between(0.001, 10).optional(),
  steps: z.int().min(2).max(64).optional(),
});

export type AnalysisSettings = z.infer<typeof analysisSchema>;
