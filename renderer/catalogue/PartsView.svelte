<!-- @component The parts of one kind: filters, the table and the selected part. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Plus from '@lucide/svelte/icons/plus';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { untrack } from 'svelte';
  import { KINDS, type Entry, type PartKind } from '../../src/core/parts/index.ts';
  import { columnsOf } from '../../src/present/parts/columns.ts';
  import { aPart, searchHint } from '../../src/present/parts/help.ts';
  import { call } from '../shared/api.ts';
  import Checkbox from '../shared/Checkbox.svelte';
  import Field from '../shared/Field.svelte';
  import { download } from '../shared/files.ts';
  import { navigate } from '../shared/navigation.svelte.ts';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { query } from '../shared/query.svelte.ts';
  import Select from '../shared/Select.svelte';
  import { toastError } from '../shared/toasts.svelte.ts';
  import { edition, PartList } from './part-list.svelte.ts';
  import PartDetail from './PartDetail.svelte';
  import PartForm from './PartForm.svelte';
  import PartTable from './PartTable.svelte';
  import { left, unfiltered, type Narrowing } from './views.svelte.ts';
  import Workbench from './Workbench.svelte';

  const { kind, linkedId }: { kind: PartKind; linkedId?: string } = $props();
  const { one, many } = $derived(KINDS[kind].name);
  const ROW_HEIGHT = 30;

  const view = $derived(left.views[kind]);
  const { narrowing, order, showsRanges, chosenId } = $derived(view);
  let editing = $state.raw<Partial<Entry> | null>(null);

  const filter = $derived({ kind, ...narrowing, ...order });
  const list = new PartList(() => filter, ROW_HEIGHT);
  const makers = query('catalogue.makers', () => ({ kind, ...edition() }));
  const selectedId = $derived(chosenId ?? list.firstId);
  const selected = query('catalogue.get', () => (selectedId ? { id: selectedId, ...edition() } : null));
  const rangeCount = $derived(
    Object.values(narrowing.ranges).filter(({ least, most }) => (least ?? most) !== undefined).length,
  );

  async function show(id: string): Promise<void> {
    view.chosenId = id;
    if ((await list.reveal(id)) >= 0) return;
    view.narrowing = unfiltered();
    await list.reveal(id);
  }
  $effect(() => {
    const id = linkedId ?? untrack(() => chosenId);
    if (id) untrack(() => show(id)).catch(toastError);
  });

  /** A new search selects its best match. */
  function narrow(changes: Partial<Narrowing>): void {
    Object.assign(narrowing, changes);
    view.chosenId = undefined;
  }

  async function exportCsv(): Promise<void> {
    const { csv } = await call('catalogue.export', filter);
    download(`${KINDS[kind].list}.csv`, csv, 'text/csv');
  }
</script>

<div class="row">
  <input
    type="search"
    aria-label="Search {many}"
    placeholder={searchHint(kind)}
    spellcheck="false"
    maxlength="200"
    bind:value={() => narrowing.text, (text) => narrow({ text })}
  />
  <div class="maker">
    <Select
      label="Maker"
      hideLabel
      value={narrowing.maker}
      choices={['', ...(makers.value ?? [])].map((maker) => ({ id: maker, name: maker || 'All makers' }))}
      onchange={(maker) => narrow({ maker })}
    />
  </div>
  <button type="button" aria-expanded={showsRanges} onclick={() => (view.showsRanges = !showsRanges)}>
    <SlidersHorizontal />Ranges{#if rangeCount > 0}<span class="badge" data-tone="info">{rangeCount}</span>{/if}
  </button>
  <Checkbox label="Own" checked={narrowing.own} onchange={(own) => narrow({ own })} />
  {#if kind === 'motor' || kind === 'propeller'}
    <Checkbox label="Tested" checked={narrowing.tested} onchange={(tested) => narrow({ tested })} />
  {/if}
  <Checkbox label="Not flagged" checked={narrowing.unflagged} onchange={(unflagged) => narrow({ unflagged })} />
  <span class="spacer"></span>
  <span class="small muted number" role="status">{list.tally} {many}</span>
  <button type="button" disabled={list.isEmpty} onclick={() => exportCsv().catch(toastError)}>
    <Download />Export CSV
  </button>
  <button type="button" onclick={() => (editing = {})}><Plus />New {one}</button>
</div>

{#if showsRanges}
  <div class="ranges">
    {#each columnsOf(kind, preferences.units) as { key, label, quantity } (key)}
      {#each ['least', 'most'] as const as end (end)}
        {@const set = (bound?: number) =>
          narrow({ ranges: { ...narrowing.ranges, [key]: { ...narrowing.ranges[key], [end]: bound } } })}
        <Field
          label={end === 'least' ? label : `${label}, to`}
          hideLabel={end === 'most'}
          fallback={end === 'least' ? 'from' : 'to'}
          {quantity}
          smallUnit
          value={narrowing.ranges[key]?.[end]}
          onchange={set}
          onclear={set}
        />
      {/each}
    {/each}
  </div>
{/if}

{#if list.error}<Notice tone="bad" alert>{list.error}</Notice>{/if}

{#snippet table()}
  <PartTable
    {kind}
    {list}
    {...order}
    {selectedId}
    onselect={(id) => (view.chosenId = id)}
    onsort={(sortBy) => (view.order = { sortBy, descending: sortBy === order.sortBy && !order.descending })}
  />
  {#if list.isEmpty}
    <div class="empty">
      <p>No {one} matches. Loosen the filters, add it with “New {one}”, or drop a parts list on this window.</p>
      <button type="button" onclick={() => narrow(unfiltered())}>Clear the filters</button>
    </div>
  {/if}
{/snippet}

<Workbench label="Selected {one}" list={table}>
  {#snippet detail()}
    {#if selected.value}
      {#key selected.value.id}<PartDetail
          entry={selected.value}
          onedit={(start) => (editing = start)}
          ondeleted={() => (view.chosenId = undefined)}
        />{/key}
    {:else if !selected.loading}
      <p class="empty">Select {aPart(kind)} to see its figures, curves and source.</p>
    {/if}
  {/snippet}
</Workbench>

{#if editing}
  <PartForm
    kind={editing.kind ?? kind}
    start={editing}
    onclose={() => (editing = null)}
    onsaved={({ id, kind: saved }) => {
      editing = null;
      if (saved === kind) show(id).catch(toastError);
      else navigate(`catalogue/${saved}/${id}`);
    }}
  />
{/if}

<style>
  input {
    width: clamp(170px, 17vw, 320px);
  }
  .maker {
    display: grid;
    width: 124px;
  }
  .ranges {
    display: grid;
    grid-auto-columns: minmax(0, 170px);
    grid-auto-flow: column;
    grid-template-rows: auto auto;
    gap: 4px 10px;
  }
</style>
