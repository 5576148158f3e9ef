<!-- @component The dialog behind a part picker: type to narrow the list, move with the arrow keys, choose with Enter. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { KINDS, nameOf, partOf, type Part, type PartKind } from '../../src/core/parts/index.ts';
  import { columnsOf } from '../../src/present/parts/columns.ts';
  import { aPart, searchHint } from '../../src/present/parts/help.ts';
  import { formatPrice } from '../../src/present/parts/price.ts';
  import { keyFigures } from '../../src/present/parts/summary.ts';
  import { call } from '../shared/api.ts';
  import Checkbox from '../shared/Checkbox.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Select from '../shared/Select.svelte';
  import { toastError } from '../shared/toasts.svelte.ts';
  import { PartList } from './part-list.svelte.ts';
  import PartBadges from './PartBadges.svelte';
  import PartForm from './PartForm.svelte';

  interface Props {
    kind: PartKind;
    current?: Part;
    partnerId?: string;
    onpick(part: Part): void;
    onclose(): void;
  }
  const { kind, current, partnerId, onpick, onclose }: Props = $props();
  const id = $props.id();
  const { one, many } = $derived(KINDS[kind].name);
  const ROW_HEIGHT = 44;

  let text = $state('');
  let sortBy = $state('');
  let own = $state(false);
  let isAdding = $state(false);
  const like = $derived.by(() => {
    const keys = KINDS[kind].given.flatMap(({ key, likeness }) => (likeness ? key : []));
    const figures = Object.entries(current ?? {}).filter(([key, value]) => keys.includes(key) && value);
    return figures.length > 0 && text === '' ? (Object.fromEntries(figures) as Record<string, number>) : undefined;
  });
  const filter = $derived({ kind, text, own, partnerId, like, sortBy: sortBy || undefined });
  // Back to the top whenever the list changes.
  let active = $derived(filter && 0);
  const list = new PartList(() => filter, ROW_HEIGHT);
  const view = $derived(list.window);
  const orders = $derived([
    { id: '', name: like ? 'Most alike first' : 'By name' },
    ...(like || sortBy === 'name' ? [{ id: 'name', name: 'By name' }] : []),
    ...columnsOf(kind, preferences.units).map(({ key, label }) => ({
      id: key,
      name: `By ${label.replace(/^(?!Kv|Wh)./, (first) => first.toLowerCase())}`,
    })),
  ]);

  async function pick(partId: string | undefined): Promise<void> {
    if (partId) onpick(await call('catalogue.part', { id: partId }));
  }

  function onkeydown(event: KeyboardEvent): void {
    active = list.move(event, active) ?? active;
    if (event.key !== 'Enter') return;
    event.preventDefault();
    list.idAt(active).then(pick).catch(toastError);
  }
</script>

<Dialog title="Choose {aPart(kind)}" width={640} {onclose}>
  <div class="row">
    <input
      class="search"
      type="text"
      role="combobox"
      aria-label="Search {many}"
      aria-expanded="true"
      aria-controls="{id}-list"
      aria-activedescendant={view.rows.some(({ index }) => index === active) ? `${id}-${active}` : undefined}
      placeholder={searchHint(kind)}
      autocomplete="off"
      spellcheck="false"
      maxlength="200"
      bind:value={text}
      {onkeydown}
    />
    <Select label="Order" hideLabel value={sortBy} choices={orders} onchange={(key) => (sortBy = key)} />
    <Checkbox label="Own only" checked={own} onchange={(checked) => (own = checked)} />
  </div>
  {#if list.error}<Notice tone="bad" alert>{list.error}</Notice>{/if}
  <div class="frame">
    <div
      id="{id}-list"
      class="list"
      role="listbox"
      aria-label={many}
      aria-busy={list.loading}
      tabindex="-1"
      {@attach list.viewport}
    >
      <div role="presentation" style:padding="{view.above}px 0 {view.below}px">
        {#each view.rows as { index, part } (part.id)}
          <!-- The keyboard works from the search box, which points here with aria-activedescendant. -->
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
          <div
            id="{id}-{index}"
            role="option"
            aria-selected={index === active}
            aria-posinset={index + 1}
            aria-setsize={list.matches}
            style:height="{ROW_HEIGHT}px"
            onclick={() => pick(part.id).catch(toastError)}
          >
            <span class="text">
              <span class="truncate name">{nameOf(part)}</span>
              <span class="truncate small muted">{keyFigures(kind, part.figures, preferences.units)}</span>
            </span>
            <PartBadges {part} testedText={partnerId ? 'Tested together' : 'Tested'} />
            {#if part.price !== undefined}<span class="number small">{formatPrice(part.price)}</span>{/if}
            {#if part.id === current?.id}<Check aria-label="In use" />{/if}
          </div>
        {/each}
      </div>
    </div>
    {#if list.isEmpty}<p class="empty" role="status">No {one} matches. Try fewer words, or add it yourself.</p>{/if}
  </div>
  {#snippet actions()}
    <span class="small muted">{list.tally} {many}</span>
    <span class="spacer"></span>
    <button type="button" onclick={() => (isAdding = true)}>New {one}…</button>
  {/snippet}
</Dialog>

{#if isAdding}
  <PartForm
    {kind}
    start={{ model: text }}
    onclose={() => (isAdding = false)}
    onsaved={(entry) => onpick(partOf(entry))}
  />
{/if}

<style>
  .search {
    flex: 1;
  }
  .frame {
    position: relative;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .list {
    height: min(484px, 100vh - 240px);
    overflow: auto;
    overflow-anchor: none;
  }
  .empty {
    position: absolute;
    inset: 0;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 10px;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-tint);
    box-shadow: inset 3px 0 var(--accent);
  }
  .text {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    line-height: 1.35;
  }
  .name {
    font-weight: 520;
  }
</style>
