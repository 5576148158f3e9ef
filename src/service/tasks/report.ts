import { evaluateOptionsSchema, evaluateVehicle } from '../../core/report/evaluate.ts';
import { designSchema } from '../../core/vehicle/design.ts';
import { resolveVehicle } from '../../core/vehicle/vehicle.ts';
import { task } from '../task.ts';

export const reportTasks = {
  'design.evaluate': task(evaluateOptionsSchema.extend({ design: designSchema }), ({ design, ...options }) =>
    evaluateVehicle(resolveVehicle(design), options),
  ),
};
