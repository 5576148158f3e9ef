import { z } from 'zod';
import { GAIN_FIRMWARES, startingGains, tune, tuningPlots, tuningReport } from '../../core/control/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { boardSteps } from '../../core/simulation/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { gainsFile } from '../../formats/gains/gains-file.ts';
import { task } from '../task.ts';
import { warningMessage } from '../../present/warnings.ts';

const withDesign = z.object({ design: designSchema });

export const tuningTasks = {
  'tuning.report': task(withDesign, ({ design }) => {
    const tuning = tune(resolveVehicle(design));
    const report = tuningReport(tuning);
    return { report, plots: tuningPlots(tuning, report) };
  }),

  'tuning.convert': task(withDesign.extend({ firmware: z.enum(GAIN_FIRMWARES) }), ({ design, firmware }) => {
    const vehicle = resolveVehicle(design);
    const gains = startingGains(vehicle, tune(vehicle), firmware);
    return gains.ok
      ? { ...gains, steps: boardSteps(vehicle, firmware), file: gainsFile(design.name, gains) }
      : { ...gains, reason: warningMessage(gains.why) };
  }),
};
