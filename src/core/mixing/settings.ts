import { z } from 'zod';

/** The design file's `autopilot` section. */
export const autopilotSchema = z.strictObject({});
