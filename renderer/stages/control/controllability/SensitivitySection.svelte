<script lang="ts">
  import type { Scores, Sensitivity } from '../../../../src/core/authority/controllability/sensitivity.ts';
  import { bestChangesInWords, signed } from '../../../../src/present/failures/wording.ts';
  import type { Design } from '../../../../src/core/design/schema.ts';
  import Card from '../../../shared/Card.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';

  const { design }: { design: Design } = $props();
  const sensitivity = query('controllability.sensitivity', () => ({ design }));

  const COLUMNS: { key: keyof Scores; title: string }[] = [
    { key: 'doc', title: 'DOC' },
    { key: 'worstAcai', title: 'Worst single-failure ACAI' },
    { key: 'hoverTimeMin', title: 'Hover time' },
  ];

  /** One column of bars. A change is a share of the base where that is positive, and a difference otherwise. */
  function columnOf({ base, levers }: Sensitivity, key: keyof Scores): { text: string; width: number }[] {
    const from = base[key] ?? 0;
    const changes = levers
      .flatMap(({ less, more }) => [less.scores?.[key], more.scores?.[key]])
      .map((to) =>
        to == null ? null : from > 0 ? Number((to / from - 1).toFixed(3)) : Number((to - from).toFixed(9)),
      );
    const widest = Math.max(...changes.map((change) => Math.abs(change ?? 0))) || 1;
    return changes.map((change) => ({
      text: signed(change, from > 0 ? 'percent' : 'number', 'metric', 2),
      width: (change ?? 0) / widest,
    }));
  }
</script>

<Card
  title="Which change helps most"
  help="One change at a time, from the design with every rotor working. Mass, inertia, thrust and lag are worked out afresh for each."
>
  <Loaded query={sensitivity} height={420}>
    {#snippet children(value)}
      {@const columns = COLUMNS.filter(({ key }) => value.base[key] !== null).map((column) => ({
        ...column,
        bars: columnOf(value, column.key),
      }))}
      <p>{bestChangesInWords(value.best)}</p>
      <table class="data">
        <thead>
          <tr>
            <th>Change</th>
            {#each columns as { key, title } (key)}
              <th class="score">
                {title}<br />now {formatNumber(value.base[key])}{key === 'hoverTimeMin' ? ' min' : ''}
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each value.levers.flatMap(({ less, more }) => [less, more]) as { label }, row (label)}
            <tr class:first={row % 2 === 0}>
              <th scope="row">{label}</th>
              {#each columns as { key, bars } (key)}
                {@const { text, width } = bars[row]}
                <td>
                  <div class="cell">
                    <span class="number">{text}</span>
                    <span class="track" data-tone={width > 0 ? 'good' : 'bad'}>
                      <span
                        class="bar"
                        style:left="{50 + 50 * Math.min(0, width)}%"
                        style:width="{50 * Math.abs(width)}%"
                      ></span>
                    </span>
                  </div>
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
      <p class="small muted">{value.notes.join(' ')}</p>
    {/snippet}
  </Loaded>
</Card>

<style>
  table.data th.score {
    width: 23%;
    text-align: center;
  }
  table.data tbody :is(th, td) {
    padding-block: 3px;
  }
  table.data .first > :is(th, td) {
    border-bottom: 0;
  }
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
