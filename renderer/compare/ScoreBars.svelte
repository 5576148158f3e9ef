<!-- @component One metric as a bar per design, with its figure at the right. -->
<script lang="ts">
  import { defaults, type ChartConfiguration, type Scale } from 'chart.js';
  import { toFont } from 'chart.js/helpers';
  import { METRICS, type HeadlineMetricId, type Report } from '../../src/core/design/index.ts';
  import { formatMetric } from '../../src/present/design/metrics.ts';
  import Chart from '../shared/charts/Chart.svelte';
  import { colour, seriesColour } from '../shared/colours.ts';
  import { preferences } from '../shared/preferences.svelte.ts';

  interface Props {
    bars: { name: string; colour: number; report: Report }[];
    id: HeadlineMetricId;
  }
  const { bars, id }: Props = $props();
  const LONGEST_NAME = 18;
  const LABEL_GAP = 14;

  const figures = $derived(bars.map(({ report }) => formatMetric(id, report.metrics[id], preferences.units)));

  /** Chart.js gives an axis a quarter of the width at most, and cuts off longer labels. */
  function fitLabels(axis: Scale): void {
    const { ctx, ticks } = axis;
    ctx.font = toFont(defaults.font).string;
    const lines = ticks.flatMap(({ label }) => label ?? []);
    axis.width = LABEL_GAP + Math.max(0, ...lines.map((line) => ctx.measureText(line).width));
    // Each label has its own row, so the first and the last need no room beyond it.
    axis.paddingTop = axis.paddingBottom = 0;
  }

  const bare = { grid: { display: false }, border: { display: false }, afterFit: fitLabels };
  const config: ChartConfiguration<'bar'> = $derived({
    type: 'bar',
    data: {
      labels: bars.map(({ name }) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name)),
      datasets: [
        {
          data: bars.map(({ report }) => report.metrics[id]),
          backgroundColor: bars.map((bar) => seriesColour(bar.colour)),
          barThickness: 14,
        },
      ],
    },
    options: {
      indexAxis: 'y',
      events: [],
      plugins: { legend: { display: false } },
      scales: {
        x: {
          bounds: 'data',
          ticks: { display: false },
          border: { display: false },
          grid: { tickLength: 0, color: ({ tick }) => (tick?.value === 0 ? colour('line-strong') : 'transparent') },
        },
        y: { ...bare, ticks: { autoSkip: false } },
        figures: {
          ...bare,
          type: 'category',
          axis: 'y',
          position: 'right',
          offset: true,
          labels: figures,
          ticks: { autoSkip: false, color: colour('text'), crossAlign: 'far' },
        },
      },
    },
  });
</script>

<Chart
  {config}
  height={32 * bars.length + 4}
  label="{METRICS[id].name}: {bars.map(({ name }, index) => `${name} ${figures[index]}`).join(', ')}"
/>
