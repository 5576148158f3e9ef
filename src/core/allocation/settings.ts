import { z } from 'zod';
import { optionValuesSchema } from '../options.ts';
import { label } from '../validation.ts';

/** The design file's `allocator` section: the allocator that this design is flown and compared with. */
export const allocatorChoiceSchema = z.strictObject({ id: label, options: optionValuesSchema.optional() });

export type AllocatorChoice = z.infer<typeof allocatorChoiceSchema>;
