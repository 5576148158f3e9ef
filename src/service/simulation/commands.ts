import { z } from 'zod';
import { allocatorChoiceSchema } from '../../core/allocation/index.ts';
import { InputError } from '../../core/common/index.ts';
import { sum } from '../../core/math/index.ts';
import { MOST_RUNS, sharedRequestSchema, type Robustness, type SimulationResult } from '../../core/simulation/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { command, type CommandContext } from '../command.ts';
import { trialsSchema } from './tasks.ts';

/** A run's result, or why it could not be made. One design's refusal does not stop the others. */
export type Answer<Result> = { result: Result } | { refusal: string };

const comparisonSchema = z.object({
  entries: z
    .array(z.object({ design: designSchema, allocator: allocatorChoiceSchema.optional() }))
    .min(1)
    .max(MOST_RUNS),
  request: sharedRequestSchema,
});

type Entry = z.infer<typeof comparisonSchema>['entries'][number];

/** Starts a job for each entry, and reports the share of all the work that is done. */
function runAll<Result>(
  entries: Entry[],
  { progress }: CommandContext<number>,
  start: (entry: Entry, onProgress: (share: number) => void) => Promise<Result>,
): Promise<Answer<Result>[]> {
  const shares = entries.map(() => 0);
  return Promise.all(
    entries.map(async (entry, index) => {
      const report = (share: number): void => {
        shares[index] = share;
        progress(sum(shares) / shares.length);
      };
      try {
        return { result: await start(entry, report) };
      } catch (error) {
        if (error instanceof InputError) return { refusal: error.message };
        throw error;
      } finally {
        report(1);
      }
    }),
  );
}

export const simulationCommands = {
  'simulation.compare': command(
    comparisonSchema,
    ({ entries, request }, context: CommandContext<number>): Promise<Answer<SimulationResult>[]> =>
      runAll(entries, context, ({ design, allocator }, onProgress) =>
        context.runTask('simulation.run', { design, request: { ...request, allocator } }, { onProgress }),
      ),
  ),
  'simulation.robustness': command(
    comparisonSchema.extend(trialsSchema.shape),
    ({ entries, request, trials, spread }, context: CommandContext<number>): Promise<Answer<Robustness>[]> =>
      runAll(entries, context, ({ design, allocator }, onProgress) =>
        context.runTask(
          'simulation.runTrials',
          { design, request: { ...request, allocator }, trials, spread },
          { onProgress },
        ),
      ),
  ),
};
