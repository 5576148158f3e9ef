import { z } from 'zod';
import { evaluateVehicle } from '../../core/report/evaluate.ts';
import { designSchema, MOST_ROTORS } from '../../core/vehicle/design.ts';
import { resolveVehicle } from '../../core/vehicle/vehicle.ts';
import { task } from '../task.ts';

export const reportTasks = {
  'design.evaluate': task(
    z.object({
      design: designSchema,
      recoveryTimeS: z.number().optional(),
      steps: z.int().optional(),
      failures: z.int().min(0).max(MOST_ROTORS).optional(),
    }),
    ({ design, ...options }) => evaluateVehicle(resolveVehicle(design), options),
  ),
};
