<!-- @component The same flight for every design and allocator. Each `place` that shows it keeps its own results. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { countOf } from '../../src/core/common/index.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import { session, flightsAt } from './session.svelte.ts';
  import JobProgress from '../shared/JobProgress.svelte';
  import Notice from '../shared/Notice.svelte';
  import Results from './Results.svelte';
  import Setup from './Setup.svelte';

  const { designs, place = 'compare' }: { designs: ComparedDesign[]; place?: string } = $props();
  const flights = $derived(flightsAt(place));
  const { comparison, submitted } = $derived(flights);

  const count = $derived(session.submission(designs).entries.length);
  const runs = $derived(countOf(count, 'run'));
  const isStale = $derived(submitted?.fingerprint !== session.submission(designs).fingerprint);
</script>

<div class="stack">
  <Setup>
    <div class="row">
      <button type="button" class="primary" disabled={designs.length === 0} onclick={() => flights.run(designs)}>
        <Play />Simulate
      </button>
      {#if comparison.running}
        <JobProgress text="Flying {runs}…" fraction={comparison.progress} oncancel={() => comparison.cancel()} />
      {:else if !comparison.value}
        <span class="muted">
          {runs}, {count > 1 ? 'ranked, charted and replayed side by side' : 'charted and replayed'}.
        </span>
      {:else if isStale}
        <span class="badge" data-tone="warn">Changed since the results below: simulate again</span>
      {/if}
    </div>
    {#if comparison.error}<Notice tone="bad" alert>{comparison.error}</Notice>{/if}
  </Setup>
  {#if submitted && comparison.value}
    <Results submission={submitted} answers={comparison.value} trials={flights.robustness} />
  {/if}
</div>
