<!-- @component Curves against one x axis, from values in base units. See `line-chart.ts` for the properties. -->
<script lang="ts">
  import Chart from './Chart.svelte';
  import { lineChartConfig, type LineChartSpec } from './line-chart.ts';

  const { height, ...spec }: LineChartSpec & { height?: number } = $props();
  const config = $derived(lineChartConfig(spec));
</script>

<Chart {config} {height} label="{spec.y.title} against {spec.x.title.toLowerCase()}" />
