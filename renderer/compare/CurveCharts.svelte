<!-- @component The designs' curves, overlaid. -->
<script lang="ts">
  import { listOf } from '../../src/core/common/index.ts';
  import { call } from '../shared/api.ts';
  import Card from '../shared/Card.svelte';
  import LineChart from '../shared/charts/LineChart.svelte';
  import { seriesColour } from '../shared/colours.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import Loaded from '../shared/Loaded.svelte';
  import { queryWith } from '../shared/query.svelte.ts';

  const { designs }: { designs: ComparedDesign[] } = $props();

  const loaded = queryWith(
    () => designs.map(({ name, colour, design }) => ({ name, colour, design })),
    (compared, signal) =>
      Promise.all(
        compared.map(async ({ design, ...legend }) => ({
          ...legend,
          curves: await call('comparison.curves', { design }, { signal }),
        })),
      ),
  );
</script>

<Loaded query={loaded} height={240}>
  {#snippet children(entries)}
    <div class="columns" style:--column="440px">
      {#each entries[0].curves as { title, help, x, y, needs }, index (title)}
        {@const series = entries.map(({ name, colour, curves }, dash) => ({
          name,
          dash,
          colour: seriesColour(colour),
          points: curves[index].points,
        }))}
        {@const absent = series.filter(({ points }) => points.length === 0).map(({ name }) => name)}
        <Card {title} {help}>
          {#if absent.length < series.length}
            <LineChart {x} {y} series={series.filter(({ points }) => points.length > 0)} />
          {/if}
          {#if absent.length > 0}<p class="small muted">No curve for {listOf(absent)}: that takes {needs}.</p>{/if}
        </Card>
      {/each}
    </div>
  {/snippet}
</Loaded>
