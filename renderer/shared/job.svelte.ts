import { call, messageOf, type Input, type Name, type Progress, type Result } from './api.ts';

/** Long work that the user starts and may cancel. One made at module level outlives its screen. */
export class Job<N extends Name> {
  running = $state(false);
  /** The latest update. */
  progress = $state.raw<Progress<N>>();
  value = $state.raw<Result<N>>();
  error = $state<string | null>(null);
  readonly #name: N;
  #current: AbortController | undefined;

  constructor(name: N) {
    this.#name = name;
  }

  /** Cancels an earlier run. Resolves to undefined when it fails or is cancelled. */
  async start(input: Input<N>, onProgress?: (update: Progress<N>) => void): Promise<Result<N> | undefined> {
    this.cancel();
    const { signal } = (this.#current = new AbortController());
    [this.running, this.progress, this.value, this.error] = [true, undefined, undefined, null];
    try {
      this.value = await call(this.#name, input, {
        signal,
        onProgress: (update) => {
          this.progress = update;
          onProgress?.(update);
        },
      });
      return this.value;
    } catch (failure) {
      if (!signal.aborted) this.error = messageOf(failure);
      return undefined;
    } finally {
      if (!signal.aborted) this.running = false;
    }
  }

  cancel(): void {
    this.#current?.abort();
    this.running = false;
  }
}
