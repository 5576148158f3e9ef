import { z } from 'zod';
import { label } from '../../core/common/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { flightLogSchema } from '../../core/logs/index.ts';
import { holdsParameters } from '../../formats/logs/parameters.ts';
import { getDesign } from '../../store/designs.ts';
import * as flights from '../../store/flights.ts';
import { command } from '../command.ts';

export type { FlightEntry, SavedFlight } from '../../store/flights.ts';

const id = z.int().positive();

export const flightsCommands = {
  'flights.list': command(z.object({ designId: id }), ({ designId }, { database }) =>
    flights.listFlights(database, designId),
  ),
  'flights.get': command(z.object({ id }), (input, { database }) => flights.getFlight(database, input.id)),
  /** Keeps what `log.read` gave. Returns the flight's id. */
  'flights.add': command(
    z.object({ designId: id, name: label, log: flightLogSchema }),
    ({ designId, name, log }, { database }) => flights.addFlight(database, getDesign(database, designId).id, name, log),
  ),
  'flights.delete': command(z.object({ id }), (input, { database }) => flights.deleteFlight(database, input.id)),
  /** What a saved flight shows of a design, which may have edits that are not saved yet. */
  'flights.report': command(z.object({ id, design: designSchema }), ({ id, design }, { database, runTask }) =>
    runTask('log.report', { log: flights.getFlight(database, id).log, design }),
  ),
  /** Null for a log that holds no parameters. */
  'flights.check': command(z.object({ id, design: designSchema }), async ({ id, design }, { database, runTask }) => {
    const { log, name } = flights.getFlight(database, id);
    return holdsParameters(log) ? runTask('log.check', { log, name, design }) : null;
  }),
};
