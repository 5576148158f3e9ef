import type { Cli } from '../cli.ts';

export function addTiltCommands(_cli: Cli): void {}
