<script lang="ts">
  import {
    DEFAULT_FAILURE_RATE_PER_HOUR,
    DEFAULT_FLIGHT_TIME,
    type Reliability,
  } from '../../../../src/core/authority/index.ts';
  import { capitalised, oneIn, rotorsNamed } from '../../../../src/present/failures/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import Fields from '../../../shared/Fields.svelte';
  import { format } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { editAnalysis } from './edit-analysis.ts';
  import type { Selection } from './selection.svelte.ts';
  import { verdictCell } from '../../../../src/present/design/tones.ts';
  import { chancesOf } from '../../../../src/present/failures/reports.ts';
  import Table from '../../../shared/Table.svelte';

  const { design, edit, selection }: Pick<DesignProps, 'design' | 'edit'> & { selection: Selection } = $props();
  const reliability = query('failures.reliability', () => ({ design }));
  const RATE = { unit: 'per hour', min: 0, max: 10 };
  const groups = $derived(design.analysis?.failureGroups ?? []);
</script>

{#snippet stopped({ rotors }: Reliability['likeliest'][number])}
  <button type="button" class="link" onclick={() => (selection.failed = rotors)}>
    {rotors.length > 0 ? capitalised(rotorsNamed(rotors)) : 'No failure at all'}
  </button>
{/snippet}

<div class="columns">
  <Card
    title="Chances per flight"
    help="Summed over every set of rotors that could stop during one flight, starting with all of them sound."
  >
    <Loaded query={reliability}>
      {#snippet children(chances)}
        <div class="stats">
          {#each chancesOf(chances) as [label, chance] (label)}
            <Stat
              {label}
              value={capitalised(oneIn(chance))}
              detail={chance >= 1e-5 ? format(chance, 'percent', 2) : undefined}
            />
          {/each}
        </div>
        {#if chances.likeliest.length > 0}
          <Table
            label="Likeliest ways to go wrong"
            rows={chances.likeliest}
            selected={({ rotors }) => selection.is(rotors)}
            columns={[
              { header: 'Likeliest ways to go wrong', cell: stopped },
              { header: 'Verdict', text: ({ verdict }) => verdictCell(verdict) },
              { header: 'Chance', value: ({ chance }) => oneIn(chance) },
            ]}
          />
        {/if}
      {/snippet}
    </Loaded>
  </Card>
  <Card title="Assumptions">
    <div class="form">
      <Fields
        values={design.analysis}
        onchange={(changes) => editAnalysis(edit, changes)}
        fields={{
          failureRatePerHour: {
            label: 'Failure rate',
            help: 'Of one motor, propeller and ESC together. One failure in 1,000 hours is 0.001.',
            ...RATE,
            fallback: DEFAULT_FAILURE_RATE_PER_HOUR,
          },
          flightTimeS: {
            label: 'Flight time',
            quantity: 'flightTime',
            min: 1,
            max: 1e6,
            fallback: DEFAULT_FLIGHT_TIME,
          },
        }}
      />
      {#each groups as group, index (index)}
        <Fields
          values={group}
          onchange={(changes) => editAnalysis(edit, { failureGroups: groups.with(index, { ...group, ...changes }) })}
          fields={{ ratePerHour: { label: `Rate of ${group.name}`, ...RATE, fallback: 0 } }}
        />
      {/each}
    </div>
    <ul class="muted">
      {#each reliability.value?.assumptions ?? [] as assumption (assumption)}<li>{assumption}</li>{/each}
    </ul>
  </Card>
</div>

<style>
  ul {
    display: grid;
    gap: 4px;
    margin: 0;
    padding-left: 18px;
  }
</style>
