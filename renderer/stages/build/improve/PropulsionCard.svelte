<script lang="ts">
  import { FALLS_SHORT, sizingRows } from '../../../../src/present/search/improve-wording.ts';
  import { flightColumns } from '../../../../src/present/search/scores.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import Card from '../../../shared/Card.svelte';
  import Field from '../../../shared/Field.svelte';
  import JobProgress from '../../../shared/JobProgress.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Table from '../../../shared/Table.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import IdealParts from '../../../search/IdealParts.svelte';
  import { applyDesign, likenessOf, namedColumns, propulsionJob as job, settings, startedOn } from './state.svelte.ts';

  const { design, edit }: DesignProps = $props();
  const likeness = $derived(likenessOf(design));
  const offers = $derived(job.value ? [job.value, ...job.value.real] : []);
  const applied = $derived(offers.find((offer) => likenessOf(offer.design) === likeness)?.design);
  const isCurrent = $derived(applied !== undefined || startedOn.propulsion === likeness);

  function start(): void {
    startedOn.propulsion = likeness;
    void job.start({ design, minThrustToWeight: settings.minThrustToWeight });
  }
</script>

{#snippet action({ design: offered }: { design?: Design })}
  {#if offered}
    <button type="button" disabled={offered === applied} onclick={() => applyDesign(edit, offered)}>
      {offered === applied ? 'Applied' : 'Apply'}
    </button>
  {/if}
{/snippet}

<Card
  title="The best motor and propeller"
  help="Keeps the frame, battery and payload, and finds the Kv, diameter and pitch of the longest hover, as if any could be had."
>
  {#if !design.battery}
    <p class="muted">The best Kv depends on the voltage. Give this design electric propulsors and a battery first.</p>
  {:else}
    <div class="row start">
      <div class="ratio">
        <Field
          label="Least thrust to weight"
          min={1.2}
          max={30}
          value={settings.minThrustToWeight}
          onchange={(ratio) => (settings.minThrustToWeight = ratio)}
        />
      </div>
      {#if job.running}
        <JobProgress text="Sizing…" oncancel={() => job.cancel()} />
      {:else}
        <button type="button" data-reads-fields onclick={start}>Find the best parts</button>
      {/if}
    </div>
    {#if job.error && isCurrent}
      <Notice tone="bad" alert>{job.error}</Notice>
    {:else if job.value && isCurrent}
      {@const { meets, real } = job.value}
      {#if !meets}<Notice tone="warn">{FALLS_SHORT}</Notice>{/if}
      <IdealParts sizing={job.value} />
      <Table
        label="Propulsors"
        rows={sizingRows(job.value, applied && 'As it was')}
        columns={[
          ...namedColumns('On this frame', flightColumns(preferences.units)),
          { header: 'Action', hideHeader: true, cell: action, controls: true, align: 'right', width: '90px' },
        ]}
      />
      {#if real.length === 0}
        <p class="small muted">
          No pair of the nearest real parts fits this frame and gives that thrust within its limits.
        </p>
      {/if}
    {/if}
  {/if}
</Card>

<style>
  .start {
    align-items: end;
  }
  .ratio {
    width: 140px;
  }
</style>
