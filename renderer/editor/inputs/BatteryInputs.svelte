<script lang="ts">
  import { packLike } from '../../../src/core/design/index.ts';
  import {
    combinePacks,
    MOST_CELLS_IN_PARALLEL,
    packOfCells,
    type Battery,
    type PartOfKind,
  } from '../../../src/core/parts/index.ts';
  import { packFigures } from '../../../src/present/parts/summary.ts';
  import PartChooser from '../../catalogue/PartChooser.svelte';
  import Fields from '../../shared/Fields.svelte';
  import { formatNumber } from '../../shared/format.ts';
  import { preferences } from '../../shared/preferences.svelte.ts';
  import type { DesignProps } from '../../shared/page-props.ts';
  import PartInput from './PartInput.svelte';
  import Section from './Section.svelte';

  const { design, edit }: DesignProps = $props();
  const { battery } = $derived(design);
  const { cell, cellsInSeries = 1, cellsInParallel = 1 }: Partial<Battery> = $derived(battery ?? {});
  const { packsInSeries = 1, packsInParallel = 1 }: Partial<Battery> = $derived(battery ?? {});
  let switching = $state(false);

  const set = (pack: Battery): void =>
    edit(
      (draft) =>
        (draft.battery = { packsInSeries: battery?.packsInSeries, packsInParallel: battery?.packsInParallel, ...pack }),
    );
  const setCell = (part: PartOfKind['cell']): void => set(packOfCells(part, cellsInSeries, cellsInParallel));

  function switchTo(part: unknown): void {
    switching = false;
    edit((draft) => (draft.battery = cell ? (part as Battery) : packLike(part as PartOfKind['cell'], battery)));
  }
</script>

{#if battery}
  <Section
    title="Battery"
    summary="{cellsInSeries * packsInSeries}S, {formatNumber(battery.capacityAh * packsInParallel)} Ah"
  >
    {#if cell}
      <PartInput kind="cell" label="Cell" value={cell} onpick={setCell} onrevise={setCell} />
      <Fields
        values={{ series: cellsInSeries, parallel: cellsInParallel }}
        onchange={({ series = cellsInSeries, parallel = cellsInParallel }) => set(packOfCells(cell, series, parallel))}
        fields={{
          series: { label: 'Cells in series', integer: true, min: 1, max: 200 },
          parallel: { label: 'Cells in parallel', integer: true, min: 1, max: MOST_CELLS_IN_PARALLEL },
        }}
      />
    {:else}
      <PartInput kind="battery" label="Pack" value={battery} onpick={set} onrevise={set} />
    {/if}
    {#if !cell || packsInSeries * packsInParallel > 1}
      <Fields
        values={{ packsInSeries, packsInParallel }}
        onchange={(changes) => set({ ...battery, ...changes })}
        fields={{
          packsInSeries: { label: 'Packs in series', integer: true, min: 1, max: 32 },
          packsInParallel: { label: 'Packs in parallel', integer: true, min: 1, max: 64 },
        }}
      />
    {/if}
    {#if cell || packsInSeries * packsInParallel > 1}
      <p class="small muted wide" role="status">
        Together: {packFigures(combinePacks(battery, packsInSeries, packsInParallel), preferences.units)}
      </p>
    {/if}
    <button type="button" class="link small wide" onclick={() => (switching = true)}>
      {cell ? 'Buy a pack instead' : 'Build it from cells'}
    </button>
  </Section>
{/if}

{#if switching}
  <PartChooser
    kind={cell ? 'battery' : 'cell'}
    current={undefined}
    onpick={switchTo}
    onclose={() => (switching = false)}
  />
{/if}

<style>
  .link {
    justify-self: start;
  }
</style>
