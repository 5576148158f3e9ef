import { isOwn, rating, type Entry } from './entry.ts';
import { LONGEST_MODEL } from './catalogue-schema.ts';

/** `merged`: it fills gaps in one of the user's parts. `known`: the catalogue holds all of it already. */
export type ImportStatus = 'added' | 'merged' | 'known';

export interface Reconciled {
  /** The part as it was read, under the id and the name that it has in the catalogue. */
  entry: Entry;
  outcome: ImportStatus;
}

/** Names that differ only in case, spacing or punctuation are one name. */
export function nameKey({ maker, model }: { maker: string; model: string }): string {
  const name = `${maker}${model}`;
  if (!/[^ -~]/.test(name)) return name.toLowerCase().replace(/[^a-z\d.+]+/g, '');
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.+]/gu, '');
}

/** A motor's name may or may not end in its Kv, so it is looked up without. */
const familyKey = (entry: Entry): string =>
  `${entry.kind} ${nameKey({ maker: entry.maker, model: entry.model.replace(/\bkv ?\d+|\d+ ?kv\b/gi, '') })}`;

/** Figures that agree to this share are one figure, rounded in two ways. */
const TOLERANCE = 2e-3;

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= TOLERANCE * Math.abs(b);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const [own, other] = [Object.entries(a), b as Record<string, unknown>];
  return own.length === Object.keys(b).length && own.every(([key, value]) => isSame(value, other[key]));
}

function compare(incoming: Entry, existing: Entry): 'conflicts' | 'adds' | 'repeats' {
  const known = existing.figures as Record<string, unknown>;
  let adds = false;
  for (const [key, value] of Object.entries(incoming.figures)) {
    if (known[key] === undefined) adds = true;
    else if (!isSame(value, known[key])) return 'conflicts';
  }
  return adds ? 'adds' : 'repeats';
}

/** Bounds the work on a list in which thousands of different parts share a name. */
const MOST_NAMESAKES_COMPARED = 200;

/**
 * Decides what becomes of each imported part, and returns with that the entries to store. A part of the same name and
 * figures is the same part. One of the same name and other figures is another, and is renamed to tell them apart. No
 * figure is ever overwritten, and no built-in part is changed; only a price is taken over.
 */
export function reconcile(
  incoming: readonly Entry[],
  existing: readonly Entry[],
): { results: Reconciled[]; changed: Entry[] } {
  const byId = new Map<string, Entry>();
  const families = new Map<string, string[]>();
  const namer = new Namer(existing, incoming);
  const join = (key: string, entry: Entry): void => {
    byId.set(entry.id, entry);
    const ids = families.get(key) ?? [];
    if (ids.length < MOST_NAMESAKES_COMPARED) families.set(key, [...ids, entry.id]);
  };
  for (const entry of existing) join(familyKey(entry), entry);

  const changed = new Map<string, Entry>();
  const priced = new Set<string>();
  const results = incoming.map((read): Reconciled => {
    const key = familyKey(read);
    const namesakes = (families.get(key) ?? []).flatMap((id) => byId.get(id) ?? []);
    const known = byId.get(read.id) ?? namesakes.find((other) => compare(read, other) === 'repeats');
    const match = known ?? namesakes.find((other) => isOwn(other) && compare(read, other) === 'adds');
    if (!match) {
      const entry = { ...read, model: namer.distinctModel(read) };
      join(key, entry);
      changed.set(entry.id, entry);
      if (entry.price !== undefined) priced.add(entry.id);
      return { entry, outcome: 'added' };
    }
    // Of two prices in one file the first holds, so that a second import changes nothing.
    const price = read.price === undefined || priced.has(match.id) ? match.price : read.price;
    if (read.price !== undefined) priced.add(match.id);
    const isMerged = !known || price !== match.price;
    if (isMerged) {
      const merged = {
        ...match,
        price,
        figures: known ? match.figures : { ...read.figures, ...match.figures },
      } as Entry;
      byId.set(match.id, merged);
      changed.set(match.id, merged);
    }
    return {
      entry: { ...read, id: match.id, maker: match.maker, model: match.model },
      outcome: isMerged ? 'merged' : 'known',
    };
  });
  return { results, changed: [...changed.values()] };
}

/** Hands out names that no other part has. */
class Namer {
  readonly #uses = new Map<string, number>();
  /** By name: the ratings of the incoming parts that bear it. */
  readonly #ratings = new Map<string, Set<string>>();

  constructor(existing: readonly Entry[], incoming: readonly Entry[]) {
    for (const entry of existing) this.#uses.set(keyOf(entry, entry.model), 1);
    for (const entry of incoming) {
      const key = keyOf(entry, entry.model);
      this.#ratings.set(key, (this.#ratings.get(key) ?? new Set<string>()).add(rating(entry)));
    }
  }

  /** The model as read, or with its rating where that sets it apart from its namesakes, or else with a number. */
  distinctModel(entry: Entry): string {
    const isOneOfSeveral = (this.#ratings.get(keyOf(entry, entry.model))?.size ?? 0) > 1;
    const base = isOneOfSeveral ? withSuffix(entry.model, rating(entry)) : entry.model;
    let count = this.#uses.get(keyOf(entry, base)) ?? 0;
    let model = base;
    while (this.#uses.has(keyOf(entry, model))) model = withSuffix(base, `(no. ${++count})`);
    this.#uses.set(keyOf(entry, model), 1).set(keyOf(entry, base), Math.max(count, 1));
    return model;
  }
}

const keyOf = ({ kind, maker }: Entry, model: string): string => `${kind} ${nameKey({ maker, model })}`;
const withSuffix = (model: string, suffix: string): string =>
  `${model.slice(0, LONGEST_MODEL - suffix.length - 1)} ${suffix}`;
