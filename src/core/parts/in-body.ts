import { z } from 'zod';
import { equipment } from './kinds/equipment.ts';
import { frame } from './kinds/frame.ts';

export const boughtFrameSchema = frame.schema;
export const equipmentSchema = equipment.schema.extend({ count: z.int().min(1).max(64).optional() });
