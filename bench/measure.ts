/** One line of the benchmark's table. */
export interface Measurement {
  work: string;
  /** Ours and the baseline's, in words with units, from the same run. */
  measured: string;
  baseline: string;
  /** What is held against the target: a speed-up, or a share of a budget. */
  ratio: number;
  target: { atLeast: number } | { atMost: number };
}

export interface Benchmark {
  /** `npm run bench -- WORD` runs those whose id contains the word. */
  id: string;
  run(): Measurement[] | Promise<Measurement[]>;
}

const BATCHES = 7;

/** Seconds per call: the fastest of several batches after a warm-up, since other load can only add time. */
export function secondsPerCall(work: () => unknown, budgetSeconds = 1): number {
  const timeBatch = (calls: number): number => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) work();
    return (performance.now() - start) / 1000;
  };
  let calls = 1;
  let elapsed = timeBatch(calls);
  if (elapsed > budgetSeconds) return elapsed;
  while (elapsed < budgetSeconds / (2 * BATCHES)) elapsed = timeBatch((calls *= 2));
  return Math.min(...Array.from({ length: BATCHES }, () => timeBatch(calls))) / calls;
}

export function duration(seconds: number): string {
  const [factor, unit] = seconds < 1e-3 ? [1e6, 'µs'] : seconds < 1 ? [1e3, 'ms'] : [1, 's'];
  return `${Number((seconds * factor).toPrecision(3))} ${unit}`;
}

/** A row that compares our time with a baseline's. */
export function speedUp(work: string, ours: number, baseline: string, theirs: number, atLeast: number): Measurement {
  const ratio = theirs / ours;
  return { work, measured: duration(ours), baseline: `${baseline}: ${duration(theirs)}`, ratio, target: { atLeast } };
}

/** A row that compares our time with a budget, such as one screen frame. */
export function withinBudget(work: string, ours: number, budget: string, allowed: number): Measurement {
  const ratio = ours / allowed;
  return { work, measured: duration(ours), baseline: `${budget}: ${duration(allowed)}`, ratio, target: { atMost: 1 } };
}
