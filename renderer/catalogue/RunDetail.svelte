<!-- @component One thrust-stand run. The user's own can be renamed, tied to its parts and deleted. -->
<script lang="ts">
  import { isOwn, nameOf, type Entry, type RunEntry } from '../../src/core/parts/index.ts';
  import { call } from '../shared/api.ts';
  import Labelled from '../shared/Labelled.svelte';
  import Notice from '../shared/Notice.svelte';
  import Table from '../shared/Table.svelte';
  import { toast, toastError } from '../shared/toasts.svelte.ts';
  import { catalogueChanged } from './part-list.svelte.ts';
  import RunCharts from './RunCharts.svelte';
  import RunParts from './RunParts.svelte';
  import Section from './Section.svelte';

  interface Props {
    run: RunEntry;
    motor: Entry<'motor'> | null;
    propeller: Entry<'propeller'> | null;
  }
  const { run, motor, propeller }: Props = $props();
  const POINTS_LISTED = 60;

  const save = (changed: RunEntry): void => void call('runs.save', { run: changed }).then(catalogueChanged, toastError);

  async function remove(): Promise<void> {
    const deleted = await call('runs.delete', { id: run.id });
    catalogueChanged();
    toast(`Deleted “${deleted.name}”.`, { label: 'Undo', run: () => save(deleted) });
  }
</script>

<h2 class="lead">{run.name}</h2>
{#if isOwn(run)}
  <div class="rename">
    <Labelled label="Name">
      {#snippet children(id)}
        <input
          {id}
          type="text"
          maxlength="200"
          value={run.name}
          onchange={(event) => save({ ...run, name: event.currentTarget.value })}
        />
      {/snippet}
    </Labelled>
    <button type="button" class="danger" onclick={() => remove().catch(toastError)}>Delete</button>
  </div>
  <RunParts
    {motor}
    {propeller}
    airDensityKgM3={run.airDensityKgM3}
    onchange={(changes) => save({ ...run, ...changes })}
  />
  {#if !motor || !propeller}<Notice tone="warn">
      Choose its motor and propeller, and it will calibrate that pair.
    </Notice>{/if}
{:else}
  <p class="links">
    {#each [motor, propeller].filter((part) => part !== null) as part (part.id)}
      <a href="#/catalogue/{part.kind}/{part.id}">{nameOf(part)}</a>
    {/each}
  </p>
{/if}

<Section title={motor && propeller ? 'Measured against predicted' : 'Measured'}>
  <RunCharts {run} {motor} {propeller} />
</Section>
<Section title="Points">
  <Table
    label="Points"
    rowHeader={null}
    rows={run.points.slice(0, POINTS_LISTED)}
    columns={[
      { header: 'Thrust', value: (point) => point.thrustN, quantity: 'force' },
      { header: 'rpm', value: (point) => point.rpm ?? null },
      { header: 'V', value: (point) => point.voltageV ?? null },
      { header: 'A', value: (point) => point.currentA ?? null },
    ]}
  />
  {#if run.points.length > POINTS_LISTED}<p class="small muted">And {run.points.length - POINTS_LISTED} more.</p>{/if}
</Section>
<Section title="Source">
  <p>{run.source}</p>
  {#if run.reference}<p class="small muted">{run.reference}</p>{/if}
</Section>

<style>
  h2 {
    overflow-wrap: anywhere;
  }
  .rename {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: 8px;
  }
  .links {
    display: grid;
    justify-items: start;
  }
</style>
