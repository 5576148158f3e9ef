import type { Cli } from '../cli.ts';

export function addFailuresCommands(_cli: Cli): void {}
