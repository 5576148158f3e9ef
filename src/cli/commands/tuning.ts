import type { Cli } from '../cli.ts';

export function addTuningCommands(_cli: Cli): void {}
