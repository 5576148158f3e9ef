<!--
@component Any Chart.js chart, themed, with the annotation and zoom plugins. Build `config` in a `$derived` from plain
(not `$state`) data, with `colour` and `seriesColour`. `label` tells a screen reader what the chart shows.
-->
<script lang="ts" generics="Type extends ChartType">
  import { Chart, type ChartConfiguration, type ChartType } from 'chart.js';
  import { isDark } from '../colours.ts';
  import { applyChartTheme } from './chart-setup.ts';
  import { inTurn } from '../in-turn.ts';

  const {
    config,
    label,
    height = 240,
  }: { config: ChartConfiguration<Type>; label: string; height?: number } = $props();
  let canvas: HTMLCanvasElement;
  let chart: Chart<Type> | undefined;
  let isWaiting = $state(true);
  const type = $derived(config.type);

  // Chart.js takes its type and its default colours once, so a change of either needs a new chart.
  $effect(() => {
    void type;
    applyChartTheme();
    return () => {
      chart?.destroy();
      chart = undefined;
    };
  });

  // One chart to a frame: a screen full of them would otherwise hold the window up.
  $effect(() => {
    const wanted = config;
    void isDark();
    isWaiting = true;
    return inTurn(() => {
      isWaiting = false;
      if (chart) Object.assign(chart, { data: wanted.data, options: wanted.options ?? {} }).update();
      else chart = new Chart(canvas, { ...wanted });
    });
  });
</script>

<div role="img" aria-label={label} aria-busy={isWaiting} style:height="{height}px">
  <canvas bind:this={canvas}></canvas>
</div>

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
