import { z } from 'zod';
import { at, between, label } from '../../core/common/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { flightLogSchema, survivalOf } from '../../core/logs/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { checkVehicle } from '../../formats/autopilots/check.ts';
import { choicesSchema } from '../../formats/file-contents.ts';
import { designOfLog, reportLog } from '../../formats/logs/flown-design.ts';
import { parameterFileOfLog } from '../../formats/logs/parameters.ts';
import { detectLog, readLog } from '../../formats/logs/read.ts';
import { withFileSource } from '../../formats/logs/source.ts';
import { describeFlight, describeSurvival } from '../../present/logs/wording.ts';
import { job, task } from '../task.ts';

const measuredSchema = z.object({ massKg: between(0.005, 10_000), wheelbaseM: between(0.02, 20) });

export const logsTasks = {
  /** Needs only the start of the file. */
  'log.detect': task(z.object({ path: z.string(), columns: choicesSchema.shape.columns }), ({ path, columns }) =>
    withFileSource(path, (source) => detectLog(source, columns)),
  ),

  /** Reduces the log at `path`. The window reaches it by uploading the file. Progress is the share that has been read. */
  'log.read': job(
    z.object({
      path: z.string(),
      /** For messages. */
      name: z.string().max(5000),
      session: z.int().min(1).optional(),
      window: z.object({ fromS: z.number(), toS: z.number() }).optional(),
      columns: choicesSchema.shape.columns,
    }),
    ({ path, name, ...options }, progress: (share: number) => void) =>
      at(name, () => withFileSource(path, (source) => readLog(source, options, progress))),
  ),

  /** What the flight shows, against a design or against the log's own settings. */
  'log.report': task(
    z.object({ log: flightLogSchema, design: designSchema.optional(), measured: measuredSchema.partial().optional() }),
    ({ log, design, measured }) => {
      const report = reportLog(log, design ? resolveVehicle(design) : measured);
      return { ...report, summary: describeFlight(report) };
    },
  ),

  /** The design that a log describes, and whether it survives the loss of a motor. It is not saved. */
  'log.design': task(
    z.object({ log: flightLogSchema, name: label, measured: measuredSchema }),
    ({ log, name, measured }) => {
      const design = designOfLog(log, name, measured);
      const survival = survivalOf(resolveVehicle(design));
      return { design, survival: { ...survival, summary: describeSurvival(survival) } };
    },
  ),

  /** A log's parameters as the text that `autopilot.check` takes. */
  'log.parameters': task(z.object({ log: flightLogSchema, name: label }), ({ log, name }) =>
    at(name, () => parameterFileOfLog(log, name)),
  ),

  'log.check': task(z.object({ log: flightLogSchema, name: label, design: designSchema }), ({ log, name, design }) =>
    at(name, () => checkVehicle(resolveVehicle(design), [parameterFileOfLog(log, name)])),
  ),
};
