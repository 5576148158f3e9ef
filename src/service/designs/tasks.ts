import { evaluateOptionsSchema, evaluateVehicle } from '../../core/design/evaluate.ts';
import { designSchema } from '../../core/design/schema.ts';
import { resolveVehicle } from '../../core/vehicle/vehicle.ts';
import { task } from '../task.ts';
import { wordReport } from '../../present/design/summary.ts';

export const reportTasks = {
  'design.evaluate': task(evaluateOptionsSchema.extend({ design: designSchema }), ({ design, ...options }) =>
    wordReport(evaluateVehicle(resolveVehicle(design), options)),
  ),
};
