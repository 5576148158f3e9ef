import { z } from 'zod';
import { performanceReport, speedsSchema } from '../../core/flight/index.ts';
import { predict, predictionPointsSchema } from '../../core/propulsion/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { task } from '../task.ts';

export const propulsionTasks = {
  'propulsion.predict': task(z.object({ points: predictionPointsSchema }), ({ points }) => points.map(predict)),
  'performance.report': task(speedsSchema.extend({ design: designSchema }), ({ design, ...speeds }) =>
    performanceReport(resolveVehicle(design), speeds),
  ),
};
