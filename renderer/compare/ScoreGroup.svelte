<!-- @component One block of the comparison table. -->
<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import { bestOf } from '../../src/core/report/score-rows.ts';
  import { messageOf } from '../shared/api.ts';
  import type { CompareGroup, ComparedDesign } from '../shared/comparison.ts';
  import { NO_VALUE } from '../shared/format.ts';
  import Hint from '../shared/Hint.svelte';
  import { queryWith } from '../shared/query.svelte.ts';

  const { group, designs }: { group: CompareGroup; designs: ComparedDesign[] } = $props();

  type Column = { data: unknown } | { problem: string };
  const loaded = queryWith(
    () => designs.map(({ id, design }) => ({ id, design })),
    async (wanted, signal) => {
      const columns = wanted.map(async ({ id, design }): Promise<[number, Column]> => [
        id,
        await group.load(design, signal).then(
          (data) => ({ data }),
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
    {@const best = bestOf(
      columns.map((column) => (column && 'data' in column ? (row.merit?.(column.data) ?? null) : null)),
    )}
    <tr>
      <th scope="row">
        {row.label}
        {#if row.help}<Hint text={row.help} />{/if}
      </th>
      {#each columns as column, index (designs[index].id)}
        {#if column && 'data' in column}
          {@const tone = row.tone?.(column.data)}
          <td class:best={best[index]} class:toned={tone} data-tone={tone}>
            {row.text(column.data)}{#if best[index]}<Star /><span class="visually-hidden">(best)</span>{/if}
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
