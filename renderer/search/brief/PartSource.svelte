<!-- @component Which parts of one kind a brief allows: any, the user's own, or those of some makers. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { LIST_NAMES, type PartFilter, type PartList } from '../../../src/core/studies/index.ts';
  import { countOf } from '../../../src/core/common/index.ts';
  import Select from '../../shared/Select.svelte';
  import { session } from '../session.svelte.ts';
  import { toggled } from './fields.ts';

  const { list, makers, own }: { list: PartList; makers: string[]; own: number } = $props();
  // The two choices that are no maker have numbers for ids.
  const [ANY, MINE] = [-1, -2];
  const filter: PartFilter = $derived(session.draft[list] ?? {});
  const chosen = $derived(filter.makers ?? []);
  const choices = $derived([
    { id: ANY, name: chosen.length > 0 ? 'Add a maker…' : 'Any maker' },
    { id: MINE, name: own > 0 ? `Only my own (${own})` : 'Only my own (none yet)', disabled: own === 0 },
    ...makers.map((name, id) => ({ id, name, group: 'Makers', disabled: chosen.includes(name) })),
  ]);

  function set(changes: PartFilter): void {
    const given = Object.entries({ ...filter, ...changes }).filter(
      ([, value]) => value === true || (value && value.length > 0),
    );
    session.change({ [list]: given.length > 0 ? Object.fromEntries(given) : undefined });
  }

  function choose(id: number): void {
    if (id === MINE) set({ mineOnly: true, makers: [] });
    else set({ mineOnly: false, makers: id === ANY ? chosen : [...chosen, makers[id]] });
  }
</script>

{#snippet chip(text: string, remove: () => void)}
  <button type="button" class="badge" aria-label="Remove {text}" onclick={remove}>{text}<X /></button>
{/snippet}

<div class="source">
  {#key chosen.length}<Select
      label={LIST_NAMES[list].replace(/^./, (first) => first.toUpperCase())}
      {choices}
      value={filter.mineOnly ? MINE : ANY}
      onchange={choose}
    />{/key}
  {#each chosen as maker (maker)}{@render chip(maker, () => set({ makers: toggled(chosen, maker, false) }))}{/each}
  {#if filter.ids}{@render chip(countOf(filter.ids.length, 'named part'), () => set({ ids: [] }))}{/if}
</div>

<style>
  .badge {
    min-height: 24px;
    margin: 4px 4px 0 0;
    border: 0;
    color: var(--text);
  }
</style>
