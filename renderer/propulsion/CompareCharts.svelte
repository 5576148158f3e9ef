<script lang="ts">
  import { STANDARD_GRAVITY } from '../../src/core/propulsion/atmosphere.ts';
  import type { PerformanceReport } from '../../src/core/propulsion/performance/report.ts';
  import { listOf } from '../../src/core/words.ts';
  import { call } from '../shared/api.ts';
  import Card from '../shared/Card.svelte';
  import type { Series } from '../shared/charts/line-chart.ts';
  import LineChart from '../shared/charts/LineChart.svelte';
  import { seriesColour } from '../shared/colours.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import Loaded from '../shared/Loaded.svelte';
  import { queryWith } from '../shared/query.svelte.ts';
  import { FLIGHT_CHARTS, type FlightChart } from './flight-charts.ts';

  const { designs }: { designs: ComparedDesign[] } = $props();

  type Chart = Omit<FlightChart, 'points'> & { points(report: PerformanceReport): Series['points'] | undefined };
  const CHARTS: Chart[] = [
    ...[FLIGHT_CHARTS.payload, FLIGHT_CHARTS.range, FLIGHT_CHARTS.battery].map((chart): Chart => ({
      ...chart,
      points: ({ flight }) => (flight ? chart.points(flight) : undefined),
    })),
    {
      title: 'Thrust per watt',
      help: "Of each design's first rotor, up to full throttle on a half-full pack.",
      x: { title: 'Thrust of one rotor', quantity: 'force', min: 0 },
      y: { title: 'Thrust per watt', unit: 'g/W', min: 0 },
      points: ({ powertrain }) =>
        powertrain?.motorCurves[0].points.map(({ thrustN, powerW }) => ({
          x: thrustN,
          y: (1000 * thrustN) / STANDARD_GRAVITY / powerW,
        })),
    },
  ];

  const reports = queryWith(
    () => designs.map(({ name, colour, design }) => ({ name, colour, design })),
    (compared, signal) =>
      Promise.all(
        compared.map(async ({ design, ...legend }) => ({
          ...legend,
          report: await call('performance.report', { design }, { signal }),
        })),
      ),
  );
</script>

{#each CHARTS as { title, help, x, y, points } (title)}
  <Card {title} {help}>
    <Loaded query={reports} height={240}>
      {#snippet children(entries)}
        {@const series = entries.map(({ name, colour, report }, dash) => ({
          name,
          dash,
          colour: seriesColour(colour),
          points: points(report) ?? [],
        }))}
        {@const absent = series.filter((one) => one.points.length === 0).map(({ name }) => name)}
        {#if absent.length < series.length}
          <LineChart {x} {y} series={series.filter((one) => one.points.length > 0)} />
        {/if}
        {#if absent.length > 0}
          <p class="small muted">
            No curve for {listOf(absent)}: that takes motors, propellers and a battery that hover.
          </p>
        {/if}
      {/snippet}
    </Loaded>
  </Card>
{/each}
