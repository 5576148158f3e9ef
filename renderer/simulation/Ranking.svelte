<!-- @component The runs in order of merit, with every metric. A column's heading ranks by it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { SvelteSet } from 'svelte/reactivity';
  import { ROTATION_AXES } from '../../src/core/control/index.ts';
  import { metricsCsv } from '../../src/present/simulation/csv.ts';
  import { formatRunMetric, RUN_METRICS, measuredIn } from '../../src/present/simulation/metrics.ts';
  import type { RunMetric, Scenario } from '../../src/core/simulation/index.ts';
  import { costOf, ranked, headline, rankMetricOf } from '../../src/present/simulation/ranking.ts';
  import { seriesColour } from '../shared/colours.ts';
  import { download } from '../shared/files.ts';
  import { formatNumber } from '../shared/format.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import type { ShownRun } from './runs.ts';
  import { OUTCOME_LABELS, OUTCOME_TONES, describeRun, groupedRemarks } from '../../src/present/simulation/wording.ts';
  import { badge } from '../../src/present/columns.ts';
  import Card from '../shared/Card.svelte';
  import Select from '../shared/Select.svelte';
  import Table from '../shared/Table.svelte';
  import type { Column } from '../shared/table.ts';
  import Warnings from '../shared/Warnings.svelte';
  import LineSample from './LineSample.svelte';

  /** `hidden` holds the keys of the runs that the charts and the replay leave out. */
  const { runs, scenario, hidden }: { runs: ShownRun[]; scenario: Scenario; hidden: SvelteSet<number> } = $props();

  /** What a column may need; `run` is the name and the outcome [px]. */
  const WIDTHS = { run: 360, bandwidth: 140, metric: 104 };

  let width = $state(1000);
  let rankBy = $derived(rankMetricOf(scenario));
  const rows = $derived(ranked(runs, rankBy));
  const hasBandwidth = $derived(runs.some(({ bandwidthHz }) => bandwidthHz));
  const measured = $derived(measuredIn(runs));
  /** As many as there is room for, the one that ranks among them. The rest are written under each run. */
  const inColumns = $derived.by(() => {
    const room = Math.floor((width - WIDTHS.run - (hasBandwidth ? WIDTHS.bandwidth : 0)) / WIDTHS.metric);
    const others = measured.filter((key) => key !== rankBy).slice(0, Math.max(0, room - 1));
    return measured.filter((key) => key === rankBy || others.includes(key));
  });
  const noteOf = (run: ShownRun): string =>
    [
      describeRun(run, preferences.units),
      ...measured
        .filter((key) => !inColumns.includes(key) && run.metrics[key] != null)
        .map((key) => `${RUN_METRICS[key].label} ${textOf(run, key)}.`.replaceAll(' ', '\u00a0')),
    ].join(' ');
  const textOf = (run: ShownRun, key: RunMetric): string => formatRunMetric(key, run.metrics[key], preferences.units);

  /** The best figure is that of the runs that were not lost, unless no other figure differs. */
  function metricColumn(key: RunMetric): Column<ShownRun> {
    const rivals = runs.filter(({ outcome }) => outcome !== 'lost');
    const [first] = rivals.toSorted((a, b) => costOf(a, key) - costOf(b, key));
    const differs = rivals.some((run) => run.metrics[key] != null && textOf(run, key) !== textOf(first, key));
    const value = (run: ShownRun) => {
      const [text, muted] = [textOf(run, key), run.outcome === 'lost'];
      return { text, muted, best: differs && !muted && text === textOf(first, key) };
    };
    return { header: RUN_METRICS[key].label, help: RUN_METRICS[key].help, key, sortable: true, value };
  }

  const save = (): void =>
    download(`${scenario.id}-ranking.csv`, metricsCsv(rows.map(({ result }) => result)), 'text/csv');
</script>

{#snippet name(run: ShownRun, place: number)}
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
      {run.allocatorName}{run.board ? ` (${run.board.version})` : ''}{run.axes === 6 ? ', six axes' : ''}
    </span>
  </label>
{/snippet}

<Card
  title="Ranking"
  help="By outcome, then by the column with the arrow. The best figure of each column has a star. A lost run’s figures cover only the time until it was lost."
>
  {#snippet actions()}
    {#if inColumns.length < measured.length}
      <Select
        label="Rank by"
        hideLabel
        value={rankBy}
        choices={measured.map((id) => ({ id, name: `By ${RUN_METRICS[id].label.toLowerCase()}` }))}
        onchange={(key) => (rankBy = key)}
      />
    {/if}
    <button type="button" aria-label="Save the ranking as CSV" onclick={save}><Download />CSV</button>
  {/snippet}

  <p class="lead" role="status">{headline(rows, rankBy, preferences.units)}</p>
  <div bind:clientWidth={width}>
    <Table
      label="Runs in order of merit"
      {rows}
      key={(run) => run.key}
      note={noteOf}
      sort={{ key: rankBy }}
      onsort={(key) => (rankBy = key as RunMetric)}
      columns={[
        { header: 'Run', cell: name },
        { header: 'Outcome', text: ({ outcome }) => badge(OUTCOME_LABELS[outcome], OUTCOME_TONES[outcome]) },
        ...inColumns.map(metricColumn),
        hasBandwidth && {
          header: 'Bandwidth',
          help: 'Of the roll, pitch and yaw angle loops, with the gains that were flown: where the response is 3 dB down.',
          value: ({ bandwidthHz }) =>
            `${ROTATION_AXES.map((axis) => formatNumber(bandwidthHz?.[axis], 2)).join(' / ')} Hz`,
        },
      ]}
    />
  </div>
  <Warnings warnings={groupedRemarks(runs, preferences.units).filter(({ code }) => code !== 'not-settled')} />
</Card>

<style>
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
</style>
