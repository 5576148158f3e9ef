<!-- @component The runs' traces, overlaid, one chart per channel. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { tracesCsv } from '../../src/present/simulation/csv.ts';
  import { OUTCOME_LABELS } from '../../src/present/simulation/wording.ts';
  import { CHANNELS } from '../../src/present/simulation/channels.ts';
  import type { Channel, Scenario } from '../../src/core/simulation/index.ts';
  import { seriesColour } from '../shared/colours.ts';
  import { download } from '../shared/files.ts';
  import { chartsImage } from './charts-image.ts';
  import { channelPlot, channelsOf, rotorPlots, USUAL_CHANNELS } from './plots.ts';
  import type { ShownRun } from './runs.ts';
  import type { Timeline } from './timeline.svelte.ts';
  import Card from '../shared/Card.svelte';
  import Select from '../shared/Select.svelte';
  import LineSample from './LineSample.svelte';
  import TraceChart from './TraceChart.svelte';

  const { runs, scenario, timeline }: { runs: ShownRun[]; scenario: Scenario; timeline: Timeline } = $props();

  let chosen = $derived(scenario.charts ?? USUAL_CHANNELS);
  let rotorsOf = $state(-1);
  let grid = $state<HTMLElement>();
  const available = $derived(channelsOf(runs));
  const plots = $derived(available.filter((key) => chosen.includes(key)).map((key) => channelPlot(key, runs)));
  const rotorRun = $derived(runs.find(({ key }) => key === rotorsOf) ?? runs[0]);
  const rotorCharts = $derived(rotorPlots(rotorRun));
  const legend = $derived(
    runs.map(({ label, compared, dash, outcome }) => ({ label, ink: seriesColour(compared.colour), dash, outcome })),
  );

  function toggle(channel: Channel): void {
    chosen = chosen.includes(channel) ? chosen.filter((key) => key !== channel) : [...chosen, channel];
  }

  async function savePicture(): Promise<void> {
    const items = legend.map((item) => ({
      ...item,
      label: `${item.label}: ${OUTCOME_LABELS[item.outcome].toLowerCase()}`,
    }));
    const image = grid && (await chartsImage(grid, scenario.name, items));
    if (image) download(`${scenario.id}-traces.png`, image, 'image/png');
  }

  const saveTable = (): void =>
    download(`${scenario.id}-traces.csv`, tracesCsv(runs.map(({ result }) => result)), 'text/csv');
</script>

<Card
  title="Traces"
  help="The charts share one cursor and one zoom. Drag across a chart to zoom, and double-click to go back. From the keyboard: the arrows move the cursor, + and − zoom, and 0 goes back."
>
  {#snippet actions()}
    <button type="button" disabled={!timeline.isZoomed} onclick={() => timeline.resetZoom()}>Whole run</button>
    <button type="button" aria-label="Save the traces as CSV" onclick={saveTable}><Download />CSV</button>
    <button type="button" aria-label="Save the charts as PNG" disabled={plots.length === 0} onclick={savePicture}>
      <Download />PNG
    </button>
  {/snippet}

  <div class="row channels" role="group" aria-label="Charts to show">
    {#each available as channel (channel)}
      <label class="small">
        <input type="checkbox" checked={chosen.includes(channel)} onchange={() => toggle(channel)} />{CHANNELS[channel]
          .label}
      </label>
    {/each}
  </div>
  <ul class="legend small" aria-label="Legend">
    {#each legend as { label, ink, dash }, index (index)}
      <li><LineSample {ink} {dash} /><span class="truncate">{label}</span></li>
    {/each}
  </ul>
  <div class="charts" bind:this={grid}>
    {#each plots as plot (plot.id)}<TraceChart {plot} {timeline} />{/each}
  </div>
  <p class="small muted">
    Strips above a chart: a rotor or servo at its limit, one strip per run. Thin lines: what was asked for. A cross:
    lost.
  </p>

  <div class="rotors">
    <div class="picker">
      <Select
        label="Each rotor of"
        value={rotorRun.key}
        choices={runs.map(({ key, label }) => ({ id: key, name: label }))}
        onchange={(key) => (rotorsOf = key)}
      />
    </div>
    <ul class="legend small" aria-label="Rotors">
      {#each rotorCharts[0].curves as { label, ink, dash } (label)}<li><LineSample {ink} {dash} />{label}</li>{/each}
    </ul>
  </div>
  <div class="charts">
    {#each rotorCharts as plot (plot.id)}<TraceChart {plot} {timeline} />{/each}
  </div>
</Card>

<style>
  .channels {
    gap: 4px 14px;
  }
  label,
  li {
    display: flex;
    align-items: center;
    gap: 5px;
    min-width: 0;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 16px;
    min-width: 0;
    margin: 0;
    padding: 0;
  }
  .charts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(max(480px, 30%), 100%), 1fr));
    gap: 10px 16px;
  }
  .rotors {
    display: flex;
    align-items: end;
    gap: 16px;
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
  .picker {
    flex: 0 0 280px;
    min-width: 0;
  }
  .rotors .legend {
    padding-bottom: 5px;
  }
</style>
