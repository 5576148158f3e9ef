import { z } from 'zod';
import { InputError } from '../common/index.ts';
import { isOwn, nameOf, rating, type Entry, type PartKind } from './entry.ts';
import { valueOf } from './kinds/descriptor.ts';
import { KINDS } from './kinds/registry.ts';
import { idSchema, kindSchema } from './catalogue-schema.ts';

export const partFilterSchema = z.object({
  kind: kindSchema,
  /** Words that must all occur in the name or in the usual shorthand for the figures, such as 6s or 10x4.5. */
  text: z.string().max(200).optional(),
  maker: z.string().max(200).optional(),
  /** Bounds in SI, by the key of a figure or `price`. A part that lacks the figure does not pass. */
  ranges: z.record(z.string(), z.object({ least: z.number().optional(), most: z.number().optional() })).optional(),
  own: z.boolean().optional(),
  unflagged: z.boolean().optional(),
  /** Only parts with a thrust-stand run. */
  tested: z.boolean().optional(),
  /** Narrows what counts as tested to runs with this part, and lists those parts first. */
  partnerId: idSchema.optional(),
  /** `name`, `price` or the key of a figure. Parts that lack the figure come last either way. */
  sortBy: z.string().max(50).optional(),
  descending: z.boolean().optional(),
  /** Without `sortBy`, lists first the parts whose figures are most like these. */
  like: z.record(z.string(), z.number().positive()).optional(),
});

export type PartFilter = z.infer<typeof partFilterSchema>;

/** What the index does not hold, since it changes more often than the parts do. */
export interface PartExtras {
  tested: ReadonlySet<string>;
  prices: () => ReadonlyMap<string, number>;
}

const fold = (text: string): string =>
  /[^ -~]/.test(text)
    ? text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('×', 'x').toLowerCase()
    : text.toLowerCase();

/** Pads numbers, so that plain comparison puts 9x4 before 9.5x4 and 10x4. Far quicker than a collator. */
const sortKey = (folded: string): string =>
  folded.replace(/(\d+)(?:\.(\d+))?/g, (_, whole, fraction = '') => whole.padStart(8, '0') + fraction.padEnd(3, '0'));

interface IndexedEntry {
  entry: Entry;
  name: string;
  key: string;
}

function indexEntry(entry: Entry): IndexedEntry {
  const name = fold(nameOf(entry));
  // Parts of no known maker go last.
  return { entry, name, key: `${entry.maker || isOwn(entry) ? '' : '~'}${sortKey(name)}\n${entry.id}` };
}

/** `join` makes one flat string, where a template would make a tree of pieces that every search has to follow. */
const haystackOf = ({ entry, name }: IndexedEntry): string =>
  ['', name, name.replace(/[ -]/g, ''), fold(rating(entry))].join(' ');

/** The parts of one kind in memory, so that a keystroke costs one pass over strings and typed arrays. */
export class PartIndex {
  readonly #kind: PartKind;
  /** In order of name, and in step with each other. */
  readonly #entries: Entry[];
  readonly #sortKeys: string[];
  readonly #haystacks: string[];
  readonly #columns = new Map<string, Float64Array>();
  readonly #orders = new Map<string, Uint32Array>();

  constructor(kind: PartKind, entries: readonly Entry[]) {
    const indexed = entries.map(indexEntry).sort((a, b) => (a.key < b.key ? -1 : 1));
    this.#kind = kind;
    this.#entries = indexed.map(({ entry }) => entry);
    this.#sortKeys = indexed.map(({ key }) => key);
    this.#haystacks = indexed.map(haystackOf);
  }

