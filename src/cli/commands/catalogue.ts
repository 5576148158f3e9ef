import type { Cli } from '../cli.ts';

export function addCatalogueCommands(_cli: Cli): void {}
