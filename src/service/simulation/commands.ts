import { z } from 'zod';
import { allocatorChoiceSchema } from '../../core/allocation/index.ts';
import { InputError } from '../../core/common/index.ts';
import { sum } from '../../core/math/index.ts';
import { MOST_RUNS, sharedRequestSchema, SITL_FIRMWARES, type SitlFirmware } from '../../core/simulation/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { flyInFirmware } from '../sitl/commands.ts';
import { command, type CommandContext } from '../command.ts';
import { trialsSchema, type runSchema } from './tasks.ts';
import type { CallOptions } from '../task.ts';

/** A run's result, or why it could not be made. One design's refusal does not stop the others. */
export type Answer<Result> = { result: Result } | { refusal: string };

/** Where given, that firmware's own program flies the entry. */
const realFirmware = z.enum(SITL_FIRMWARES).optional();

const comparisonSchema = z.object({
  entries: z
    .array(z.object({ design: designSchema, allocator: allocatorChoiceSchema.optional(), realFirmware }))
    .min(1)
    .max(MOST_RUNS),
  request: sharedRequestSchema,
});

/** Starts a job for each entry, and reports the share of all the work that is done. */
function runAll<Result>(
  { entries, request }: z.infer<typeof comparisonSchema>,
  { progress }: CommandContext<number>,
  start: (run: z.infer<typeof runSchema>, options: CallOptions<number>, firmware?: SitlFirmware) => Promise<Result>,
): Promise<Answer<Result>[]> {
  const shares = entries.map(() => 0);
  return Promise.all(
    entries.map(async ({ design, allocator, realFirmware }, index) => {
      const report = (share: number): void => {
        shares[index] = share;
        progress(sum(shares) / shares.length);
      };
      try {
        return {
          result: await start({ design, request: { ...request, allocator } }, { onProgress: report }, realFirmware),
        };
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
  'simulation.compare': command(comparisonSchema, (comparison, context: CommandContext<number>) =>
    runAll(comparison, context, (run, options, firmware) =>
      firmware
        ? flyInFirmware({ ...run, firmware }, context.signal, (share) => options.onProgress?.(share))
        : context.runTask('simulation.run', run, options),
    ),
  ),
  'simulation.robustness': command(
    comparisonSchema.extend(trialsSchema.shape),
    ({ trials, spread, ...comparison }, context: CommandContext<number>) =>
      runAll(comparison, context, async (run, options, firmware) => {
        if (firmware) throw new InputError('A real firmware is not flown over tolerances.');
        return context.runTask('simulation.runTrials', { ...run, trials, spread }, options);
      }),
  ),
};
