import { z } from 'zod';
import { label } from '../../core/common/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { calibrateOnFlights, compareAlongPath, designAsFlown, flightLogSchema } from '../../core/logs/index.ts';
import { MOST_CALIBRATION_FLIGHTS, takeOffMass, typedHoverSchema } from '../../core/structure/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { reportLog } from '../../formats/logs/flown-design.ts';
import { whyNotFitted } from '../../present/calibration/wording.ts';
import { task } from '../task.ts';

export const fitOptionsSchema = z.object({
  design: designSchema,
  hover: typedHoverSchema.extend({ massKg: takeOffMass }).optional(),
  allowSimulated: z.boolean().optional(),
});

export const calibrationTasks = {
  /** Starts from the parts' figures, whatever calibration the design has. A flight with `bars` has no part in the fit. */
  'calibration.fit': task(
    fitOptionsSchema.extend({
      flights: z
        .array(z.object({ name: label, massKg: takeOffMass, log: flightLogSchema }))
        .max(MOST_CALIBRATION_FLIGHTS),
    }),
    ({ design, flights, ...options }) => {
      const logged = flights.map((flight) => ({
        ...flight,
        report: reportLog(flight.log, resolveVehicle(designAsFlown(design, flight.massKg, flight.log))),
      }));
      const fit = calibrateOnFlights(design, logged, options);
      return {
        ...fit,
        notFitted: fit.notFitted.map((figure) => ({ ...figure, why: whyNotFitted(figure) })),
        flights: fit.flights.map(({ bars, wind }, index) => {
          const { name, massKg, log } = logged[index];
          const path = compareAlongPath(design, logged[index], wind, fit.calibration?.fitted);
          return { name, massKg, simulated: log.simulated, bars, windMS: wind, ...path };
        }),
      };
    },
  ),
};
