<script lang="ts">
  import { FIDELITY_COLUMNS, fidelityCases, gainText } from '../../../../src/present/allocation/wording.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import { NO_VALUE } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import { AXES } from './axes.ts';
  import type { Situation } from './situation.ts';

  const { situation }: { situation: Situation } = $props();
  const MAIN_AXES = AXES.slice(0, 4);

  const cases = queryWith(
    () => situation,
    async (input, signal) =>
      fidelityCases(await call('allocation.fidelity', input, { signal }), input.failed.length > 0),
  );
  /** How strongly a cell is tinted: by its distance from the ideal. */
  const tint = (gain: number, ideal: number): string => `${Math.min(40, 80 * Math.abs(gain - ideal))}%`;
</script>

<Card
  title="Mixer fidelity"
  help="What a small demand about hover turns into. Each column is an axis that is asked for, and each row one that is made; ideally 1 on the diagonal and 0 elsewhere. It says nothing of the margin to the limits: see ACAI for that."
>
  <Loaded query={cases} height={260}>
    {#snippet children(listed)}
      <div class="maps">
        {#each listed as { label, fidelity } (label)}
          {#if fidelity}
            <table class="small number">
              <caption>{label}</caption>
              <thead>
                <tr>
                  <td></td>
                  {#each MAIN_AXES as { name } (name)}<th scope="col">{name}</th>{/each}
                </tr>
              </thead>
              <tbody>
                {#each fidelity.response as gains, made (made)}
                  <tr>
                    <th scope="row">{MAIN_AXES[made].name}</th>
                    {#each gains as gain, asked (asked)}
                      <td style:--tint={tint(gain, Number(asked === made))}>{gainText(gain)}</td>
                    {/each}
                  </tr>
                {/each}
              </tbody>
            </table>
          {/if}
        {/each}
        {#if listed.length === 1}
          <p class="small muted">Stop a rotor above to see this before and after the allocator learns of it.</p>
        {/if}
      </div>
      <table class="data" aria-label="Fidelity figures">
        <thead>
          <tr>
            <th>Figure</th>
            {#each listed as { label } (label)}<th class="number">{label}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each FIDELITY_COLUMNS as column (column.label)}
            <tr>
              <th scope="row">{column.label}&nbsp;<Hint text={column.help} /></th>
              {#each listed as { label, fidelity } (label)}
                <td class="number">{fidelity ? column.text(fidelity) : NO_VALUE}</td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </Loaded>
</Card>

<style>
  .maps {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: center;
    gap: 12px;
  }
  .maps table {
    width: 100%;
    table-layout: fixed;
    border-spacing: 1px;
    text-align: center;
  }
  caption {
    font-weight: 560;
  }
  .maps th {
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }
  .maps tbody td {
    padding-block: 2px;
    background: color-mix(in srgb, var(--series-1) var(--tint), var(--sunken));
  }
  table.data :is(th, td) {
    padding-block: 3px;
  }
</style>
