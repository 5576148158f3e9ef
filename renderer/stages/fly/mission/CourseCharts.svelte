<!-- @component Height, power and charge against time, healthy and with the worst rotor out. -->
<script lang="ts">
  import type { BothWays, CourseTrace } from '../../../../src/core/flight/index.ts';
  import { pointsOf } from '../../../../src/present/points.ts';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';

  interface Props {
    trace: CourseTrace;
    reserve: number;
    colour: number;
    withHeight?: boolean;
  }
  const { trace, reserve, colour, withHeight = false }: Props = $props();
  const x = $derived({ title: 'Time', quantity: 'flightTime', min: 0, max: trace.timeS.at(-1) } as const);
  const known = (values: (number | null)[]) =>
    values.flatMap((y, index) => (y === null ? [] : { x: trace.timeS[index], y }));
  const both = ({ healthy, rotorOut }: BothWays<(number | null)[]>) =>
    [
      { name: 'Healthy', points: known(healthy), colour: seriesColour(colour) },
      { name: 'Rotor out', points: known(rotorOut), colour: token('text'), dash: 1 },
    ].filter(({ points }) => points.length > 0);
</script>

<div class="columns" style:--column="230px">
  {#if withHeight}
    <LineChart
      height={200}
      {x}
      y={{ title: 'Height', quantity: 'altitude' }}
      series={[{ name: 'Height', points: pointsOf(trace.timeS, trace.heightM), colour: seriesColour(colour) }]}
    />
  {/if}
  {#if both(trace.charge).length > 0}
    <LineChart height={200} {x} y={{ title: 'Power', quantity: 'power', min: 0 }} series={both(trace.powerW)} />
    <LineChart
      height={200}
      {x}
      y={{ title: 'Charge', quantity: 'percent', min: 0, max: 1 }}
      series={both(trace.charge)}
      marks={[{ label: 'Reserve', y: reserve }]}
    />
  {/if}
</div>
