import { importCommands } from './import.ts';
import { partCommands } from './parts.ts';
import { runCommands } from './runs.ts';

export const catalogueCommands = { ...partCommands, ...runCommands, ...importCommands };
