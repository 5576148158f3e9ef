<!-- @component Every thrust-stand run, the user's own first. -->
<script lang="ts">
  import { isOwn } from '../../src/core/parts/entry.ts';
  import { format } from '../shared/format.ts';
  import Notice from '../shared/Notice.svelte';
  import { query } from '../shared/query.svelte.ts';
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

<Workbench label="Selected run">
  {#snippet list()}
    <div class="viewport">
      <table class="data" role="grid" tabindex="0" aria-label="Thrust-stand runs" aria-busy={runs.loading} {onkeydown}>
        <thead><tr><th>Run</th><th class="number">Points</th><th class="number">Top thrust</th></tr></thead>
        <tbody>
          {#each matching.slice(0, MOST_LISTED) as run (run.id)}
            <tr
              aria-selected={run.id === selectedId}
              class:selected={run.id === selectedId}
              onclick={() => (chosenId = run.id)}
            >
              <th scope="row">
                <div class="name">
                  <span class="truncate" title={run.name}>{run.name}</span>
                  {#if isOwn(run)}<span class="badge" data-tone="info">Own</span>{/if}
                  {#if !run.isTied}<span class="badge" data-tone="warn">Needs its parts</span>{/if}
                </div>
              </th>
              <td class="number">{run.pointCount}</td>
              <td class="number">{format(run.mostThrustN, 'force')}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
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
  .viewport {
    height: 100%;
    overflow: auto;
    scroll-padding-top: 30px;
  }
  .viewport:has(table:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  table.data {
    table-layout: fixed;
    border-collapse: separate;
    border-spacing: 0;
    outline: 0;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
  thead th.number {
    width: 90px;
  }
  tbody tr {
    cursor: pointer;
  }
  tbody tr:not(.selected):hover {
    background: var(--hover);
  }
  .selected th {
    box-shadow: inset 3px 0 var(--accent);
  }
  .name {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
