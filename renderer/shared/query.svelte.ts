import { untrack } from 'svelte';
import { call, messageOf, type Input, type Name, type Result } from './api.ts';

export interface Query<T> {
  /** The latest answer. It stays while the next one is worked out, so that a screen does not flicker. */
  readonly value: T | undefined;
  readonly error: string | null;
  readonly loading: boolean;
  /** Asks again with the same input, after the store has changed. */
  refresh(): void;
}

/** Cancelling costs a worker its thread, so an outdated request is left this long to finish by itself [ms]. */
const PATIENCE = 1200;

/**
 * Keeps the result of a command in step with its input, which is read reactively; null asks nothing. One request is
 * under way at a time, and of the inputs that pile up meanwhile only the last is sent. Call it while a component starts.
 */
export function query<N extends Name>(name: N, input: () => Input<N> | null): Query<Result<N>> {
  return queryWith(input, (latest, signal) => call(name, latest, { signal }));
}

/** The same for any loader. `input` must give plain data, by which it is compared. */
export function queryWith<I, T>(input: () => I | null, load: (input: I, signal: AbortSignal) => Promise<T>): Query<T> {
  let value = $state.raw<T>();
  let error = $state<string | null>(null);
  let loading = $state(true);
  let refreshes = $state(0);
  const json = $derived(JSON.stringify(input()));
  let wanted: { json: string } | null = null;
  let running: AbortController | null = null;

  async function work(): Promise<void> {
    while (wanted) {
      const request = wanted;
      const { signal } = (running = new AbortController());
      wanted = null;
      try {
        const answer = await load(JSON.parse(request.json), signal);
        if (json !== 'null') [value, error] = [answer, null];
      } catch (failure) {
        if (!signal.aborted && !wanted && json !== 'null') [value, error] = [undefined, messageOf(failure)];
      }
    }
    running = null;
    loading = false;
  }

  $effect(() => {
    void refreshes;
    if (json === 'null') {
      [value, error, loading] = [undefined, null, false];
      return;
    }
    wanted = { json };
    loading = true;
    if (!running) untrack(() => void work());
    return () => {
      wanted = null;
      const outdated = running;
      if (outdated) setTimeout(() => outdated.abort(), PATIENCE);
    };
  });

  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
    get loading() {
      return loading;
    },
    refresh: () => void refreshes++,
  };
}
