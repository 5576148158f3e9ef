<script lang="ts">
  import { FIDELITY_COLUMNS, fidelityCases, gainText } from '../../../../src/present/allocation/wording.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Table from '../../../shared/Table.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import { AXES } from './axes.ts';
  import type { Situation } from './situation.ts';

  const { situation }: { situation: Situation } = $props();

  const cases = queryWith(
    () => situation,
    async (input, signal) =>
      fidelityCases(await call('allocation.fidelity', input, { signal }), input.failed.length > 0),
  );
  /** How strongly a cell is tinted: by its distance from the ideal. */
  const tint = (gain: number, ideal: number): string => `${Math.min(40, 80 * Math.abs(gain - ideal))}%`;
</script>

{#snippet gain(gains: number[], made: number, key: string)}
  {@const asked = Number(key)}
  <div class="gain small" style:--tint={tint(gains[asked], Number(asked === made))}>{gainText(gains[asked])}</div>
{/snippet}

<Card
  title="Mixer fidelity"
  help="What a small demand about hover turns into. Each column is an axis that is asked for, and each row one that is made; ideally 1 on the diagonal and 0 elsewhere. It says nothing of the margin to the limits: see ACAI for that."
>
  <Loaded query={cases} height={260}>
    {#snippet children(listed)}
      <div class="maps">
        {#each listed as { label, fidelity } (label)}
          {#if fidelity}
            <div>
              <h3 class="small">{label}</h3>
              <Table
                {label}
                rows={fidelity.response}
                columns={[
                  { header: 'Made', hideHeader: true, text: (_, made) => AXES[made].name },
                  ...AXES.slice(0, 4).map(({ name }, asked) => ({
                    header: name,
                    key: String(asked),
                    cell: gain,
                    controls: true,
                    align: 'center' as const,
                  })),
                ]}
              />
            </div>
          {/if}
        {/each}
        {#if listed.length === 1}
          <p class="small muted">Stop a rotor above to see this before and after the allocator learns of it.</p>
        {/if}
      </div>
      <Table
        label="Fidelity figures"
        rows={FIDELITY_COLUMNS}
        columns={[
          { header: 'Figure', text: ({ label, help }) => ({ text: label, help }) },
          ...listed.map(({ label, fidelity }) => ({
            header: label,
            value: ({ text }: (typeof FIDELITY_COLUMNS)[number]) => fidelity && text(fidelity),
          })),
        ]}
      />
    {/snippet}
  </Loaded>
</Card>

<style>
  .maps {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    align-items: center;
    gap: 12px;
  }
  .gain {
    padding-block: 2px;
    background: color-mix(in srgb, var(--series-1) var(--tint), var(--sunken));
  }
</style>
