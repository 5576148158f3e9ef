import { importCommands } from '../catalogue/import.ts';
import { partCommands } from '../catalogue/parts.ts';
import { runCommands } from '../catalogue/runs.ts';

export const catalogueCommands = { ...partCommands, ...runCommands, ...importCommands };
