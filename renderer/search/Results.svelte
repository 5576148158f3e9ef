<!-- @component The selected design, the Pareto plot and the table, which share one selection. -->
<script lang="ts">
  import {
    frontOn,
    paretoAxes,
    weightsOf,
    type AxisId,
    type Finalist,
    type SearchReport,
  } from '../../src/core/studies/index.ts';
  import Card from '../shared/Card.svelte';
  import Segmented from '../shared/Segmented.svelte';
  import FinalistCard from './FinalistCard.svelte';
  import ParetoPlot from './ParetoPlot.svelte';
  import Removals from './Removals.svelte';
  import ResultTable from './ResultTable.svelte';
  import { session } from './session.svelte.ts';

  const { search }: { search: SearchReport } = $props();
  const LISTS = [
    { id: 'ranked', name: 'Best' },
    { id: 'front', name: 'Pareto front' },
    { id: 'removed', name: 'Left out' },
  ] as const;
  let list = $state<(typeof LISTS)[number]['id']>('ranked');

  const offered = $derived(paretoAxes(search.brief));
  /** By default, what is ranked by against hover time. */
  const axes = $derived.by((): [AxisId, AxisId] | null => {
    if (session.axes?.every((axis) => offered.includes(axis))) return session.axes;
    const liked: AxisId[] = ['hoverTime', ...weightsOf(search.brief).map(([axis]) => axis), 'mass', ...offered];
    const [x, y] = new Set(liked.filter((axis) => offered.includes(axis)));
    return y ? [x, y] : null;
  });
  const front = $derived(axes ? frontOn(search.front, ...axes) : []);
  const ranks = $derived(new Map(search.ranked.map(({ id }, index) => [id, index + 1])));
  const selected = $derived(
    [...search.ranked, ...search.front].find(({ id }) => id === session.selectedId) ?? search.ranked[0],
  );
  const rank = $derived(ranks.get(selected.id));

  function select({ id }: Finalist): void {
    session.selectedId = id;
    if (list !== 'front' || !front.some((finalist) => finalist.id === id)) list = ranks.has(id) ? 'ranked' : 'front';
  }
</script>

<div class="columns">
  <FinalistCard
    {search}
    finalist={selected}
    title={rank === 1 ? 'Best match' : rank ? `Number ${rank}` : 'On a Pareto front'}
  />
  {#if axes}
    <ParetoPlot
      {search}
      {offered}
      {axes}
      {front}
      {selected}
      onaxes={(chosen) => (session.axes = chosen)}
      onselect={select}
    />
  {/if}
</div>
<div class="list">
  <Card>
    <div class="row">
      <Segmented
        label="List"
        choices={LISTS.filter(({ id }) => axes || id !== 'front')}
        value={list}
        onchange={(id) => (list = id)}
      />
      <span class="small muted">
        {#if list === 'removed'}Each candidate is counted under the first requirement that it was found to miss.
        {:else}≈ marks a design with an estimated key figure.{/if}
      </span>
    </div>
    {#if list === 'removed'}
      <div class="removals"><Removals {search} /></div>
    {:else}
      <ResultTable
        {search}
        finalists={list === 'front' && axes ? front : search.ranked}
        plotted={axes ?? []}
        {ranks}
        {selected}
        onselect={select}
      />
    {/if}
  </Card>
</div>

<style>
  .columns {
    gap: 8px;
  }
  /* The table takes the rest of the screen and scrolls by itself, so that the plot stays in view. */
  div.list {
    display: grid;
    flex: 1 1 0;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 230px;
  }
  .list > :global(section) {
    gap: 4px;
    padding: 8px 8px 0;
  }
  .removals {
    max-width: 760px;
    overflow: auto;
  }
</style>
