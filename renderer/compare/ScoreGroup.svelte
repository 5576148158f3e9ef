<!-- @component One block of the comparison table. -->
<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import { bestOf, type Cell, type RowGroup } from '../../src/present/comparison/rows.ts';
  import { call, messageOf } from '../shared/api.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import { NO_VALUE } from '../shared/format.ts';
  import Hint from '../shared/Hint.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { queryWith } from '../shared/query.svelte.ts';

  interface Props {
    group: Omit<RowGroup, 'cells'>;
    designs: ComparedDesign[];
    /** For a group that the service's table does not hold. */
    cellsOf?(design: ComparedDesign['design'], signal: AbortSignal): Promise<Cell[]>;
  }
  const { group, designs, cellsOf }: Props = $props();

  type Column = { cells?: Cell[]; problem?: string };
  const loaded = queryWith(
    () => designs.map(({ id, design }) => ({ id, design, units: preferences.units })),
    async (wanted, signal) => {
      const columns = wanted.map(async ({ id, ...input }): Promise<[number, Column]> => [
        id,
        await (
          cellsOf?.(input.design, signal) ?? call('comparison.cells', { ...input, group: group.title }, { signal })
        ).then(
          (cells) => ({ cells }),
          (error) => ({ problem: messageOf(error) }),
        ),
      ]);
      const finished = await Promise.all(columns);
      signal.throwIfAborted();
      return new Map(finished);
    },
  );
  const columns = $derived(designs.map(({ id }) => loaded.value?.get(id)));
</script>

<tbody aria-busy={loaded.loading}>
  <tr class="title"><th scope="rowgroup" colspan={designs.length + 1}>{group.title}</th></tr>
  {#each group.rows as row, rowIndex (row.label)}
    {@const cells = columns.map((column) => column?.cells?.[rowIndex])}
    {@const best = bestOf(cells)}
    <tr>
      <th scope="row">
        {row.label}
        {#if row.help}<Hint text={row.help} />{/if}
      </th>
      {#each columns as column, index (designs[index].id)}
        {#if cells[index]}
          {@const { text, tone } = cells[index]}
          <td class:best={best[index]} class:toned={tone} data-tone={tone}>
            {text}{#if best[index]}<Star /><span class="visually-hidden">(best)</span>{/if}
          </td>
        {:else}
          <td class="muted">{column ? (rowIndex === 0 ? column.problem : NO_VALUE) : '…'}</td>
        {/if}
      {/each}
    </tr>
  {/each}
</tbody>

<style>
  th,
  td {
    position: relative;
    padding: 5px 24px 5px 12px;
    border-top: 1px solid var(--line);
    font-weight: 400;
  }
  th {
    padding-right: 4px;
    text-align: left;
  }
  td {
    overflow-wrap: break-word;
    text-align: right;
  }
  tr:not(.title):hover {
    background: var(--sunken);
  }
  .title th {
    background: var(--sunken);
    color: var(--muted);
    font-size: 12px;
    font-weight: 600;
  }
  .best {
    font-weight: 620;
  }
  .best :global(svg.lucide) {
    position: absolute;
    top: calc(50% - 6px);
    right: 8px;
    width: 12px;
    height: 12px;
    fill: currentColor;
    color: var(--good);
  }
</style>
