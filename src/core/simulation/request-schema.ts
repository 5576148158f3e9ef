import { z } from 'zod';
import { allocatorChoiceSchema } from '../allocation/index.ts';
import { label, optionValuesSchema } from '../common/index.ts';

/** Designs times allocators, in one comparison. */
export const MOST_RUNS = 36;
const MOST_TABLE_ROWS = 200_000;

/** What all the runs of a comparison share: a `SimulationRequest` without its allocator, as it arrives from outside. */
export const sharedRequestSchema = z.strictObject({
  scenario: label,
  options: optionValuesSchema.optional(),
  table: z.array(z.array(z.number()).max(16)).max(MOST_TABLE_ROWS).optional(),
  controller: z.strictObject({ id: label, options: optionValuesSchema.optional() }).optional(),
  conditions: optionValuesSchema.optional(),
});

export const requestSchema = sharedRequestSchema.extend({ allocator: allocatorChoiceSchema.optional() });
