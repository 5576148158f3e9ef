<!-- @component Repeats the last comparison with vehicles that are built within tolerances. -->
<script lang="ts">
  import {
    DEFAULT_TRIALS,
    GREATEST_SPREAD,
    MOST_TRIALS,
    TOLERANCES,
    type Robustness,
  } from '../../src/core/simulation/index.ts';
  import { formatRunMetric, RUN_METRICS } from '../../src/present/simulation/metrics.ts';
  import { describeShare } from '../../src/present/simulation/wording.ts';
  import { seriesColour } from '../shared/colours.ts';
  import { format } from '../shared/format.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import type { Flights, Submission } from './session.svelte.ts';
  import type { Entry } from './runs.ts';
  import Card from '../shared/Card.svelte';
  import Field from '../shared/Field.svelte';
  import JobProgress from '../shared/JobProgress.svelte';
  import Notice from '../shared/Notice.svelte';
  import Table from '../shared/Table.svelte';
  import LineSample from './LineSample.svelte';

  const { submission, job }: { submission: Submission; job: Flights['robustness'] } = $props();
  const COLUMNS = ['positionErrorM', 'altitudeLostM', 'peakTiltRad'] as const;

  let trials = $state(DEFAULT_TRIALS);
  let spread = $state(1);
  const within = (share: number): string => `±${Number((100 * spread * share).toPrecision(3))} %`;
  const rows = $derived(
    (job.value ?? [])
      .flatMap((answer, index) => ('result' in answer ? { ...submission.entries[index], ...answer.result } : []))
      .sort((a, b) => b.shareHeld - a.shareHeld || a.outcomes.lost - b.outcomes.lost),
  );
</script>

{#snippet run({ compared, dash, label }: Entry)}
  <div class="run">
    <LineSample ink={seriesColour(compared.colour)} {dash} /><span class="truncate" title={label}>{label}</span>
  </div>
{/snippet}

{#snippet share({ shareHeld }: Entry & Robustness)}
  <div class="share">
    <span class="bar"><span style:width="{100 * shareHeld}%"></span></span>
    <strong class="number">{Math.floor(100 * shareHeld + 1e-9)} %</strong>
  </div>
{/snippet}

<Card
  title="Robustness"
  help="Each trial flies a vehicle that departs from its design, in gusts and noise of its own if those are set. The controller knows only the design. The same seed gives the same trials."
>
  <p class="muted">
    No vehicle is built exactly as drawn. Each trial varies every rotor’s thrust by {within(TOLERANCES.thrust)}, its lag
    by
    {within(TOLERANCES.lag)} and its axis by ±{format(spread * TOLERANCES.alignment, 'angle', 2)}; the mass by
    {within(TOLERANCES.mass)}, the inertia by {within(TOLERANCES.inertia)}, the centre of mass by
    {within(TOLERANCES.centreOfMass)} of an arm, and the battery’s resistance by {within(TOLERANCES.batteryResistance)}.
  </p>
  <div class="row controls">
    <div class="field">
      <Field label="Trials" value={trials} min={1} max={MOST_TRIALS} integer onchange={(value) => (trials = value)} />
    </div>
    <div class="field">
      <Field
        label="Tolerances"
        unit="×"
        value={spread}
        min={0}
        max={GREATEST_SPREAD}
        onchange={(value) => (spread = value)}
      />
    </div>
    {#if job.running}
      <JobProgress text="Flying the trials…" fraction={job.progress} oncancel={() => job.cancel()} />
    {:else}
      <button type="button" onclick={() => job.start({ ...submission.input, trials, spread })}>Run the trials</button>
    {/if}
  </div>
  {#if job.error}<Notice tone="bad" alert>{job.error}</Notice>{/if}
  {#if rows.length > 0}
    <Table
      label="Trials of each run"
      {rows}
      columns={[
        { header: 'Run', cell: run },
        { header: 'Share that held', cell: share },
        { header: 'Outcomes', text: (row) => ({ text: describeShare(row), muted: true }) },
        ...COLUMNS.map((key) => ({
          header: RUN_METRICS[key].label,
          unit: 'median\u00a0/\u00a0worst',
          value: ({ spread: { [key]: figures } }: Entry & Robustness) =>
            figures
              ? [figures.median, figures.worst]
                  .map((value) => formatRunMetric(key, value, preferences.units))
                  .join(' / ')
              : null,
        })),
      ]}
    />
    <p class="small muted">The median and the worst are over the trials that were not lost.</p>
  {/if}
</Card>

<style>
  .controls {
    align-items: end;
  }
  .field {
    width: 110px;
  }
  .run,
  .share {
    display: flex;
    align-items: center;
    gap: 8px;
    max-width: 300px;
  }
  .share strong {
    width: 5.5ch;
    text-align: right;
  }
  .bar {
    display: flex;
    flex: none;
    width: 80px;
    height: 8px;
    overflow: hidden;
    border-radius: 4px;
    background: var(--line);
  }
  .bar span {
    background: var(--good);
  }
</style>
