import { createHash } from 'node:crypto';
import { z } from 'zod';
import { designSchema, parseDesign } from '../../core/design/index.ts';
import { range } from '../../core/math/index.ts';
import {
  designAt,
  planStudy,
  pointCount,
  shardSchema,
  studyResult,
  studySchema,
  type StudyPlan,
  type StudyPoint,
  type StudyResult,
} from '../../core/studies/index.ts';
import { loadCatalogue } from '../../store/catalogue.ts';
import { command, type CommandContext } from '../command.ts';
import { VERSION } from '../paths.ts';

/** Points come back in batches of about this long, so that they stream and a cancelled study soon ends [ms]. */
const BATCH_TIME = 150;
const FIRST_BATCH = 4;

/** An update holds only the points that are new. */
type StudyContext = CommandContext<StudyResult>;

async function runPoints(
  plan: StudyPlan,
  indices: number[],
  reports: boolean,
  { runTask, workers, progress, signal }: Pick<StudyContext, 'runTask' | 'workers' | 'progress' | 'signal'>,
): Promise<StudyPoint[]> {
  const batches: StudyPoint[][] = [];
  let next = 0;
  async function lane(): Promise<void> {
    for (let size = FIRST_BATCH; next < indices.length;) {
      signal.throwIfAborted();
      const batch = indices.slice(next, (next += Math.min(size, Math.ceil((indices.length - next) / workers))));
      const start = performance.now();
      // Without the signal, since cancelling a batch would cost its thread.
      const points = await runTask('study.points', { plan, indices: batch, reports }, { signal: undefined });
      size = Math.ceil(batch.length * Math.min(4, BATCH_TIME / (performance.now() - start)));
      size = Math.max(size, FIRST_BATCH);
      batches.push(points);
      progress(studyResult(plan, points));
    }
  }
  await Promise.all(range(workers).map(lane));
  return batches.flat();
}

const study = studySchema.extend({ design: designSchema });

export const studyCommands = {
  'study.run': command(
    study.extend({
      reports: z.boolean().default(false),
      shard: shardSchema.optional(),
      workers: z.int().min(1).optional(),
    }),
    async ({ design, reports, shard, workers = Infinity, ...asked }, context: StudyContext) => {
      const { runTask, progress, signal } = context;
      const plan = planStudy(design, asked, () => loadCatalogue(context.database));
      const indices = range(pointCount(plan.axes)).filter((index) => !shard || index % shard.of === shard.number - 1);
      const pool = { runTask, progress, signal, workers: Math.min(workers, context.workers) };
      const result = studyResult(plan, await runPoints(plan, indices, reports, pool));
      if (!shard) return result;
      const fingerprint = createHash('sha256')
        .update(JSON.stringify([VERSION, plan]))
        .digest('hex')
        .slice(0, 32);
      return { ...result, shard: { ...shard, fingerprint } };
    },
  ),
  /** The design that one point of a study stands for. It is not saved. */
  'study.design': command(
    z.object({ design: designSchema, inputs: z.record(z.string(), z.union([z.number(), z.string()])) }),
    ({ design, inputs }, context) => {
      const vary = Object.entries(inputs).map(([key, value]) =>
        typeof value === 'number' ? { key, values: [value] } : { key, parts: [value] },
      );
      return parseDesign(
        designAt(
          planStudy(design, { vary, metrics: [] }, () => loadCatalogue(context.database)),
          0,
        ),
      );
    },
  ),
};
