<script lang="ts">
  import type { FlightReport, FlightSeries } from '../../../../src/core/logs/index.ts';
  import { flightCharts } from '../../../../src/present/logs/charts.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';

  const { series, report }: { series: FlightSeries; report: FlightReport } = $props();
</script>

<div class="columns">
  {#each flightCharts(series, report) as { title, ...chart } (title)}
    <Card {title}><LineChart {...chart} height={220} /></Card>
  {/each}
</div>

<style>
  .columns {
    --column: 420px;
  }
  .columns > :global(:first-child:nth-last-child(odd)) {
    grid-column: 1 / -1;
  }
</style>
