<!-- @component Which parts of one kind a brief allows: any, the user's own, or those of some makers. -->
<script lang="ts">
  import { LIST_NAMES, type PartFilter, type PartList } from '../../../src/core/studies/index.ts';
  import { countOf } from '../../../src/core/common/index.ts';
  import Select from '../../shared/Select.svelte';
  import { session } from '../session.svelte.ts';
  import Chip from './Chip.svelte';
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

<div>
  {#key chosen.length}<Select
      label={LIST_NAMES[list].replace(/^./, (first) => first.toUpperCase())}
      {choices}
      value={filter.mineOnly ? MINE : ANY}
      onchange={choose}
    />{/key}
  {#each chosen as maker (maker)}<Chip
      text={maker}
      onremove={() => set({ makers: toggled(chosen, maker, false) })}
    />{/each}
  {#if filter.ids}<Chip text={countOf(filter.ids.length, 'named part')} onremove={() => set({ ids: [] })} />{/if}
</div>
