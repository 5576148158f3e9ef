import { appCommands } from './features/app.ts';
import { catalogueCommands } from './features/catalogue.ts';
import { designsCommands } from './features/designs.ts';
import { searchCommands } from './features/search.ts';
import { simulationCommands } from './features/simulation.ts';
import type { Tasks } from './task-table.ts';

/** Names are subject first, verb second. */
export const COMMANDS = {
  ...appCommands,
  ...designsCommands,
  ...catalogueCommands,
  ...searchCommands,
  ...simulationCommands,
};

/** Everything that the window, the command line and the tests can call. */
export type Operations = typeof COMMANDS & Tasks;
