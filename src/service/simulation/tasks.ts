import { z } from 'zod';
import {
  compactTrace,
  GREATEST_SPREAD,
  MOST_TRIALS,
  requestSchema,
  robustness,
  simulate,
} from '../../core/simulation/index.ts';
import { between, label } from '../../core/common/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { readScenarioTable } from '../../formats/scenario-table.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { job, task } from '../task.ts';
import { withRunSummary } from '../../present/simulation/wording.ts';

export const trialsSchema = z.object({
  trials: z.int().min(1).max(MOST_TRIALS).optional(),
  spread: between(0, GREATEST_SPREAD).optional(),
});

export const runSchema = z.object({ design: designSchema, request: requestSchema });

/** The progress of both jobs is the share that is done. */
export const simulationTasks = {
  'simulation.run': job(runSchema, ({ design, request }, onProgress: (share: number) => void) => {
    const result = simulate(resolveVehicle(design), request, { onProgress });
    return withRunSummary({ ...result, trace: compactTrace(result.trace) });
  }),
  'simulation.runTrials': job(
    runSchema.extend(trialsSchema.shape),
    ({ design, request, trials, spread }, onProgress: (share: number) => void) =>
      robustness(resolveVehicle(design), request, { trials, spread, onProgress }),
  ),
  'simulation.readTable': task(z.object({ scenario: label, bytes: z.base64() }), ({ scenario, bytes }) => {
    const { text, note } = decodeText(Buffer.from(bytes, 'base64'));
    const { rows, notes } = readScenarioTable(scenario, text);
    return { rows, notes: note ? [note, ...notes] : notes };
  }),
};
