import type { Cli } from '../cli.ts';

export function addSearchCommands(_cli: Cli): void {}
