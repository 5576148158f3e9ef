<!-- @component One candidate: its verdict, its shopping list, and the ways on. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Finalist, SearchReport } from '../../src/core/studies/index.ts';
  import { describeChoice, designOf } from '../../src/present/search/choice.ts';
  import { shoppingList } from '../../src/present/search/wording.ts';
  import { resolveVehicle } from '../../src/core/vehicle/index.ts';
  import { listOf } from '../../src/core/common/index.ts';
  import Card from '../shared/Card.svelte';
  import { format, formatNumber } from '../shared/format.ts';
  import { compareNewDesign, openNewDesign } from '../shared/navigation.svelte.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { query } from '../shared/query.svelte.ts';
  import Stat from '../shared/Stat.svelte';
  import Summary from '../shared/Summary.svelte';
  import TopView from '../shared/TopView.svelte';

  interface Props {
    search: SearchReport;
    finalist: Finalist;
    title: string;
    /** Takes the place of opening it as the main action. */
    mainAction?: Snippet;
  }
  const { search, finalist, title, mainAction }: Props = $props();
  const { scores } = $derived(finalist);
  const design = $derived(designOf(search.brief, search.parts, finalist));
  const words = $derived(describeChoice(search.parts, finalist.choice));
  const report = query('design.evaluate', () => ({ design }));
</script>

<Card {title}>
  {#snippet actions()}
    <button type="button" onclick={() => compareNewDesign(design)}>Compare</button>
    <button type="button" class:primary={!mainAction} onclick={() => openNewDesign(design)}>Open in the Editor</button>
    {@render mainAction?.()}
  {/snippet}
  <div class="verdict" aria-busy={report.loading}>
    {#if report.value}<Summary report={report.value} />{:else}{report.error}{/if}
  </div>
  <div class="body">
    <dl>
      {#each shoppingList(words, design, preferences.units) as [part, text] (part)}
        <dt class="muted">{part}</dt>
        <dd>{text}</dd>
      {/each}
    </dl>
    <div class="view"><TopView vehicle={resolveVehicle(design)} height={116} compact /></div>
  </div>
  <div class="stats">
    <Stat label="Hover" value={format(60 * scores.hoverTimeMin, 'flightTime')} />
    <Stat label="All-up" value={format(scores.massKg, 'mass')} estimate />
    <Stat label="Size" value={format(scores.diameterM, 'length')} />
    <Stat label="Thrust/weight" value={formatNumber(scores.thrustToWeight)} />
  </div>
  <p class="small muted">
    Estimated: {listOf([...words.estimated, 'frame mass'])}.
    {words.propulsors.every(({ tested }) => tested)
      ? 'Motor and propeller were tested together.'
      : 'Motor and propeller were not tested together.'}
  </p>
</Card>

<style>
  .verdict {
    min-height: 19px;
    font-weight: 560;
  }
  .body {
    display: flex;
    gap: 8px;
    container-type: inline-size;
  }
  dl {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: start;
    gap: 3px 10px;
    overflow-wrap: anywhere;
  }
  .view {
    width: 116px;
  }
  @container (width < 440px) {
    .view {
      display: none;
    }
  }
  .stats {
    grid-template-columns: repeat(4, auto);
    gap: 8px;
    margin-top: auto;
  }
</style>
