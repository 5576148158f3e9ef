import { AXES, type AxisId, type Scores } from './axes.ts';
import type { Brief } from './brief.ts';
import { compareKeys, meritOf, paretoAxes, rounded } from './ranking.ts';

export interface Rankable {
  /** Unique; the last tie-break. */
  id: string;
  /** Of the ranked candidates that share one, only the best is kept. */
  family: string;
  scores: Scores;
}

interface Place<Item> {
  item: Item;
  /** Merit, stated masses, hover time and lightness, which decide the rank in that order; then each Pareto axis. Higher is better. */
  key: number[];
}

const RANK_KEYS = 4;

/** The candidates that none beats on both of two axes, by rising first axis and so by falling second. */
interface Staircase<Item> {
  x: number;
  y: number;
  steps: Place<Item>[];
}

/**
 * All that a search keeps: the best families by rank, and the Pareto front of every two axes. What it holds does not
 * depend on the order of the offers, so shortlists of parts of a search merge into that of the whole.
 */
export class Shortlist<Item extends Rankable> {
  readonly #top: number;
  readonly #merit: (scores: Scores) => number;
  readonly #axes: AxisId[];
  readonly #staircases: Staircase<Item>[];
  readonly #ranked: Place<Item>[] = [];
  readonly #byFamily = new Map<string, Place<Item>>();
  readonly #probe: number[] = [];

  constructor(brief: Brief, top: number, items: Iterable<Item> = []) {
    this.#top = top;
    this.#merit = meritOf(brief);
    this.#axes = paretoAxes(brief);
    this.#staircases = this.#axes.flatMap((_, x) =>
      this.#axes.slice(0, x).map((_, y) => ({ x: RANK_KEYS + x, y: RANK_KEYS + y, steps: [] })),
    );
    for (const item of items) this.offer(item);
  }

  get ranked(): Item[] {
    return this.#ranked.map(({ item }) => item);
  }

  /** Every candidate that is on some front, in rank order. */
  get front(): Item[] {
    const places = new Set(this.#staircases.flatMap(({ steps }) => steps));
    return [...places].sort(comparePlaces).map(({ item }) => item);
  }

  get items(): Item[] {
    return [...new Set([...this.ranked, ...this.front])];
  }

  /** False when no candidate of this family, with scores no better than these, could be kept. */
  wants(best: Scores, family: string | null): boolean {
    const key = this.#keyOf(best, this.#probe);
    const last = this.#ranked[this.#top - 1];
    if (!last || compareRanks(key, last.key) <= 0) {
      const rival = family === null ? undefined : this.#byFamily.get(family);
      if (!rival || compareRanks(key, rival.key) <= 0) return true;
    }
    for (const staircase of this.#staircases) {
      const { x, y, steps } = staircase;
      const step = steps[firstReaching(staircase, key)];
      if (!step || key[y] > step.key[y]) return true;
      if (key[y] === step.key[y] && key[x] === step.key[x] && compareRanks(key, step.key) <= 0) return true;
    }
    return false;
  }

  offer(item: Item): void {
    const place = { item, key: this.#keyOf(item.scores, []) };
    this.#offerRank(place);
    for (const staircase of this.#staircases) offerStep(staircase, place);
  }

  #offerRank(place: Place<Item>): void {
    const ranked = this.#ranked;
    const displaced = this.#byFamily.get(place.item.family) ?? ranked[this.#top - 1];
    if (displaced && comparePlaces(place, displaced) >= 0) return;
    if (displaced) {
      ranked.splice(ranked.indexOf(displaced), 1);
      this.#byFamily.delete(displaced.item.family);
    }
    ranked.splice(ranked.findLastIndex((other) => comparePlaces(other, place) < 0) + 1, 0, place);
    this.#byFamily.set(place.item.family, place);
  }

  #keyOf(scores: Scores, key: number[]): number[] {
    key[0] = rounded(this.#merit(scores));
    key[1] = 0 - (scores.guessedMasses ?? 0);
    key[2] = rounded(scores.hoverTimeMin);
    key[3] = rounded(scores.payloadKg - scores.massKg);
    for (let k = 0; k < this.#axes.length; k++) {
      const axis = AXES[this.#axes[k]];
      key[RANK_KEYS + k] = rounded(axis.sense * axis.of(scores));
    }
    return key;
  }
}

const compareRanks = (a: number[], b: number[]): number =>
  b[0] - a[0] || b[1] - a[1] || b[2] - a[2] || b[3] - a[3] || 0;

function comparePlaces<Item extends Rankable>(a: Place<Item>, b: Place<Item>): number {
  return compareRanks(a.key, b.key) || (a.item.id < b.item.id ? -1 : a.item.id > b.item.id ? 1 : 0);
}

/** The index of the first step that is at least as good on the first axis: the only one that can beat `key`. */
function firstReaching<Item>({ x, steps }: Staircase<Item>, key: number[]): number {
  let low = 0;
  for (let high = steps.length; low < high;) {
    const middle = (low + high) >> 1;
    if (steps[middle].key[x] < key[x]) low = middle + 1;
    else high = middle;
  }
  return low;
}

function offerStep<Item extends Rankable>(staircase: Staircase<Item>, place: Place<Item>): void {
  const { x, y, steps } = staircase;
  const { key } = place;
  const at = firstReaching(staircase, key);
  const step = steps[at];
  const level = step?.key[x] === key[x];
  if (step && step.key[y] >= key[y] && !(level && step.key[y] === key[y] && comparePlaces(place, step) < 0)) return;
  let from = at;
  while (from > 0 && steps[from - 1].key[y] <= key[y]) from--;
  steps.splice(from, at - from + (level ? 1 : 0), place);
}

/** Those of `items` that none beats on both axes, from the best on `second` to the best on `first`. */
export function frontOn<Item extends Rankable>(items: readonly Item[], first: AxisId, second: AxisId): Item[] {
  const keyOf = ({ scores }: Item): number[] =>
    [first, second].map((id) => rounded(AXES[id].sense * AXES[id].of(scores)));
  const front: Item[] = [];
  for (const item of items.toSorted((a, b) => compareKeys(keyOf(a), keyOf(b)))) {
    if (front.length === 0 || keyOf(item)[1] > keyOf(front[0])[1]) front.unshift(item);
  }
  return front;
}
