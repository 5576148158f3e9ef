import { createHash } from 'node:crypto';
import type { Catalogue } from '../../core/parts/index.ts';
import { InputError } from '../../core/common/index.ts';
import { range } from '../../core/math/index.ts';
import {
  addTally,
  allowedParts,
  checkShards,
  concessionsOf,
  emptyTally,
  EVERYTHING,
  massCapFor,
  needsMassCap,
  partsNamedBy,
  profileOf,
  Shortlist,
  type AllowedParts,
  type Brief,
  type Concession,
  type Finalist,
  type NearestMiss,
  type SearchProgress,
  type SearchReport,
  type Shard,
  type ShardFile,
} from '../../core/studies/index.ts';
import type { CommandContext } from '../command.ts';

export type Workers = Pick<CommandContext<SearchProgress>, 'runTask' | 'workers' | 'progress'>;

/** Enough that results stream in and that the threads finish together. */
const SHARES_PER_WORKER = 8;
/** Each thread's first share is cut into this many, so that a long search soon has something to show. */
const FIRST_PIECES = 8;
const UPDATE_INTERVAL_MS = 250;

/** One search, dealt out to the worker threads. Its report does not depend on how many there are. */
export class SearchRun {
  /** Of the brief and the parts that it allows. */
  readonly fingerprint: string;
  readonly #brief: Brief;
  readonly #catalogue: Catalogue;
  readonly #allowed: AllowedParts;
  readonly #top: number;
  readonly #pool: Workers;
  readonly #shortlist: Shortlist<Finalist>;
  readonly #tally = emptyTally();
  #massCapKg: number | null = null;

  constructor(brief: Brief, catalogue: Catalogue, top: number, pool: Workers) {
    this.#brief = brief;
    this.#catalogue = catalogue;
    this.#allowed = allowedParts(brief, catalogue);
    this.#top = top;
    this.#pool = pool;
    this.#shortlist = new Shortlist(brief, top);
    this.fingerprint = createHash('sha256')
      .update(JSON.stringify([brief, this.#allowed]))
      .digest('hex')
      .slice(0, 32);
  }

  /** The whole search, or one shard of it. A shard leaves the nearest misses to the merge. */
  async run(shard?: Shard): Promise<SearchReport> {
    const { runTask, workers, progress } = this.#pool;
    if (needsMassCap(this.#brief)) this.#massCapKg = await this.#findMassCap();
    progress({ stage: 'searching', fraction: 0, outcome: null });
    const { number, of } = shard ?? { number: 1, of: 1 };
    const count = Math.min(SHARES_PER_WORKER * workers, Math.ceil(this.#allowed.parts.motors.length / of));
    const shares = range(count).flatMap((index) => {
      const pieces = index < workers ? FIRST_PIECES : 1;
      return range(pieces).map((piece) => ({
        index: number - 1 + of * (index + count * piece),
        count: of * count * pieces,
      }));
    });
    let [done, fraction, updatedAt] = [0, 0, 0];
    await this.#inParallel(shares, async (share) => {
      const known = this.#shortlist.items;
      const result = await runTask('search.share', {
        ...this.#task(),
        share,
        top: this.#top,
        massCapKg: this.#massCapKg,
        known,
      });
      addTally(this.#tally, result);
      for (const finalist of result.findings) this.#shortlist.offer(finalist);
      fraction += of / share.count;
      if (++done === shares.length || Date.now() - updatedAt < UPDATE_INTERVAL_MS) return;
      updatedAt = Date.now();
      progress({ stage: 'searching', fraction, outcome: this.#report() });
    });
    return shard ? this.#report() : this.#finish();
  }

  async merge(files: readonly ShardFile[]): Promise<SearchReport> {
    checkShards(files);
    if (files[0].shard.fingerprint !== this.fingerprint) {
      throw new InputError('these shards were searched in another catalogue than this one; merge with the same --db');
    }
    this.#massCapKg = files[0].massCapKg;
    for (const file of files) {
      addTally(this.#tally, file);
      for (const finalist of [...file.results, ...file.front]) this.#shortlist.offer(finalist);
    }
    return this.#finish();
  }

  async #findMassCap(): Promise<number | null> {
    const { runTask, workers, progress } = this.#pool;
    progress({ stage: 'lightest', fraction: 0, outcome: null });
    const lightest = await this.#inParallel(range(workers), (index) =>
      runTask('search.nearest', { ...this.#task(), share: { index, count: workers }, concession: 'mass' }),
    );
    const least = Math.min(...lightest.map((finalist) => finalist?.scores.massKg ?? Infinity));
    return least === Infinity ? null : massCapFor(this.#brief, least);
  }

  async #finish(): Promise<SearchReport> {
    if (this.#shortlist.ranked.length > 0) return this.#report();
    // With nothing listed, each candidate that might have finished the flight was flown, and failed.
    this.#tally.removed.mission += this.#tally.feasible;
    this.#tally.feasible = 0;
    const { runTask, progress } = this.#pool;
    const concessions = concessionsOf(this.#brief).filter((concession) => concession !== 'all');
    let done = 0;
    const missesOf = async (concession: Concession): Promise<NearestMiss[]> => {
      progress({ stage: 'misses', fraction: done++ / (concessions.length + 2), outcome: null });
      const finding = await runTask('search.nearest', { ...this.#task(), share: EVERYTHING, concession });
      return finding ? [{ concession, finding }] : [];
    };
    const found = (await this.#inParallel(concessions, missesOf)).flat();
    const [misses, ideal] = await Promise.all([
      found.length > 0 ? found : missesOf('all'),
      // Ideal parts are sized for a hover alone.
      profileOf(this.#brief)
        ? null
        : runTask('search.idealParts', { ...this.#task(), catalogue: { ...this.#catalogue, benchRuns: [] } }),
    ]);
    return { ...this.#report(misses), ideal };
  }

  #report(misses: NearestMiss[] = []): SearchReport {
    const { ranked, front } = this.#shortlist;
    const parts = partsNamedBy(this.#allowed.parts, [...ranked, ...front, ...misses.map(({ finding }) => finding)]);
    const { warnings } = this.#allowed;
    return {
      brief: this.#brief,
      ...structuredClone(this.#tally),
      massCapKg: this.#massCapKg,
      ranked,
      front,
      misses,
      ideal: null,
      parts,
      warnings,
    };
  }

  #task(): { fingerprint: string; brief: Brief; stock: AllowedParts } {
    return { fingerprint: this.fingerprint, brief: this.#brief, stock: this.#allowed };
  }

  /** Starts each piece only when a thread is free, so that it knows what the earlier ones found. */
  async #inParallel<Piece, Result>(
    pieces: readonly Piece[],
    work: (piece: Piece) => Promise<Result>,
  ): Promise<Result[]> {
    const results: Result[] = [];
    let next = 0;
    const lane = async (): Promise<void> => {
      for (let index = next++; index < pieces.length; index = next++) results[index] = await work(pieces[index]);
    };
    await Promise.all(range(this.#pool.workers).map(lane));
    return results;
  }
}
