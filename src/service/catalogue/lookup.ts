import {
  KINDS,
  nameKey,
  nameOf,
  PART_KINDS,
  PartIndex,
  type Entry,
  type PartFilter,
  type PartKind,
} from '../../core/parts/index.ts';
import { InputError } from '../../core/common/index.ts';
import { catalogueRevision, findPart, listPrices, listSummaries } from '../../store/catalogue-parts.ts';
import { testedParts } from '../../store/catalogue-runs.ts';
import { inTransaction, type Database } from '../../store/database.ts';

interface Cache {
  revision: number;
  indexes: Partial<Record<PartKind, PartIndex>>;
  tested: Set<string>;
}

const caches = new WeakMap<Database, Cache>();

/** Built on first use, and again once this or any other process has changed the catalogue. */
function cacheOf(database: Database): Cache {
  const revision = catalogueRevision(database);
  const cached = caches.get(database);
  if (cached?.revision === revision) return cached;
  const cache = { revision, indexes: {}, tested: testedParts(database) };
  caches.set(database, cache);
  return cache;
}

/** Runs, in a transaction, work that changes one run or the one part with `id`, and keeps the indexes. */
export function changeOne<Result>(database: Database, id: string, work: () => Result): Result {
  const { cache, result, revision, entry } = inTransaction(database, () => ({
    cache: cacheOf(database),
    result: work(),
    revision: catalogueRevision(database),
    entry: findPart(database, id),
  }));
  if (entry && 'points' in entry.figures) delete entry.figures.points;
  for (const kind of PART_KINDS) cache.indexes[kind]?.update(id, entry?.kind === kind ? entry : undefined);
  Object.assign(cache, { revision, tested: testedParts(database) });
  return result;
}

export interface Found {
  /** Without prices, and without propellers' points. */
  entries: Entry[];
  index: PartIndex;
  tested: ReadonlySet<string>;
}

export function findParts(database: Database, filter: PartFilter): Found {
  const cache = cacheOf(database);
  const index = (cache.indexes[filter.kind] ??= new PartIndex(filter.kind, listSummaries(database, filter.kind)));
  const tested = filter.partnerId === undefined ? cache.tested : testedParts(database, filter.partnerId);
  return { entries: index.find(filter, { tested, prices: () => listPrices(database) }), index, tested };
}

export function getPart(database: Database, id: string): Entry {
  const entry = findPart(database, id);
  if (!entry) throw new InputError(`There is no part with the id "${id}" in the catalogue.`);
  return entry;
}

/** Finds the one part that bears a name, with or without its maker's. */
export function finderByName(entries: readonly Entry[]): (name: string) => Entry | undefined {
  const byName = new Map<string, Entry | undefined>();
  for (const entry of entries) {
    for (const key of new Set([nameKey(entry), nameKey({ maker: '', model: entry.model })])) {
      byName.set(key, byName.has(key) ? undefined : entry);
    }
  }
  return (name) => byName.get(nameKey({ maker: '', model: name }));
}

const CANDIDATES_SHOWN = 6;

/** The part that the user means by an id, a name, or words that fit only one. */
export function resolvePart(database: Database, kind: PartKind, words: string): Entry {
  const byId = findPart(database, words);
  if (byId?.kind === kind) return byId;
  const { entries } = findParts(database, { kind, text: words });
  const match = entries.length === 1 ? entries[0] : finderByName(entries)(words);
  if (match) return match;
  const { one, many } = KINDS[kind].name;
  if (entries.length === 0)
    throw new InputError(`No ${one} in the catalogue matches "${words}". Add or import it first.`);
  const some = entries.slice(0, CANDIDATES_SHOWN).map((entry) => `${entry.id} (${nameOf(entry)})`);
  throw new InputError(`${entries.length} ${many} match "${words}". Give the id of one, such as ${some.join(', ')}.`);
}