  /** Adds or replaces one part, or without `entry` removes it, far sooner than the index could be built again. */
  update(id: string, entry?: Entry): void {
    const old = this.#entries.findIndex((other) => other.id === id);
    if (old >= 0) for (const list of [this.#entries, this.#sortKeys, this.#haystacks]) list.splice(old, 1);
    if (entry) {
      const indexed = indexEntry(entry);
      const place = this.#sortKeys.findLastIndex((other) => other < indexed.key) + 1;
      this.#entries.splice(place, 0, entry);
      this.#sortKeys.splice(place, 0, indexed.key);
      this.#haystacks.splice(place, 0, haystackOf(indexed));
    }
    this.#columns.clear();
    this.#orders.clear();
  }

  get makers(): string[] {
    return [...new Set(this.#entries.map(({ maker }) => maker))].filter(Boolean);
  }

  get size(): number {
    return this.#entries.length;
  }

  find(filter: PartFilter, extras: PartExtras): Entry[] {
    const tests = this.#testsOf(filter, extras);
    const found: Entry[] = [];
    for (const index of this.#order(filter, extras)) {
      let passed = 0;
      while (passed < tests.length && tests[passed](index)) passed++;
      if (passed === tests.length) found.push(this.#entries[index]);
    }
    if (filter.partnerId === undefined || filter.sortBy !== undefined) return found;
    return [true, false].flatMap((wanted) => found.filter(({ id }) => extras.tested.has(id) === wanted));
  }

  #testsOf(filter: PartFilter, extras: PartExtras): ((index: number) => boolean)[] {
    const [entries, haystacks] = [this.#entries, this.#haystacks];
    const tests = searchWords(filter.text ?? '').map((word) => (index: number) => haystacks[index].includes(word));
    if (filter.maker) tests.push((index) => entries[index].maker === filter.maker);
    if (filter.own) tests.push((index) => isOwn(entries[index]));
    if (filter.unflagged) tests.push((index) => entries[index].flags.length === 0);
    if (filter.tested) tests.push((index) => extras.tested.has(entries[index].id));
    for (const [key, { least = -Infinity, most = Infinity }] of Object.entries(filter.ranges ?? {})) {
      if (least === -Infinity && most === Infinity) continue;
      const column = this.#column(key, extras);
      // A bound typed in inches or ounces meets the same figure only to within rounding.
      const [low, high] = [least - 1e-9 * Math.abs(least), most + 1e-9 * Math.abs(most)];
      tests.push((index) => column[index] >= low && column[index] <= high);
    }
    return tests;
  }

  /** NaN where a part lacks the figure. */
  #column(key: string, extras: PartExtras): Float64Array {
    if (key === 'price') {
      const prices = extras.prices();
      return Float64Array.from(this.#entries, ({ id }) => prices.get(id) ?? NaN);
    }
    const figure = KINDS[this.#kind].figures.find((candidate) => candidate.key === key);
    if (!figure) throw new InputError(`"${key}" is no figure of a ${this.#kind}`);
    const column =
      this.#columns.get(key) ?? Float64Array.from(this.#entries, (entry) => valueOf(entry.figures, figure) ?? NaN);
    this.#columns.set(key, column);
    return column;
  }

  #orderOfLikeness(like: Record<string, number>, extras: PartExtras): Uint32Array {
    const distances = new Float64Array(this.size);
    for (const { key, likeness: weight } of KINDS[this.#kind].given) {
      if (!weight || !like[key]) continue;
      this.#column(key, extras).forEach((value, index) => {
        distances[index] += weight * (value > 0 ? Math.abs(Math.log(value / like[key])) : 1);
      });
    }
    return new Uint32Array(this.size).map((_, index) => index).sort((a, b) => distances[a] - distances[b] || a - b);
  }

  #order({ sortBy: chosen, descending = false, like }: PartFilter, extras: PartExtras): Uint32Array {
    if (like && chosen === undefined) return this.#orderOfLikeness(like, extras);
    const sortBy = chosen ?? 'name';
    const cacheKey = `${sortBy} ${descending}`;
    const cached = this.#orders.get(cacheKey);
    if (cached) return cached;
    const order = new Uint32Array(this.size).map((_, index) => index);
    if (sortBy !== 'name') {
      const sign = descending ? -1 : 1;
      const keys = this.#column(sortBy, extras).map((value) => (Number.isNaN(value) ? Number.MAX_VALUE : sign * value));
      order.sort((a, b) => keys[a] - keys[b] || a - b);
    } else if (descending) order.reverse();
    if (sortBy !== 'price') this.#orders.set(cacheKey, order);
    return order;
  }
}

/** A rating such as 6s or 400kv must start a word, or it would find 16S and 2400KV as well. */
function searchWords(text: string): string[] {
  return fold(text)
    .replace(/(?<=\d) *x *(?=\d)/g, 'x')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/\bkv ?(\d+)\b|\b(\d+) kv\b/g, '$1$2kv')
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => (/^[\d.]+(s|kv|a|c|mah|x[\d.x]*)$/.test(word) ? ` ${word}` : word));
}
