<!-- @component The runs in order of merit, with every metric. A column's heading ranks by it. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Download from '@lucide/svelte/icons/download';
  import type { SvelteSet } from 'svelte/reactivity';
  import { ROTATION_AXES } from '../../src/core/control/gains.ts';
  import { metricsCsv } from '../../src/present/simulation/csv.ts';
  import { formatMetric, METRIC_KEYS, METRICS, type MetricKey } from '../../src/core/simulation/results/metrics.ts';
  import { costOf, ranked } from '../../src/present/simulation/ranking.ts';
  import type { Scenario } from '../../src/core/simulation/scenarios/scenario.ts';
  import Card from '../shared/Card.svelte';
  import { seriesColour } from '../shared/colours.ts';
  import { download } from '../shared/files.ts';
  import { formatNumber } from '../shared/format.ts';
  import Hint from '../shared/Hint.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Warnings from '../shared/Warnings.svelte';
  import { headline, sharedWarnings } from './headline.ts';
  import LineSample from './LineSample.svelte';
  import OutcomeBadge from './OutcomeBadge.svelte';
  import type { ShownRun } from './runs.ts';

  /** `hidden` holds the keys of the runs that the charts and the replay leave out. */
  const { runs, scenario, hidden }: { runs: ShownRun[]; scenario: Scenario; hidden: SvelteSet<number> } = $props();

  let rankBy = $derived<MetricKey>(scenario.rankBy ?? 'positionErrorM');
  const rows = $derived(ranked(runs, rankBy));
  const keys = $derived(METRIC_KEYS.filter((key) => runs.some(({ metrics }) => metrics[key] != null)));
  const hasBandwidth = $derived(runs.some(({ bandwidthHz }) => bandwidthHz));
  const textOf = (run: ShownRun, key: MetricKey): string => formatMetric(key, run.metrics[key], preferences.units);

  /** For each metric, the best figure among the runs that were not lost, unless no other figure differs. */
  const best = $derived.by(() => {
    const rivals = runs.filter(({ outcome }) => outcome !== 'lost');
    return keys.map((key) => {
      const [first] = rivals.toSorted((a, b) => costOf(a, key) - costOf(b, key));
      const text = first && textOf(first, key);
      return rivals.some((run) => run.metrics[key] != null && textOf(run, key) !== text) ? text : undefined;
    });
  });

  const save = (): void =>
    download(`${scenario.id}-ranking.csv`, metricsCsv(rows.map(({ result }) => result)), 'text/csv');
</script>

<Card
  title="Ranking"
  help="By outcome, then by the column with the arrow. The best figure of each column is bold. A lost run’s figures cover only the time until it was lost."
>
  {#snippet actions()}
    <button type="button" aria-label="Save the ranking as CSV" onclick={save}><Download />CSV</button>
  {/snippet}

  <p class="lead" role="status">{headline(rows, rankBy, preferences.units)}</p>
  <div class="scroll-x">
    <table class="data">
      <thead>
        <tr>
          <th class="run" scope="col">Run</th>
          <th scope="col">Outcome</th>
          {#each keys as key (key)}
            <th class="number" scope="col" aria-sort={key === rankBy ? 'ascending' : undefined}>
              <div class="heading">
                <button type="button" class:ranking={key === rankBy} onclick={() => (rankBy = key)}>
                  {METRICS[key].label}{#if key === rankBy}<ArrowUp />{/if}
                </button>
                <Hint text={METRICS[key].help} />
              </div>
            </th>
          {/each}
          {#if hasBandwidth}
            <th class="number" scope="col">
              <div class="heading">
                Bandwidth
                <Hint
                  text="Of the roll, pitch and yaw angle loops, with the gains that were flown: where the response is 3 dB down."
                />
              </div>
            </th>
          {/if}
        </tr>
      </thead>
      {#each rows as run, place (run.key)}
        <tbody>
          <tr class:lost={run.outcome === 'lost'}>
            <th class="run" scope="row" rowspan="2">
              <label>
                <input
                  type="checkbox"
                  aria-label="Show {run.label}"
                  checked={!hidden.has(run.key)}
                  onchange={() => hidden.delete(run.key) || hidden.add(run.key)}
                />
                <span class="place number muted">{place + 1}</span>
                <LineSample ink={seriesColour(run.compared.colour)} dash={run.dash} />
                <strong class="truncate" title={run.compared.name}>{run.compared.name}</strong>
                <span class="allocator truncate small muted">
                  {run.allocatorName}{run.axes === 6 ? ', six axes' : ''}
                </span>
              </label>
            </th>
            <td><OutcomeBadge outcome={run.outcome} /></td>
            {#each keys as key, column (key)}
              {@const isBest = run.outcome !== 'lost' && textOf(run, key) === best[column]}
              <td class="number" class:best={isBest}>
                {textOf(run, key)}{#if isBest}<span class="visually-hidden">, the best</span>{/if}
              </td>
            {/each}
            {#if hasBandwidth}
              <td class="number">
                {ROTATION_AXES.map((axis) => formatNumber(run.bandwidthHz?.[axis], 2)).join(' / ')} Hz
              </td>
            {/if}
          </tr>
          <tr><td class="summary small muted" colspan={keys.length + (hasBandwidth ? 2 : 1)}>{run.summary}</td></tr>
        </tbody>
      {/each}
    </table>
  </div>
  <Warnings warnings={sharedWarnings(runs)} />
</Card>

<style>
  table.data :is(th, td) {
    padding-inline: 5px;
  }
  table.data tbody td {
    padding-bottom: 0;
    border-bottom: 0;
  }
  table.data tbody td.summary {
    padding-block: 1px 5px;
    border-bottom: 1px solid var(--line);
  }
  table.data tbody:last-child .run {
    border-bottom: 0;
  }
  .run {
    position: sticky;
    left: 0;
    z-index: 1;
    background: var(--surface);
  }
  label {
    display: grid;
    grid-template-columns: auto 2ch auto minmax(0, 1fr);
    align-items: center;
    gap: 1px 6px;
    width: max-content;
    max-width: 250px;
  }
  .place {
    text-align: right;
  }
  .allocator {
    grid-column: 4;
  }
  .heading {
    display: flex;
    align-items: end;
    justify-content: end;
    gap: 2px;
  }
  .heading > button {
    display: block;
    width: min-content;
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font-weight: inherit;
    text-align: right;
    white-space: normal;
  }
  .heading > button:is(:hover, .ranking) {
    color: var(--accent);
  }
  .heading > button :global(svg) {
    width: 11px;
    height: 11px;
    vertical-align: -1px;
  }
  table.data td.best {
    font-weight: 680;
  }
  .lost td.number {
    color: var(--muted);
  }
</style>
