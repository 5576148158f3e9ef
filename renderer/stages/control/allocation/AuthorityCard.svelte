<script lang="ts">
  import { weightOf, type Vehicle } from '../../../../src/core/vehicle/index.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { colour as themed, seriesColour } from '../../../shared/colours.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import { AXES } from './axes.ts';
  import type { Situation } from './situation.ts';

  const { situation, vehicle, axes, colour }: { situation: Situation; vehicle: Vehicle; axes: number; colour: number } =
    $props();

  let wanted = $state(1);
  const axis = $derived(wanted < axes ? wanted : 1);
  const choices = $derived(AXES.map(({ name }, id) => ({ id, name })).slice(1, axes));
  const authority = queryWith(
    () => ({ ...situation, axis, sixAxes: axes === 6 }),
    async (input, signal) => ({ ...AXES[input.axis], points: await call('allocation.authority', input, { signal }) }),
  );
</script>

<Card
  title="Authority against thrust"
  help="The most that can be had on one axis, in its weaker direction, at each total thrust and with the other axes at zero. The gap between the lines is what the allocator leaves unused."
>
  {#snippet actions()}<Segmented label="Axis" value={axis} {choices} onchange={(id) => (wanted = id)} />{/snippet}
  <Loaded query={authority} height={260}>
    {#snippet children({ name, quantity, points })}
      {@const curve = (key: 'attainable' | 'delivered') => points.map((point) => ({ x: point.thrustN, y: point[key] }))}
      {#if points.some(({ attainable }) => attainable)}
        <LineChart
          height={260}
          x={{ title: 'Total thrust', quantity: 'force' }}
          y={{ title: `${name} ${quantity}`, quantity, min: 0 }}
          series={[
            { name: 'Attainable', points: curve('attainable'), colour: themed('muted'), dash: 1 },
            { name: 'Delivered', points: curve('delivered'), colour: seriesColour(colour) },
          ]}
          marks={[{ label: 'Hover', x: weightOf(vehicle) }]}
        />
      {:else}
        <div class="empty">
          <p>
            At no thrust can these rotors make {name.toLowerCase()}
            {quantity} both ways with the other axes at zero.
          </p>
        </div>
      {/if}
    {/snippet}
  </Loaded>
</Card>
