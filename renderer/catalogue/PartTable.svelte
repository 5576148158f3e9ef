<!-- @component The parts that match, in sortable columns. The arrow keys move the selection. -->
<script lang="ts">
  import { KINDS, type PartKind } from '../../src/core/parts/index.ts';
  import { columnsOf, qualifierOf } from '../../src/present/parts/columns.ts';
  import Table from '../shared/Table.svelte';
  import { toastError } from '../shared/toasts.svelte.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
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
  type Row = PartList['window']['rows'][number];
  const id = $props.id();
  const columns = $derived(columnsOf(kind, preferences.units));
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

{#snippet name({ part }: Row)}
  <div class="name">
    <span class="truncate" title="{part.maker} {part.model}"><span class="muted">{part.maker}</span> {part.model}</span>
    {#if qualifierOf(part) && !part.tested}<span class="badge qualifier">{qualifierOf(part)}</span>{/if}
    <PartBadges {part} />
  </div>
{/snippet}

{#snippet heading(key: string)}
  {#each columns.filter((column) => column.key === key) as { label, short, help = '' } (label)}
    <span title="{label}. {help}">{short}</span>
  {/each}
{/snippet}

<div class="parts">
  <Table
    label={KINDS[kind].name.many}
    fixed
    maxHeight="100%"
    rows={view.rows}
    key={({ part }) => part.id}
    columns={[
      { header: 'Name', key: 'name', sortable: true, unit: '', cell: name },
      ...columns.map(({ key, short, unit, cell }) => ({
        ...{ header: short, heading, key, unit, sortable: true, width: 'clamp(62px, 5.6vw, 130px)' },
        value: ({ part }: Row) => {
          const text = cell(part);
          return { text, muted: text.startsWith('≈') };
        },
      })),
    ]}
    sort={{ key: sortBy, descending }}
    {onsort}
    selected={({ part }) => part.id === selectedId}
    onselect={({ part }) => onselect(part.id)}
    rowAttributes={({ index, part }) => ({
      id: `${id}-${index}`,
      'aria-rowindex': index + 2,
      'aria-selected': part.id === selectedId,
    })}
    window={{ ...view, rowHeight: list.rowHeight }}
    viewport={list.viewport}
    role="grid"
    tabindex={0}
    aria-rowcount={list.matches + 1}
    aria-busy={list.loading}
    aria-activedescendant={selectedIndex === undefined ? undefined : `${id}-${selectedIndex}`}
    {onkeydown}
  />
</div>

<style>
  .parts {
    height: 100%;
    container-type: inline-size;
  }
  /* In a narrow window the name needs the room. The part's panel still says it. */
  @container (width < 800px) {
    .qualifier {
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
