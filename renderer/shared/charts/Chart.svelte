<!--
@component Any Chart.js chart, themed, with the annotation and zoom plugins. Build `config` in a `$derived` from plain
(not `$state`) data, with `colour` and `seriesColour`. `label` tells a screen reader what the chart shows.
-->
<script lang="ts" generics="Type extends ChartType">
  import { Chart, type ChartConfiguration, type ChartType } from 'chart.js';
  import { untrack } from 'svelte';
  import { applyChartTheme } from './chart-setup.ts';

  interface Props {
    config: ChartConfiguration<Type>;
    label: string;
    height?: number;
    /** Gets each chart that is made; a change of theme makes a new one. */
    onchart?(chart: Chart<Type>): void;
  }
  const { config, label, height = 240, onchart }: Props = $props();
  let canvas: HTMLCanvasElement;
  let chart: Chart<Type> | undefined;
  const type = $derived(config.type);

  $effect(() => {
    void type;
    applyChartTheme();
    const made = untrack(() => new Chart(canvas, { ...config }));
    chart = made;
    untrack(() => onchart?.(made));
    return () => made.destroy();
  });

  $effect(() => {
    const { data, options } = config;
    if (!chart || chart.data === data) return;
    Object.assign(chart, { data, options: options ?? {} });
    untrack(() => chart?.update());
  });
</script>

<div role="img" aria-label={label} style:height="{height}px"><canvas bind:this={canvas}></canvas></div>

<style>
  div {
    position: relative;
    flex: none;
    min-width: 0;
  }
  canvas {
    position: absolute;
  }
</style>
