import { z } from 'zod';
import { between } from '../common/index.ts';
import type { Entry } from './entry.ts';
import { KINDS, PART_KINDS, type PartKind } from './kinds/registry.ts';

/** Together they stay within the 200 characters of a part's name in a design. */
export const LONGEST_MAKER = 60;
export const LONGEST_MODEL = 139;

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

/** A part that may have no id yet. */
export type DraftPart = { [Kind in PartKind]: Omit<Entry<Kind>, 'id'> & { id?: string } }[PartKind];

const [first, ...others] = PART_KINDS.map((kind) =>
  z.object({ kind: z.literal(kind), ...described, figures: KINDS[kind].figuresSchema }),
);

/** One of the user's own parts, as its form sends it. */
export const ownPartSchema = z.discriminatedUnion('kind', [first, ...others]) as z.ZodType as z.ZodType<
  DraftPart,
  DraftPart
>;
