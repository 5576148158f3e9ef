import { z } from 'zod';
import { batterySchema, escSchema, motorSchema, propellerSchema } from './schema.ts';
import { between } from '../common/validation.ts';
import { PART_KINDS, type PartKind } from './entry.ts';

/** Together they stay within the 200 characters of a part's name in a design. */
export const LONGEST_MAKER = 60;
export const LONGEST_MODEL = 139;

const identity = { id: true, name: true, source: true, price: true } as const;

export const FIGURES_SCHEMAS = {
  motor: motorSchema.omit(identity),
  propeller: propellerSchema.omit({ ...identity, model: true }),
  esc: escSchema.omit(identity),
  battery: batterySchema.omit({ ...identity, packsInSeries: true, packsInParallel: true }),
};

/** The range that a design file allows a figure. One that must be above zero starts at a speck above it. */
export function boundsOf(kind: PartKind, key: string): { min: number; max: number } {
  const declared = (FIGURES_SCHEMAS[kind].shape as Record<string, z.ZodType>)[key];
  const schema = (declared instanceof z.ZodOptional ? declared.unwrap() : declared) as z.ZodNumber;
  const [min, max] = [schema.minValue ?? 0, schema.maxValue ?? Infinity];
  return { min: schema.safeParse(min).success ? min : max * 1e-12, max };
}

export const kindSchema = z.enum(PART_KINDS);
export const idSchema = z.string().min(1).max(200);
export const priceSchema = between(0, 1e9);

const described = {
  /** Absent on a new part. */
  id: idSchema.optional(),
  maker: z.string().trim().max(LONGEST_MAKER),
  model: z.string().trim().min(1, 'must not be empty').max(LONGEST_MODEL),
  source: z.string().max(500),
  reference: z.string().max(500).optional(),
  flags: z.array(z.string().max(50)).max(20),
  note: z.string().max(2000).optional(),
  price: priceSchema.optional(),
};

/** One of the user's own parts, as its form sends it. */
export const ownPartSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('motor'), ...described, figures: FIGURES_SCHEMAS.motor }),
  z.object({ kind: z.literal('propeller'), ...described, figures: FIGURES_SCHEMAS.propeller }),
  z.object({ kind: z.literal('esc'), ...described, figures: FIGURES_SCHEMAS.esc }),
  z.object({ kind: z.literal('battery'), ...described, figures: FIGURES_SCHEMAS.battery }),
]);

/** A part that has no id yet. */
export type DraftPart = z.infer<typeof ownPartSchema>;
