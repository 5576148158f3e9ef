import type { Cli } from '../cli.ts';

export function addAllocationCommands(_cli: Cli): void {}
