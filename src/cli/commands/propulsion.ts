import type { Cli } from '../cli.ts';

export function addPropulsionCommands(_cli: Cli): void {}
