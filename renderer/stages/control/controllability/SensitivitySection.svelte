<script lang="ts">
  import type { Design } from '../../../../src/core/design/index.ts';
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import { bestChangesInWords, sensitivityTable } from '../../../../src/present/failures/sensitivity.ts';
  import Table from '../../../shared/Table.svelte';

  const { design }: { design: Design } = $props();
  const sensitivity = query('controllability.sensitivity', () => ({ design }));
</script>

<Card
  title="Which change helps most"
  help="One change at a time, from the design with every rotor working. Mass, inertia, thrust and lag are worked out afresh for each."
>
  <Loaded query={sensitivity} height={420}>
    {#snippet children(value)}
      {@const { labels, columns } = sensitivityTable(value)}
      {#snippet change(_: string, row: number, column: string)}
        {@const { text, bar } = columns[Number(column)].cells[row]}
        <div class="cell">
          <span class="number">{text}</span>
          <span class="track" data-tone={bar > 0 ? 'good' : 'bad'}>
            <span class="bar" style:left="{50 + 50 * Math.min(0, bar)}%" style:width="{50 * Math.abs(bar)}%"></span>
          </span>
        </div>
      {/snippet}
      <p>{bestChangesInWords(value.best)}</p>
      <Table
        label="The effect of each change"
        rows={labels}
        columns={[
          { header: 'Change', text: String },
          ...columns.map(({ header, now }, index) => ({
            header,
            unit: now,
            cell: change,
            key: String(index),
            align: 'center' as const,
            width: '23%',
          })),
        ]}
      />
      <p class="small muted">{value.notes.join(' ')}</p>
    {/snippet}
  </Loaded>
</Card>

<style>
  .cell {
    display: grid;
    grid-template-columns: 7.5ch 1fr;
    align-items: center;
    gap: 8px;
    text-align: right;
  }
  .track {
    position: relative;
    height: 18px;
    background: linear-gradient(var(--line-strong) 0 0) center / 1px 100% no-repeat;
  }
  .bar {
    position: absolute;
    inset-block: 3px;
    border-radius: 2px;
    background: var(--tone);
  }
</style>
