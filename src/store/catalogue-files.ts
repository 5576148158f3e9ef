import { existsSync, readFileSync } from 'node:fs';
import { catalogueOf, KINDS, type Catalogue } from '../core/parts/index.ts';

export const CATALOGUE_FOLDER = new URL('../../db/catalogue/', import.meta.url);

const fileOf = (name: string): URL => new URL(`${name}.json`, CATALOGUE_FOLDER);
const read = (name: string): unknown => JSON.parse(readFileSync(fileOf(name), 'utf8'));

/** The parts and runs that ship with the program, read without a database. A kind need not have any. */
export const loadBuiltInCatalogue = (): Catalogue =>
  catalogueOf((kind) => (existsSync(fileOf(KINDS[kind].list)) ? read(KINDS[kind].list) : []), read('bench-runs'));

/** Changes whenever the built-in catalogue's content does. */
export const builtInEdition = (): string => (read('edition') as { digest: string }).digest;
