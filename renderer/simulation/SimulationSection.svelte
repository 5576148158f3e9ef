<!-- @component The Compare screen's simulations: the same flight for every design and allocator. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { countOf } from '../../src/core/common/words.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import JobProgress from '../shared/JobProgress.svelte';
  import Notice from '../shared/Notice.svelte';
  import Results from './Results.svelte';
  import { session } from './session.svelte.ts';
  import Setup from './Setup.svelte';

  const { designs }: { designs: ComparedDesign[] } = $props();
  const { comparison } = session;

  const runs = $derived(countOf(designs.length * session.allocators.length, 'run'));
  const isStale = $derived(session.submitted?.fingerprint !== session.submission(designs).fingerprint);
</script>

<div class="stack">
  <Setup>
    <div class="row">
      <button type="button" class="primary" disabled={designs.length === 0} onclick={() => session.run(designs)}>
        <Play />Simulate
      </button>
      {#if comparison.running}
        <JobProgress text="Flying {runs}…" fraction={comparison.progress} oncancel={() => comparison.cancel()} />
      {:else if !comparison.value}
        <span class="muted">{runs}, ranked, charted and replayed side by side.</span>
      {:else if isStale}
        <span class="badge" data-tone="warn">Changed since the results below: simulate again</span>
      {/if}
    </div>
    {#if comparison.error}<Notice tone="bad" alert>{comparison.error}</Notice>{/if}
  </Setup>
  {#if session.submitted && comparison.value}
    <Results submission={session.submitted} answers={comparison.value} />
  {/if}
</div>
