import { z } from 'zod';
import { performanceReport } from '../../core/flight/performance/report.ts';
import { predict, predictionPointsSchema } from '../../core/propulsion/predict.ts';
import { designSchema } from '../../core/design/schema.ts';
import { resolveVehicle } from '../../core/vehicle/vehicle.ts';
import { task } from '../task.ts';

export const propulsionTasks = {
  'propulsion.predict': task(z.object({ points: predictionPointsSchema }), ({ points }) => points.map(predict)),
  'performance.report': task(z.object({ design: designSchema }), ({ design }) =>
    performanceReport(resolveVehicle(design)),
  ),
};
