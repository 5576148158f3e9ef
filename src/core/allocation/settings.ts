import { z } from 'zod';
import { label, optionValuesSchema } from '../common/index.ts';
import type { Aircraft } from '../structure/index.ts';

/** The design file's `allocator` section: the allocator that this design is flown and compared with. */
export const allocatorChoiceSchema = z.strictObject({ id: label, options: optionValuesSchema.optional() });

export type AllocatorChoice = z.infer<typeof allocatorChoiceSchema>;

export const allocatorChoiceOf = (design: Aircraft & { allocator?: AllocatorChoice }): AllocatorChoice | undefined =>
  design.allocator;
