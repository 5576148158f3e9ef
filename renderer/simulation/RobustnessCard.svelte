<!-- @component Repeats the last comparison with vehicles that are built within tolerances. -->
<script lang="ts">
  import { TOLERANCES } from '../../src/core/simulation/plant/tolerances.ts';
  import { formatMetric, METRICS } from '../../src/core/simulation/results/metrics.ts';
  import { DEFAULT_TRIALS, describeShare, GREATEST_SPREAD, MOST_TRIALS } from '../../src/core/simulation/robustness.ts';
  import Card from '../shared/Card.svelte';
  import { seriesColour } from '../shared/colours.ts';
  import Field from '../shared/Field.svelte';
  import { format } from '../shared/format.ts';
  import JobProgress from '../shared/JobProgress.svelte';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import LineSample from './LineSample.svelte';
  import { session, type Submission } from './session.svelte.ts';

  const { submission }: { submission: Submission } = $props();
  const job = session.robustness;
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
    <div class="scroll-x">
      <table class="data">
        <thead>
          <tr>
            <th scope="col">Run</th>
            <th scope="col" colspan="2">Share that held</th>
            {#each COLUMNS as key (key)}<th class="number" scope="col">
                {METRICS[key].label}<br />median / worst
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as row (row.key)}
            <tr>
              <th scope="row">
                <div class="run">
                  <LineSample ink={seriesColour(row.compared.colour)} dash={row.dash} />
                  <span class="truncate" title={row.label}>{row.label}</span>
                </div>
              </th>
              <td>
                <div class="share">
                  <span class="bar"><span style:width="{100 * row.shareHeld}%"></span></span>
                  <strong class="number">{Math.floor(100 * row.shareHeld + 1e-9)} %</strong>
                </div>
              </td>
              <td class="small muted">{describeShare(row)}</td>
              {#each COLUMNS as key (key)}
                {@const figures = row.spread[key] ? [row.spread[key].median, row.spread[key].worst] : [null]}
                <td class="number">
                  {figures.map((value) => formatMetric(key, value, preferences.units)).join(' / ')}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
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
