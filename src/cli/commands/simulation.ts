import type { Cli } from '../cli.ts';

export function addSimulationCommands(_cli: Cli): void {}
