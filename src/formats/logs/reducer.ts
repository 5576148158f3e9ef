import { InputError } from '../../core/common/index.ts';
import type { FlightSeries, Trace } from '../../core/logs/index.ts';
import { range } from '../../core/math/index.ts';

const FINEST_STEP = 0.1;
/** A longer log gets longer steps, so that memory and the stored flight are bounded. */
const MOST_STEPS = 12_000;
const PAGE_STEPS = 50;
/** Slow sensors are joined by straight lines across gaps up to this long, or up to three of their own periods [s]. */
const LONGEST_BRIDGE = 2;
/** A few samples this far from all others have a damaged time [s]. */
const STRAY_GAP = 30;
const MOST_STRAYS = 100;
const LARGEST = 1e12;

const slotOf = (step: number): number => (2 * (step - Math.floor(step / PAGE_STEPS) * PAGE_STEPS)) | 0;

/** The samples of one quantity, summed step by step. */
export class Samples {
  /** By page number: each step's sum, then its count. */
  pages = new Map<number, Float64Array>();
  readonly #reducer: Reducer;
  #page: Float64Array = new Float64Array(0);
  #pageNumber = NaN;

  constructor(reducer: Reducer) {
    this.#reducer = reducer;
  }

  /** At the time that the reducer was last set to. What is no finite number is no sample. */
  add(value: number): void {
    if (!(Math.abs(value) < LARGEST)) return;
    const { pageNumber, slot } = this.#reducer;
    const page = pageNumber === this.#pageNumber ? this.#page : this.#turnTo(pageNumber);
    page[slot] += value;
    page[slot + 1]++;
  }

  /** Joins each two steps into one. */
  coarsen(): void {
    const { pages } = this;
    this.pages = new Map();
    this.#pageNumber = NaN;
    for (const [number, page] of pages) {
      for (let step = 0; step < PAGE_STEPS; step++) {
        const joined = Math.floor((number * PAGE_STEPS + step) / 2);
        const [into, slot] = [this.#turnTo(Math.floor(joined / PAGE_STEPS)), slotOf(joined)];
        into[slot] += page[2 * step];
        into[slot + 1] += page[2 * step + 1];
      }
    }
  }

  #turnTo(number: number): Float64Array {
    this.#page = this.pages.get(number) ?? new Float64Array(2 * PAGE_STEPS);
    this.#pageNumber = number;
    this.pages.set(number, this.#page);
    return this.#page;
  }
}

/** The times that were seen in a page, or in several that follow each other. */
interface Seen {
  first: number;
  last: number;
  count: number;
}

export interface Reduced extends Pick<FlightSeries, 'startS' | 'stepS' | 'steps'> {
  firstS: number;
  lastS: number;
  /** How many times were left out as damaged. */
  strays: number;
  /** Undefined when there are no samples. */
  trace(samples: Samples | undefined): Trace | undefined;
}

/** Reduces samples, in any order and any number, to means over even steps. */
export class Reducer {
  timeS = NaN;
  /** Where the samples of that time go. */
  pageNumber = NaN;
  slot = 0;
  #stepS = FINEST_STEP;
  readonly #all: Samples[] = [];
  #seen = new Map<number, Seen>();
  #current: Seen = { first: 0, last: 0, count: 0 };

  samples(): Samples {
    const samples = new Samples(this);
    this.#all.push(samples);
    return samples;
  }

