import { z } from 'zod';
import { InputError, label, listOf } from '../../common/index.ts';
import { range } from '../../math/index.ts';
import { briefSchema, MOST_RESULTS } from './brief.ts';
import { REMOVAL_REASONS } from './requirements.ts';

export const MOST_SHARDS = 10_000;

/** Numbered from 1, as on the command line. */
export const shardSchema = z
  .object({ number: z.int().min(1), of: z.int().min(1).max(MOST_SHARDS) })
  .refine(({ number, of }) => number <= of, 'the number must not be greater than the count');
export type Shard = z.infer<typeof shardSchema>;

const count = z.int().min(0);

export const finalistSchema = z.object({
  id: z.string().max(2000),
  family: z.string().max(2000),
  choice: z.object({
    frame: label,
    propulsors: z
      .array(z.object({ motor: label, propeller: label, esc: label.or(z.literal('')) }))
      .min(1)
      .max(2),
    battery: z.object({ id: label, series: z.int().min(1).max(32), parallel: z.int().min(1).max(64) }),
    maxThrottle: z.number().optional(),
  }),
  scores: z.object({
    doc: z.number(),
    worstAcai: z.number(),
    efficiency: z.number(),
    hoverTimeMin: z.number(),
    massKg: z.number(),
    payloadKg: z.number().min(0),
    diameterM: z.number(),
    thrustToWeight: z.number(),
    price: z.number().nullable(),
    rangeM: z.number().nullish(),
    radiusM: z.number().nullish(),
    energyPerKgKmJ: z.number().nullish(),
    guessedMasses: count.optional(),
  }),
});

/** What a merge reads from the JSON that `search --shard` prints. */
export const shardFileSchema = z.object({
  shard: z.object(
    { ...shardSchema.shape, top: z.int().min(1).max(MOST_RESULTS), fingerprint: label },
    { error: 'is missing: this is not the output of "search --shard i/n --json"' },
  ),
  brief: briefSchema,
  massCapKg: z.number().nullable(),
  considered: count,
  feasible: count,
  removed: z.record(z.enum(REMOVAL_REASONS), count),
  results: z.array(finalistSchema),
  front: z.array(finalistSchema),
});
export type ShardFile = z.infer<typeof shardFileSchema>;

/** Throws an `InputError` unless these are all the shards of one job, each once. `inputs` names what a job rests on. */
export function checkShards(
  files: readonly { shard: Shard & { fingerprint: string } }[],
  inputs = 'briefs, catalogues',
): void {
  const { of, fingerprint } = files[0].shard;
  if (files.some(({ shard }) => shard.of !== of || shard.fingerprint !== fingerprint)) {
    throw new InputError(`these shards are from different ${inputs} or numbers of shards`);
  }
  const numbers = files.map(({ shard }) => shard.number);
  const twice = numbers.find((number, index) => numbers.indexOf(number) !== index);
  if (twice !== undefined) throw new InputError(`shard ${twice} of ${of} is given twice`);
  const missing = range(of).flatMap((index) => (numbers.includes(index + 1) ? [] : index + 1));
  if (missing.length === 0) return;
  const named = missing.length > 8 ? [...missing.slice(0, 8), `${missing.length - 8} more`] : missing;
  throw new InputError(
    `${missing.length > 1 ? 'shards' : 'shard'} ${listOf(named)} of ${of} ${missing.length > 1 ? 'are' : 'is'} missing`,
  );
}
