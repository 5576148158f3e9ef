import { z } from 'zod';
import { gimbalOptionsSchema, gimbalReport } from '../../core/authority/tilt/gimbal-report.ts';
import { tiltReport } from '../../core/authority/tilt/tilt-report.ts';
import { tiltSweep, tiltSweepSchema } from '../../core/authority/tilt/tilt-sweep.ts';
import { designSchema } from '../../core/design/schema.ts';
import { resolveVehicle } from '../../core/vehicle/vehicle.ts';
import { task } from '../task.ts';
import { MOBILITY_HEADLINES } from '../../present/tilt/wording.ts';

const ofDesign = z.strictObject({ design: designSchema });

export const tiltTasks = {
  'tilt.report': task(ofDesign, ({ design }) => {
    const report = tiltReport(resolveVehicle(design));
    return { ...report, headline: MOBILITY_HEADLINES[report.mobility] };
  }),

  'tilt.sweep': task(ofDesign.extend(tiltSweepSchema.shape), ({ design, ...options }) =>
    tiltSweep(resolveVehicle(design), options),
  ),

  'tilt.gimbals': task(ofDesign.extend(gimbalOptionsSchema.shape), ({ design, ...options }) =>
    gimbalReport(resolveVehicle(design), options),
  ),
};
