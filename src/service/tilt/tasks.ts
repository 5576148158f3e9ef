import { z } from 'zod';
import {
  gimbalOptionsSchema,
  gimbalReport,
  tiltReport,
  tiltSweep,
  tiltSweepSchema,
} from '../../core/authority/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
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
