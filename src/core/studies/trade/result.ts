import { z } from 'zod';
import { InputError, label } from '../../common/index.ts';
import { METRIC_IDS, type MetricId } from '../../design/index.ts';
import { checkShards, shardSchema } from '../search/shard.ts';
import { MOST_STUDY_INPUTS, MOST_STUDY_POINTS, pointCount, type StudyPlan } from './plan.ts';
import type { StudyPoint } from './points.ts';

/** One input of a study. Parts have `names`, in the order of their `values`. */
export interface VariedInput {
  key: string;
  values: (number | string)[];
  names?: string[];
  present: number | string | null;
}

/** All that it takes to word and to draw a study. While one runs, and in a shard, some points are absent. */
export interface StudyResult {
  name: string;
  vary: VariedInput[];
  metrics: MetricId[];
  points: StudyPoint[];
  warnings: StudyPlan['warnings'];
}

export const studyResult = ({ design, axes, metrics, warnings }: StudyPlan, points: StudyPoint[]): StudyResult => ({
  name: design.name,
  vary: axes.map(({ key, values, options, present }) => ({
    key,
    values,
    ...(options && { names: options.map(({ name }) => name) }),
    present,
  })),
  metrics,
  points: points.toSorted((a, b) => a.index - b.index),
  warnings,
});

const value = z.union([z.number(), label]);

/** What a merge reads from the JSON that `sweep --shard` prints. Reports are passed on as they are. */
export const studyShardSchema = z.object({
  shard: z.object(
    { ...shardSchema.shape, fingerprint: label },
    { error: 'is missing: this is not the output of "sweep --shard i/n --json"' },
  ),
  name: label,
  vary: z
    .array(
      z.object({
        key: label,
        values: z.array(value),
        names: z.array(z.string()).optional(),
        present: value.nullable(),
      }),
    )
    .min(1)
    .max(MOST_STUDY_INPUTS),
  metrics: z.array(z.enum(METRIC_IDS)).min(1),
  points: z
    .array(
      z.object({
        index: z.int().min(0),
        inputs: z.record(z.string(), value),
        report: z.unknown().optional(),
        metrics: z.record(z.string(), z.number().nullable()),
        margins: z.record(z.string(), z.number()),
        problem: z.string().optional(),
      }),
    )
    .max(MOST_STUDY_POINTS),
  warnings: z.array(z.object({ code: label, severity: label, figures: z.looseObject({}), message: z.string() })),
});

/** The whole study, exactly as one run gives it. Throws an `InputError` unless these are all its shards, each once. */
export function mergeStudy(files: readonly z.infer<typeof studyShardSchema>[]): StudyResult {
  checkShards(files, 'designs, inputs');
  const { shard, ...first } = files[0];
  const points = files.flatMap((file) => file.points).sort((a, b) => a.index - b.index);
  if (points.length !== pointCount(first.vary) || points.some(({ index }, place) => index !== place)) {
    throw new InputError(`these shards do not hold each of the ${pointCount(first.vary)} points once`);
  }
  return { ...first, points } as StudyResult;
}
