import {
  Analyses,
  checkRequirements,
  designSchema,
  evaluateOptionsSchema,
  evaluateVehicle,
} from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { task } from '../task.ts';
import { wordReport } from '../../present/design/summary.ts';
import { z } from 'zod';

export const reportTasks = {
  'design.evaluate': task(evaluateOptionsSchema.extend({ design: designSchema }), ({ design, ...options }) =>
    wordReport(evaluateVehicle(resolveVehicle(design), options)),
  ),
  'design.requirements': task(z.object({ design: designSchema }), ({ design }) =>
    checkRequirements(new Analyses(resolveVehicle(design))),
  ),
};
