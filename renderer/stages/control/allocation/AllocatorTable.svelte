<!-- @component Every allocator on this design. Rows fill in as they are measured. -->
<script lang="ts">
  import { allocatorsInOrder, type AllocatorRow } from '../../../../src/core/allocation/analysis/table.ts';
  import { ALLOCATOR_COLUMNS, FAMILY_NAMES } from '../../../../src/present/allocation/wording.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/vehicle.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import type { Situation } from './situation.ts';

  interface Props {
    situation: Situation;
    vehicle: Vehicle;
    /** Measured with the design's options, where the table has the defaults. */
    chosenRow: AllocatorRow | undefined;
    onchoose(id: string): void;
  }
  const { situation, vehicle, chosenRow, onchoose }: Props = $props();
  /** Always listed, as the Editor's efficiency score is this one's. */
  const BASELINE = 'pseudo-inverse';
  const radios = $props.id();

  let rows = $state.raw<Record<string, AllocatorRow>>({});
  let fresh = $state.raw<string[]>([]);
  // Without the design's own allocator, so that choosing another measures nothing again.
  const table = queryWith(
    () => ({ design: { ...situation.design, allocator: undefined }, failed: situation.failed }),
    (input, signal) => {
      fresh = [];
      const onProgress = (row: AllocatorRow): void => {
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
  const rowOf = (id: string): AllocatorRow | undefined =>
    situation.allocator.options && id === situation.allocator.id && id === chosenRow?.id ? chosenRow : rows[id];
</script>

<Card title="Allocators on this design" help="Each has its default options, but for the chosen one, which has yours.">
  {#snippet actions()}
    <button type="button" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
      {showsAll ? 'Show fewer' : `Show all ${all.length}`}
    </button>
  {/snippet}
  {#if table.error}
    <Notice tone="bad" alert>{table.error}</Notice>
  {:else}
    <div class="scroll-x" aria-busy={table.loading}>
      <table class="data">
        <thead>
          <tr>
            <th>Allocator</th>
            {#each ALLOCATOR_COLUMNS as { label, help } (label)}
              <th class="number">{label}&nbsp;<Hint text={help} /></th>
            {/each}
          </tr>
        </thead>
        {#each groups as [title, definitions] (title)}
          <tbody>
            <tr><th class="group small muted" scope="rowgroup" colspan={ALLOCATOR_COLUMNS.length + 1}>{title}</th></tr>
            {#each definitions as { id, name, summary } (id)}
              {@const row = rowOf(id)}
              {@const isChosen = id === situation.allocator.id}
              <tr class:selected={isChosen} class:outdated={!fresh.includes(id)}>
                <th scope="row">
                  <div>
                    <label>
                      <input type="radio" name={radios} checked={isChosen} onchange={() => onchoose(id)} />{name}
                    </label>
                    <Hint text={summary} />
                  </div>
                </th>
                {#if row?.whyNot}
                  <td class="small muted" colspan={ALLOCATOR_COLUMNS.length}>Does not apply. {row.whyNot}</td>
                {:else}
                  {#each ALLOCATOR_COLUMNS as column (column.label)}
                    <td class="number">{row ? column.text(row) : '…'}</td>
                  {/each}
                {/if}
              </tr>
            {/each}
          </tbody>
        {/each}
      </table>
    </div>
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
  table.data .group {
    padding-block: 8px 2px;
    font-weight: 560;
  }
  table.data :is(th, td) {
    padding-inline: 6px;
  }
  thead .number {
    white-space: normal;
  }
  th > div,
  label {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  th > div {
    min-width: 25ch;
  }
  input {
    flex: none;
    margin-right: 4px;
  }
  .outdated td {
    color: var(--muted);
  }
</style>
