<!-- @component Checks the fast method against a list of every facet, at as many steps as that can afford. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Design } from '../../../../src/core/design/index.ts';
  import type { Selection } from '../failures/selection.svelte.ts';
  import { formatNumber } from '../../../shared/format.ts';
  import { Job } from '../../../shared/job.svelte.ts';
  import JobProgress from '../../../shared/JobProgress.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Table from '../../../shared/Table.svelte';

  interface Props {
    design: Design;
    selection: Selection;
    steps: number;
    /** The most that are affordable; null when none are. */
    mostSteps: number | null;
  }
  const { design, selection, steps, mostSteps }: Props = $props();

  const input = $derived({ design, ...selection.case, steps: Math.min(steps, mostSteps ?? steps) });
  const exact = new Job('controllability.exact');
  /** The input that was checked, so that an edit hides the outdated answer. */
  let checked = $state('');
  const isCurrent = $derived(checked === JSON.stringify(input));
  const fast = query('controllability.report', () => (isCurrent ? input : null));
  onDestroy(() => exact.cancel());

  function start(): void {
    checked = JSON.stringify(input);
    void exact.start(input);
  }
</script>

{#if mostSteps === null}
  <p class="small muted">This vehicle has too many facets to list them all, so there is no exact check.</p>
{:else if exact.running}
  <JobProgress text="Listing every facet" oncancel={() => exact.cancel()} />
{:else if isCurrent && exact.error}
  <Notice tone="bad" alert>{exact.error}</Notice>
{:else if isCurrent && exact.value && fast.value}
  <Table
    label="Exact and fast DOC"
    rows={['doc', 'docWithoutLag'] as const}
    columns={[
      { header: `At ${input.steps} steps`, text: (key) => (key === 'doc' ? 'With motor lag' : 'Without') },
      { header: 'Exact', value: (key) => formatNumber(exact.value?.[key].value, 6) },
      { header: 'Fast', value: (key) => formatNumber(fast.value?.[key].value, 6) },
    ]}
  />
{:else}
  <div class="row">
    <button type="button" onclick={start}>Check exactly at {input.steps} steps</button>
    {#if mostSteps < steps}<span class="small muted">{steps} steps have too many facets to list.</span>{/if}
  </div>
{/if}
