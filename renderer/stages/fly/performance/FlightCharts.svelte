<script lang="ts">
  import type { FlightReport } from '../../../../src/core/flight/index.ts';
  import Card from '../../../shared/Card.svelte';
  import type { Axis, Mark, Series } from '../../../shared/charts/line-chart.ts';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';
  import { FLIGHT_CHARTS, type FlightChart } from '../../../../src/present/performance/charts.ts';

  const { flight, capacityAh, colour }: { flight: FlightReport; capacityAh: number; colour: number } = $props();
  const { discharge, payload, battery, power, range } = FLIGHT_CHARTS;
  /** Keeps the peaks clear of the label above them. */
  const LABEL_ROOM = 1.25;
  const mostPayload = $derived(flight.payloadKg + flight.sparePayloadKg);
</script>

{#snippet chart({ title, help, x, y, points }: FlightChart, marks: Mark[], right?: Axis, onRight?: Series['points'])}
  <Card {title} {help}>
    {#if points(flight).length === 0}
      <p class="empty">There is no curve, since a half-full pack cannot hold a hover. See the warnings above.</p>
    {:else}
      <LineChart
        {x}
        {y}
        {right}
        {marks}
        series={[
          { name: y.title, points: points(flight), colour: seriesColour(colour) },
          ...(right && onRight
            ? [{ name: right.title, points: onRight, colour: token('muted'), dash: 1, right: true }]
            : []),
        ]}
      />
    {/if}
  </Card>
{/snippet}

<div class="charts">
  {@render chart(
    power,
    [{ label: 'Longest flight', x: flight.bestEndurance.speedMS }],
    { title: 'Lean', quantity: 'angle', min: 0 },
    flight.rangeBySpeed.map(({ speedMS, tiltRad }) => ({ x: speedMS, y: tiltRad })),
  )}
  {@render chart(
    { ...range, y: { ...range.y, max: LABEL_ROOM * flight.bestRange.rangeM } },
    [{ label: 'Best range', x: flight.bestRange.speedMS }],
    { title: 'Flight time', quantity: 'flightTime', min: 0, max: LABEL_ROOM * 60 * flight.bestEndurance.timeMin },
    flight.rangeBySpeed.map(({ speedMS, timeMin }) => ({ x: speedMS, y: 60 * timeMin })),
  )}
  {@render chart(payload, [
    ...(flight.payloadKg > 0 ? [{ label: 'Now', x: flight.payloadKg, y: 60 * flight.hoverMin }] : []),
    ...(mostPayload > 0 ? [{ label: 'Most with a margin', x: mostPayload }] : []),
  ])}
  {@render chart(battery, [{ label: 'Now', x: capacityAh, y: 60 * flight.hoverMin }])}
  <div class="wide">
    {@render chart(
      discharge,
      [],
      { title: 'Throttle', quantity: 'percent', min: 0, max: 1 },
      flight.discharge.map(({ timeMin, throttle }) => ({ x: 60 * timeMin, y: throttle })),
    )}
  </div>
</div>

<style>
  .charts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--gap);
  }
  .wide {
    grid-column: 1 / -1;
    min-width: 0;
  }
</style>
