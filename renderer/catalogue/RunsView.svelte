<!-- @component Every thrust-stand run, the user's own first. -->
<script lang="ts">
  import { isOwn } from '../../src/core/parts/index.ts';
  import type { ListedRun } from '../../src/service/catalogue/runs.ts';
  import Notice from '../shared/Notice.svelte';
  import { query } from '../shared/query.svelte.ts';
  import Table from '../shared/Table.svelte';
  import { edition } from './part-list.svelte.ts';
  import RunDetail from './RunDetail.svelte';
  import Workbench from './Workbench.svelte';

  const { linkedId }: { linkedId?: string } = $props();
  const MOST_LISTED = 1000;
  const runs = query('runs.list', edition);
  let text = $state('');
  let chosenId = $derived(linkedId);
  const words = $derived(text.toLowerCase().split(/\s+/));
  const matching = $derived(
    (runs.value ?? []).filter(({ name }) => words.every((word) => name.toLowerCase().includes(word))),
  );
  const selectedId = $derived((matching.find(({ id }) => id === chosenId) ?? matching[0])?.id);
  const selected = query('runs.get', () => (selectedId ? { id: selectedId, ...edition() } : null));

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLTableElement }): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const index = matching.findIndex(({ id }) => id === selectedId) + (step ?? 0);
    if (!step || !matching[index]) return;
    event.preventDefault();
    chosenId = matching[index].id;
    event.currentTarget.tBodies[0].rows[index]?.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="row">
  <input
    type="search"
    aria-label="Search runs"
    placeholder="Search: kde4215 15.5"
    spellcheck="false"
    bind:value={text}
  />
  <span class="spacer"></span>
  {#if runs.value}
    <span class="small muted" role="status">
      {matching.length === runs.value.length ? '' : `${matching.length} of `}{runs.value.length} runs
      {#if matching.length > MOST_LISTED}(search to see those past the first {MOST_LISTED}){/if}
    </span>
  {/if}
</div>
{#if runs.error}<Notice tone="bad" alert>{runs.error}</Notice>{/if}

{#snippet name(run: ListedRun)}
  <div class="name">
    <span class="truncate" title={run.name}>{run.name}</span>
    {#if isOwn(run)}<span class="badge" data-tone="info">Own</span>{/if}
    {#if !run.isTied}<span class="badge" data-tone="warn">Needs its parts</span>{/if}
  </div>
{/snippet}

<Workbench label="Selected run">
  {#snippet list()}
    <Table
      label="Thrust-stand runs"
      fixed
      maxHeight="100%"
      rows={matching.slice(0, MOST_LISTED)}
      key={(run) => run.id}
      columns={[
        { header: 'Run', cell: name },
        { header: 'Points', value: (run) => String(run.pointCount), width: '90px' },
        { header: 'Top thrust', value: (run) => run.mostThrustN, quantity: 'force', width: '90px' },
      ]}
      selected={(run) => run.id === selectedId}
      onselect={(run) => (chosenId = run.id)}
      rowAttributes={(run) => ({ 'aria-selected': run.id === selectedId })}
      role="grid"
      tabindex={0}
      aria-busy={runs.loading}
      {onkeydown}
    />
    {#if runs.value && matching.length === 0}
      <p class="empty">
        No run matches. To add one, drop a thrust stand's log on this window, or paste a maker's table.
      </p>
    {/if}
  {/snippet}
  {#snippet detail()}
    {#if selected.value}<RunDetail {...selected.value} />{:else if !selected.loading}<p class="empty">
        Select a run.
      </p>{/if}
  {/snippet}
</Workbench>

<style>
  input {
    width: clamp(170px, 17vw, 320px);
  }
  .name {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
