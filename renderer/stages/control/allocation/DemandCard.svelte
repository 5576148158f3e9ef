<!-- @component A demand to drag, and what the allocator makes of it. The allocator runs here, so that it keeps up. -->
<script lang="ts">
  import {
    axisRanges,
    prepareAllocator,
    tryDemand,
    type AllocatorSetup,
  } from '../../../../src/core/allocation/index.ts';
  import { demandVerdict } from '../../../../src/present/allocation/wording.ts';
  import { authorityOf, weightOf, type Vehicle } from '../../../../src/core/vehicle/index.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Table from '../../../shared/Table.svelte';
  import { displayUnit } from '../../../shared/format.ts';
  import Notice from '../../../shared/Notice.svelte';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import { AXES } from './axes.ts';
  import DemandPad from './DemandPad.svelte';
  import RotorBars from './RotorBars.svelte';
  import type { Situation } from './situation.ts';

  interface Props {
    situation: Situation;
    vehicle: Vehicle;
    setup: AllocatorSetup;
    colour: number;
  }
  const { situation, vehicle, setup, colour }: Props = $props();

  /** A demand may go this far past the most that the sound vehicle makes on its axis. */
  const OVERREACH = 1.15;
  const PLANES = [
    { id: 0, name: 'Roll, pitch', across: 1, up: 2 },
    { id: 1, name: 'Roll, yaw', across: 1, up: 3 },
    { id: 2, name: 'Pitch, yaw', across: 2, up: 3 },
    { id: 3, name: 'Side force', across: 5, up: 4 },
  ];
  const planes = $derived(PLANES.filter(({ across }) => across < setup.axes));
  let planeId = $state(0);
  const { across, up } = $derived(planes[planeId] ?? planes[0]);

  const ranges = $derived(axisRanges(authorityOf(vehicle, undefined, setup.axes)));
  const sizes = $derived(ranges.map(([least, most]) => Math.max(-least, most, 1e-6)));
  /** Roll and pitch share a scale, as do the sideways forces, so that their shapes are true. */
  const reaches = $derived(
    [weightOf(vehicle), sizes[2], sizes[1], 0, sizes[5], sizes[4]]
      .slice(0, setup.axes)
      .map((partner, axis) => OVERREACH * Math.max(sizes[axis], partner)),
  );
  /** Of each axis's reach, so that the demand keeps its place while the design is edited. Null is hover. */
  let shares = $state<(number | null)[]>([null, 0.3, 0.2, null, null, null]);
  const demand = $derived(
    reaches.map((reach, axis) => {
      const share = shares[axis];
      return share === null ? (axis === 0 ? weightOf(vehicle) : 0) : share * reach;
    }),
  );

  const allocator = $derived(prepareAllocator(vehicle, situation.allocator, setup));
  const trial = $derived(tryDemand(vehicle, setup, allocator, demand));
  const slice = queryWith(
    () => ({ ...situation, through: demand.with(across, 0).with(up, 0), across, up }),
    async (input, signal) => ({ ...input, region: await call('allocation.region', input, { signal }) }),
  );
  const region = $derived(slice.value?.across === across && slice.value.up === up ? slice.value.region : undefined);

  /** With as many decimals as suit the whole axis, so that a column keeps still during a drag. */
  function textOf(value: number, axis: number): string {
    const { symbol, convert } = displayUnit(AXES[axis].quantity, reaches[axis]);
    const decimals = Math.max(0, 2 - Math.floor(Math.log10(convert(reaches[axis]) / 3)));
    return `${(Number(convert(value).toFixed(decimals)) + 0).toFixed(decimals)} ${symbol}`;
  }
</script>

{#snippet slider(asked: number, axis: number)}
  <input
    type="range"
    aria-label="{AXES[axis].name} demand"
    aria-valuetext={textOf(asked, axis)}
    min={axis === 0 && ranges[0][0] >= 0 ? 0 : -1}
    max="1"
    step="0.01"
    value={asked / reaches[axis]}
    oninput={(event) => (shares[axis] = event.currentTarget.valueAsNumber)}
  />
{/snippet}

<Card
  title="Try a demand"
  help="The outer shape is what the rotors can make, with the other axes as on the sliders. The inner one is what this allocator delivers as asked. Drag in the picture, or use the sliders."
>
  {#snippet actions()}
    <Segmented label="Plane" value={planes[planeId]?.id ?? 0} choices={planes} onchange={(id) => (planeId = id)} />
    <button type="button" disabled={shares.every((share) => share === null)} onclick={() => shares.fill(null)}>
      Back to hover
    </button>
  {/snippet}
  <div class="parts">
    <div aria-busy={slice.loading}>
      <DemandPad
        x={{ ...AXES[across], reach: reaches[across] }}
        y={{ ...AXES[up], reach: reaches[up] }}
        {region}
        {colour}
        asked={[demand[across], demand[up]]}
        made={[trial.achieved[across], trial.achieved[up]]}
        onmove={(x, y) => ([shares[across], shares[up]] = [x, y])}
      />
      {#if slice.error}<Notice tone="bad" alert>{slice.error}</Notice>{/if}
    </div>
    <div class="stack">
      <div role="status">
        <Notice tone={trial.missed.length === 0 ? 'good' : trial.attainable ? 'warn' : 'bad'}>
          {demandVerdict(trial)}
        </Notice>
      </div>
      <Table
        label="Demand"
        fixed
        rows={demand}
        columns={[
          { header: 'Axis', width: '70px', text: (_, axis) => AXES[axis].name },
          { header: 'Slider', hideHeader: true, controls: true, cell: slider },
          { header: 'Asked', width: '96px', value: textOf },
          { header: 'Made', width: '96px', value: (_, axis) => textOf(trial.achieved[axis], axis) },
          {
            header: 'Unmet',
            width: '96px',
            value: (_, axis) =>
              trial.missed.includes(axis) ? { text: textOf(trial.unmet[axis], axis), tone: 'bad' } : null,
          },
        ]}
      />
      <RotorBars {vehicle} outcomes={trial.rotors} {colour} />
    </div>
  </div>
</Card>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(240px, 5fr) minmax(430px, 6fr);
    gap: 16px;
  }
  input {
    display: block;
    width: 100%;
  }
</style>
