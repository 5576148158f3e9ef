import type { Cli } from '../cli.ts';

export function addAutopilotsCommands(_cli: Cli): void {}
