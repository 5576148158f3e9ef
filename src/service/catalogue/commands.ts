import { importCommands } from './import.ts';
import { partCommands } from './parts.ts';
import { priceCommands } from './prices.ts';
import { runCommands } from './runs.ts';

export const catalogueCommands = { ...partCommands, ...priceCommands, ...runCommands, ...importCommands };
