import { z } from 'zod';
import { MOST_CALIBRATION_FLIGHTS, takeOffMass } from '../../core/structure/index.ts';
import { getFlight } from '../../store/flights.ts';
import { command } from '../command.ts';
import { fitOptionsSchema } from './tasks.ts';

export const calibrationCommands = {
  /** `calibration.fit` on saved flights. */
  'flights.calibrate': command(
    fitOptionsSchema.extend({
      flights: z.array(z.object({ id: z.int().positive(), massKg: takeOffMass })).max(MOST_CALIBRATION_FLIGHTS),
    }),
    ({ flights, ...options }, { database, runTask }) =>
      runTask('calibration.fit', {
        ...options,
        flights: flights.map(({ id, massKg }) => {
          const { name, log } = getFlight(database, id);
          return { name, massKg, log };
        }),
      }),
  ),
};
