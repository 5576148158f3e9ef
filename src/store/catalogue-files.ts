import { readFileSync } from 'node:fs';
import type { Catalogue } from '../core/parts/entry.ts';

export const CATALOGUE_FOLDER = new URL('../../db/catalogue/', import.meta.url);

const read = (name: string): unknown => JSON.parse(readFileSync(new URL(`${name}.json`, CATALOGUE_FOLDER), 'utf8'));

/** The parts and runs that ship with the program, read without a database. The user's own are not among them. */
export function loadBuiltInCatalogue(): Catalogue {
  return {
    motors: read('motors'),
    propellers: read('propellers'),
    escs: read('escs'),
    batteries: read('batteries'),
    benchRuns: read('bench-runs'),
  } as Catalogue;
}

/** Changes whenever the built-in catalogue's content does. */
export const builtInEdition = (): string => (read('edition') as { digest: string }).digest;
