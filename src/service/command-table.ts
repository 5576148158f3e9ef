import { appCommands } from './app/commands.ts';
import { catalogueCommands } from './catalogue/commands.ts';
import { designsCommands } from './designs/commands.ts';
import { calibrationCommands } from './calibration/commands.ts';
import { flightsCommands } from './logs/commands.ts';
import { searchCommands } from './search/commands.ts';
import { simulationCommands } from './simulation/commands.ts';
import { sitlCommands } from './sitl/commands.ts';
import type { Tasks } from './task-table.ts';
import { studyCommands } from './studies/commands.ts';

/** Names are subject first, verb second. */
export const COMMANDS = {
  ...appCommands,
  ...designsCommands,
  ...catalogueCommands,
  ...flightsCommands,
  ...calibrationCommands,
  ...searchCommands,
  ...studyCommands,
  ...simulationCommands,
  ...sitlCommands,
};

/** Everything that the window, the command line and the tests can call. */
export type Operations = typeof COMMANDS & Tasks;
