<script lang="ts">
  import type { SizingScores } from '../../../../src/core/studies/improve/sizing.ts';
  import { FALLS_SHORT } from '../../../../src/present/search/improve-wording.ts';
  import type { Design } from '../../../../src/core/design/schema.ts';
  import Card from '../../../shared/Card.svelte';
  import Field from '../../../shared/Field.svelte';
  import { format, formatNumber } from '../../../shared/format.ts';
  import JobProgress from '../../../shared/JobProgress.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { TabProps } from '../../../shared/tab-props.ts';
  import IdealParts from '../../../search/IdealParts.svelte';
  import { likenessOf, propulsionJob as job, settings, startedOn } from './state.svelte.ts';

  const { design, edit }: TabProps = $props();
  const likeness = $derived(likenessOf(design));
  const offers = $derived(job.value ? [job.value, ...job.value.real] : []);
  const applied = $derived(offers.find((offer) => likenessOf(offer.design) === likeness)?.design);
  const isCurrent = $derived(applied !== undefined || startedOn.propulsion === likeness);

  function start(): void {
    startedOn.propulsion = likeness;
    void job.start({ design, minThrustToWeight: settings.minThrustToWeight });
  }

  const apply = (offered: Design): void =>
    edit((draft) => Object.assign(draft, structuredClone(offered), { name: draft.name }));
</script>

{#snippet row(name: string, { hoverTimeMin, thrustToWeight, massKg }: SizingScores, offered?: Design)}
  <tr>
    <th scope="row">{name}</th>
    <td class="number">{format(60 * hoverTimeMin, 'flightTime')}</td>
    <td class="number">{formatNumber(thrustToWeight)}</td>
    <td class="number">{format(massKg, 'mass')}</td>
    <td class="number action">
      {#if offered}
        <button type="button" disabled={offered === applied} onclick={() => apply(offered)}>
          {offered === applied ? 'Applied' : 'Apply'}
        </button>
      {/if}
    </td>
  </tr>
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
        <button type="button" onclick={start}>Find the best parts</button>
      {/if}
    </div>
    {#if job.error && isCurrent}
      <Notice tone="bad" alert>{job.error}</Notice>
    {:else if job.value && isCurrent}
      {@const { meets, original, performance, real } = job.value}
      {#if !meets}<Notice tone="warn">{FALLS_SHORT}</Notice>{/if}
      <IdealParts sizing={job.value} />
      <table class="data" aria-label="Propulsors">
        <thead>
          <tr>
            <th>On this frame</th>
            <th class="number">Hover</th>
            <th class="number">Thrust to weight</th>
            <th class="number">All-up</th>
            <th><span class="visually-hidden">Action</span></th>
          </tr>
        </thead>
        <tbody>
          {#if original}{@render row(applied ? 'As it was' : 'As it is', original)}{/if}
          {@render row('Ideal parts', performance, job.value.design)}
          {#each real as pair, index (index)}{@render row(pair.name, pair.performance, pair.design)}{/each}
        </tbody>
      </table>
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
  table.data td.action {
    width: 90px;
    padding-block: 2px;
  }
</style>
