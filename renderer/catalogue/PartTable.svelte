<!-- @component The parts that match, in sortable columns. The arrow keys move the selection. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { PartKind } from '../../src/core/parts/entry.ts';
  import { KIND_NAMES } from '../../src/core/parts/figures.ts';
  import { toastError } from '../shared/toasts.svelte.ts';
  import { basisOf, columnsOf } from './columns.ts';
  import type { PartList } from './part-list.svelte.ts';
  import PartBadges from './PartBadges.svelte';

  interface Props {
    kind: PartKind;
    list: PartList;
    sortBy: string;
    descending: boolean;
    selectedId: string | undefined;
    onsort(key: string): void;
    onselect(id: string): void;
  }
  const { kind, list, sortBy, descending, selectedId, onsort, onselect }: Props = $props();
  const id = $props.id();
  const columns = $derived(columnsOf(kind));
  const view = $derived(list.window);
  const selectedIndex = $derived(view.rows.find(({ part }) => part.id === selectedId)?.index);
  /** Runs ahead of the selection while a key is held. */
  let cursor = -1;
  $effect(() => void (cursor = selectedIndex ?? cursor));

  function onkeydown(event: KeyboardEvent): void {
    const index = list.move(event, cursor);
    if (index === null) return;
    cursor = index;
    list.idAt(index).then((partId) => partId && cursor === index && onselect(partId), toastError);
  }
</script>

{#snippet heading(key: string, text: string, unit = '', help = '')}
  <th class:number={key !== 'name'} aria-sort={key !== sortBy ? undefined : descending ? 'descending' : 'ascending'}>
    <button type="button" title={help} onclick={() => onsort(key)}>
      <span class="caption">
        {text}{#if key === sortBy}{#if descending}<ArrowDown />{:else}<ArrowUp />{/if}{/if}
      </span>
      <span class="unit">{unit}</span>
    </button>
  </th>
{/snippet}

<div class="viewport" {@attach list.viewport}>
  <table
    class="data"
    role="grid"
    tabindex="0"
    aria-label={KIND_NAMES[kind].many}
    aria-rowcount={list.matches + 1}
    aria-busy={list.loading}
    aria-activedescendant={selectedIndex === undefined ? undefined : `${id}-${selectedIndex}`}
    {onkeydown}
  >
    <thead>
      <tr aria-rowindex="1">
        {@render heading('name', 'Name')}
        {#each columns as { key, label, short, unit, help } (key)}
          {@render heading(key, short, unit, `${label}. ${help}`)}
        {/each}
      </tr>
    </thead>
    <tbody style:--above="{view.above}px" style:--below="{view.below}px" style:--row="{list.rowHeight}px">
      {#each view.rows as { index, part } (part.id)}
        {@const isSelected = part.id === selectedId}
        <tr
          id="{id}-{index}"
          aria-rowindex={index + 2}
          aria-selected={isSelected}
          class:selected={isSelected}
          onclick={() => onselect(part.id)}
        >
          <th scope="row">
            <div class="name">
              <span class="truncate" title="{part.maker} {part.model}">
                <span class="muted">{part.maker}</span>
                {part.model}
              </span>
              {#if basisOf(part) && !part.tested}<span class="badge basis">{basisOf(part)}</span>{/if}
              <PartBadges {part} />
            </div>
          </th>
          {#each columns as column (column.key)}{@const text = column.cell(part)}<td
              class="number"
              class:estimate={text.startsWith('≈')}
            >
              {text}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .viewport {
    height: 100%;
    overflow: auto;
    overflow-anchor: none;
    container-type: inline-size;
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
  table.data thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    height: 42px;
    padding: 0;
    background: var(--surface);
  }
  thead th.number {
    width: clamp(58px, 5.6vw, 130px);
  }
  button {
    flex-direction: column;
    align-items: flex-start;
    justify-content: flex-start;
    gap: 0;
    width: 100%;
    height: 41px;
    padding: 5px 8px 0;
    border: 0;
    border-radius: 0;
    color: inherit;
    line-height: 1.3;
    outline-offset: -2px;
  }
  .number button {
    align-items: flex-end;
  }
  [aria-sort] .caption {
    color: var(--text);
  }
  .caption {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .caption :global(svg.lucide) {
    width: 12px;
    height: 12px;
  }
  .unit {
    font-size: 11px;
    font-weight: 400;
  }
  tbody::before,
  tbody::after {
    content: '';
    display: table-row;
    height: var(--above);
  }
  tbody::after {
    height: var(--below);
  }
  table.data tbody :is(th, td) {
    height: var(--row);
    padding-block: 0;
  }
  table.data tbody td {
    padding-left: 0;
  }
  .estimate {
    color: var(--muted);
    font-style: italic;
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
  /* In a narrow window the name needs the room. The part's panel still gives the basis. */
  @container (width < 800px) {
    .basis {
      display: none;
    }
  }
  .name {
    display: flex;
    align-items: center;
    gap: 6px;
    overflow: hidden;
  }
</style>
