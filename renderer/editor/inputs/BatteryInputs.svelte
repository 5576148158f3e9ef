<script lang="ts">
  import { combinePacks, type Battery } from '../../../src/core/parts/index.ts';
  import { packFigures } from '../../../src/present/parts/summary.ts';
  import Fields from '../../shared/Fields.svelte';
  import { formatNumber } from '../../shared/format.ts';
  import { preferences } from '../../shared/preferences.svelte.ts';
  import type { DesignProps } from '../../shared/page-props.ts';
  import PartInput from './PartInput.svelte';
  import Section from './Section.svelte';

  const { design, edit }: DesignProps = $props();
  const { battery } = $derived(design);
  const { packsInSeries = 1, packsInParallel = 1 }: Partial<Battery> = $derived(battery ?? {});
  const set = (pack: Battery): void =>
    edit(
      (draft) =>
        (draft.battery = { packsInSeries: battery?.packsInSeries, packsInParallel: battery?.packsInParallel, ...pack }),
    );
</script>

{#if battery}
  <Section
    title="Battery"
    summary="{battery.cellsInSeries * packsInSeries}S, {formatNumber(battery.capacityAh * packsInParallel)} Ah"
  >
    <PartInput kind="battery" label="Pack" value={battery} onpick={set} onrevise={set} />
    <Fields
      values={{ packsInSeries, packsInParallel }}
      onchange={(changes) => set({ ...battery, ...changes })}
      fields={{
        packsInSeries: { label: 'Packs in series', integer: true, min: 1, max: 32 },
        packsInParallel: { label: 'Packs in parallel', integer: true, min: 1, max: 64 },
      }}
    />
    {#if packsInSeries * packsInParallel > 1}
      <p class="small muted wide" role="status">
        Together: {packFigures(combinePacks(battery, packsInSeries, packsInParallel), preferences.units)}
      </p>
    {/if}
  </Section>
{/if}
