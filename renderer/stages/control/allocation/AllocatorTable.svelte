<!-- @component Every allocator on this design. Rows fill in as they are measured. -->
<script lang="ts">
  import { allocatorsInOrder, type AllocatorDefinition } from '../../../../src/core/allocation/index.ts';
  import { ALLOCATOR_COLUMNS, FAMILY_NAMES, type WordedRow } from '../../../../src/present/allocation/wording.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Table from '../../../shared/Table.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import type { Situation } from './situation.ts';

  interface Props {
    situation: Situation;
    vehicle: Vehicle;
    /** Measured with the design's options, where the table has the defaults. */
    chosenRow: WordedRow | undefined;
    onchoose(id: string): void;
  }
  const { situation, vehicle, chosenRow, onchoose }: Props = $props();
  /** Always listed, as the Editor's efficiency score is this one's. */
  const BASELINE = 'pseudo-inverse';
  const radios = $props.id();

  let rows = $state.raw<Record<string, WordedRow>>({});
  let fresh = $state.raw<string[]>([]);
  // Without the design's own allocator, so that choosing another measures nothing again.
  const table = queryWith(
    () => ({ design: { ...situation.design, allocator: undefined }, failed: situation.failed }),
    (input, signal) => {
      fresh = [];
      const onProgress = (row: WordedRow): void => {
        rows = { ...rows, [row.id]: row };
        fresh = [...fresh, row.id];
      };
      return call('allocation.table', input, { signal, onProgress });
    },
  );

  let showsAll = $state(false);
  const all = $derived(allocatorsInOrder(vehicle));
  const groups = $derived(
    Map.groupBy(
      all.filter(
        ({ id, family }, index) =>
          showsAll || index === 0 || family === 'autopilot' || [BASELINE, situation.allocator.id].includes(id),
      ),
      (definition) => (definition === all[0] ? 'Recommended' : FAMILY_NAMES[definition.family]),
    ),
  );
  const rowOf = (id: string): WordedRow | undefined =>
    situation.allocator.options && id === situation.allocator.id && id === chosenRow?.id ? chosenRow : rows[id];
</script>

{#snippet choice({ id, name, summary }: AllocatorDefinition)}
  <div class="choice">
    <label>
      <input type="radio" name={radios} checked={id === situation.allocator.id} onchange={() => onchoose(id)} />{name}
    </label>
    <Hint text={summary} />
  </div>
{/snippet}

<Card title="Allocators on this design" help="Each has its default options, but for the chosen one, which has yours.">
  {#snippet actions()}
    <button type="button" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
      {showsAll ? 'Show fewer' : `Show all ${all.length}`}
    </button>
  {/snippet}
  {#if table.error}
    <Notice tone="bad" alert>{table.error}</Notice>
  {:else}
    <Table
      label="Allocators"
      aria-busy={table.loading}
      groups={[...groups].map(([title, rows]) => ({ title, rows }))}
      key={({ id }) => id}
      selected={({ id }) => id === situation.allocator.id}
      instead={({ id }) => rowOf(id)?.whyNot && `Does not apply. ${rowOf(id)?.whyNot}`}
      columns={[
        { header: 'Allocator', cell: choice },
        ...ALLOCATOR_COLUMNS.map(({ label, help, text }) => ({
          header: label,
          help,
          value({ id }: AllocatorDefinition) {
            const row = rowOf(id);
            return { text: row ? text(row) : '…', muted: !fresh.includes(id) };
          },
        })),
      ]}
    />
    {#if table.value}
      {@const { reason, volume, hoverVolume } = table.value}
      <p class="small muted">
        {reason}
        {#if volume > 0}
          Efficiency is a share of this airframe's own set, {formatNumber(volume)} N (N m)³ in all and
          {formatNumber(hoverVolume)} (N m)³ at hover. It ranks allocators, not airframes.
        {/if}
      </p>
    {/if}
  {/if}
</Card>

<style>
  .choice,
  label {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .choice {
    min-width: 25ch;
  }
  input {
    flex: none;
    margin-right: 4px;
  }
</style>