  /** Sets the time of the samples that follow. False when it is no time. */
  at(timeS: number): boolean {
    if (!(Math.abs(timeS) < LARGEST)) return false;
    this.timeS = timeS;
    const step = Math.floor(timeS / this.#stepS + 1e-6);
    const number = Math.floor(step / PAGE_STEPS);
    this.slot = slotOf(step);
    if (number !== this.pageNumber) {
      if (this.#seen.size > (2 * MOST_STEPS) / PAGE_STEPS) {
        this.#makeRoom();
        return this.at(timeS);
      }
      this.pageNumber = number;
      this.#current = this.#seen.get(number) ?? { first: timeS, last: timeS, count: 0 };
      this.#seen.set(number, this.#current);
    }
    const seen = this.#current;
    seen.count++;
    if (timeS > seen.last) seen.last = timeS;
    else if (timeS < seen.first) seen.first = timeS;
    return true;
  }

  finish(): Reduced {
    const { kept, strays } = this.#sift();
    if (kept.length === 0) throw new InputError('the log holds no samples of a flight');
    const [firstS, lastS] = [kept[0].first, kept[kept.length - 1].last];
    while ((lastS - firstS) / this.#stepS > MOST_STEPS) this.#coarsen();
    const stepS = this.#stepS;
    const [first, last] = [firstS, lastS].map((timeS) => Math.floor(timeS / stepS + 1e-6));
    const steps = last - first + 1;
    const trace = (samples: Samples | undefined): Trace | undefined => {
      if (!samples?.pages.size) return undefined;
      const means = Array.from({ length: steps }, (_, index) => {
        const number = Math.floor((first + index) / PAGE_STEPS);
        const at = slotOf(first + index);
        const page = samples.pages.get(number);
        return page && page[at + 1] > 0 ? page[at] / page[at + 1] : null;
      });
      return means.some((mean) => mean !== null) ? bridged(means, LONGEST_BRIDGE / stepS) : undefined;
    };
    return { startS: Number((first * stepS).toFixed(3)), stepS, steps, firstS, lastS, strays, trace };
  }

  /** Parts the runs of times that belong to the log from those that damage made up. */
  #sift(): { kept: Seen[]; strays: number } {
    const runs: Seen[] = [];
    for (const seen of [...this.#seen.values()].sort((a, b) => a.first - b.first)) {
      const run = runs.at(-1);
      if (run && seen.first - run.last <= Math.max(STRAY_GAP, 10 * this.#stepS)) {
        run.last = seen.last;
        run.count += seen.count;
      } else runs.push({ ...seen });
    }
    const least = Math.min(MOST_STRAYS, Math.max(...runs.map(({ count }) => count)) / 10);
    const strays = runs.reduce((total, { count }) => total + (count < least ? count : 0), 0);
    return { kept: runs.filter(({ count }) => count >= least), strays };
  }

  #makeRoom(): void {
    const { kept } = this.#sift();
    for (const [number, { first }] of this.#seen) {
      if (kept.some((run) => first >= run.first && first <= run.last)) continue;
      this.#seen.delete(number);
      for (const samples of this.#all) samples.pages.delete(number);
    }
    if (this.#seen.size > MOST_STEPS / PAGE_STEPS) this.#coarsen();
  }

  #coarsen(): void {
    const joined = new Map<number, Seen>();
    for (const [number, seen] of this.#seen) {
      const other = joined.get(Math.floor(number / 2)) ?? { ...seen, count: 0 };
      joined.set(Math.floor(number / 2), {
        first: Math.min(seen.first, other.first),
        last: Math.max(seen.last, other.last),
        count: seen.count + other.count,
      });
    }
    this.#seen = joined;
    this.pageNumber = NaN;
    this.#stepS *= 2;
    for (const samples of this.#all) samples.coarsen();
  }
}

function bridged(means: Trace, leastReach: number): Trace {
  const filled = range(means.length).filter((step) => means[step] !== null);
  const reach = Math.max(leastReach, (3 * (filled[filled.length - 1] - filled[0])) / filled.length);
  for (let index = 1; index < filled.length; index++) {
    const step = filled[index - 1];
    const gap = filled[index] - step;
    const before = means[step] ?? 0;
    for (let k = 1; k < gap && gap <= reach; k++)
      means[step + k] = before + (((means[step + gap] ?? 0) - before) * k) / gap;
  }
  return means;
}
