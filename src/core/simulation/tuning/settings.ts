import { z } from 'zod';

/** The design file's `tuning` section. */
export const tuningSchema = z.strictObject({});
