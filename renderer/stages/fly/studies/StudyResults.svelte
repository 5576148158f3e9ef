<!-- @component Runs a study whenever it or the design changes, and shows its points as they come. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { pointCount, type StudyPoint, type StudyResult } from '../../../../src/core/studies/index.ts';
  import { drawStudy } from '../../../../src/present/studies/picture.ts';
  import { hasViews, studyPlot } from '../../../../src/present/studies/plot.ts';
  import { listedPoints, studyColumns, studyCsv } from '../../../../src/present/studies/table.ts';
  import { isPresent, pointName, studyTitle, studyVerdict } from '../../../../src/present/studies/wording.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import { Job } from '../../../shared/job.svelte.ts';
  import JobProgress from '../../../shared/JobProgress.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import Table from '../../../shared/Table.svelte';
  import { toast, toastError } from '../../../shared/toasts.svelte.ts';
  import Warnings from '../../../shared/Warnings.svelte';
  import SaveButtons from './SaveButtons.svelte';
  import type { StudySettings } from './state.svelte.ts';
  import StudyChart from './StudyChart.svelte';

  const { design, edit, settings }: Pick<DesignProps, 'design' | 'edit'> & { settings: StudySettings } = $props();

  const VIEWS = [
    { id: 'carpet', name: 'Carpet' },
    { id: 'map', name: 'Map' },
    { id: 'curves', name: 'Curves' },
  ] as const;
  const MOST_ROWS = 60;
  const SAVED_HEIGHT = 520;
  /** A study that ends within this time replaces the last without being seen to grow [ms]. */
  const REDRAW_INTERVAL = 400;

  const job = new Job('study.run');
  let result = $state.raw<StudyResult>();
  let done = $state(0);
  const { units } = $derived(preferences);

  async function run(): Promise<void> {
    const points: StudyPoint[] = [];
    let drawnAt = performance.now();
    done = 0;
    const whole = await job.start({ design, vary: settings.vary, metrics: [settings.metric] }, (update) => {
      done = points.push(...update.points);
      if (performance.now() - drawnAt < REDRAW_INTERVAL) return;
      result = { ...update, points: points.toSorted((a, b) => a.index - b.index) };
      drawnAt = performance.now();
    });
    if (whole || job.error) result = whole;
  }

  $effect(() => {
    void [design, settings.vary, settings.metric];
    untrack(() => void run());
    return () => job.cancel();
  });

  async function apply(point: StudyPoint): Promise<void> {
    const [before, name] = [design, result && pointName(result, point, units)];
    const applied = await call('study.design', { design, inputs: point.inputs }).catch(toastError);
    if (!applied || design !== before) return;
    edit((draft) => Object.assign(draft, applied));
    toast(`Applied ${name}.`);
  }
</script>

{#snippet applyButton(point: StudyPoint)}
  {#if result && !point.problem && !isPresent(result, point)}
    <button
      type="button"
      class="link small"
      aria-label="Apply {pointName(result, point, units)}"
      onclick={() => apply(point)}
    >
      Apply
    </button>
  {/if}
{/snippet}

{#snippet progress()}
  {@const total = job.progress && pointCount(job.progress.vary)}
  <JobProgress
    text={total ? `${done} of ${total} points` : 'Starting'}
    fraction={total && done / total}
    oncancel={() => job.cancel()}
  />
{/snippet}

{#if job.error}
  <Notice tone="bad" alert>{job.error}</Notice>
{:else if result}
  {@const shown = result}
  {@const plot = studyPlot(shown, settings.view, units)}
  {@const { rows, isRanked } = listedPoints(shown, MOST_ROWS)}
  <Card
    title={studyTitle(shown)}
    help="The frame is held, so each point is what the same edit gives. Click one to apply it; Undo takes it back."
  >
    {#snippet actions()}
      {#if hasViews(shown)}
        <Segmented label="View" value={settings.view} choices={VIEWS} onchange={(view) => (settings.view = view)} />
      {/if}
      <SaveButtons
        title="{shown.name}: {studyTitle(shown)}"
        disabled={job.running}
        csv={() => studyCsv(shown, units)}
        draw={(sheet) => drawStudy(plot, SAVED_HEIGHT, sheet)}
      />
    {/snippet}
    <div class="status">
      {#if job.running}
        {@render progress()}
      {:else if job.value}
        {@const { text, tone } = studyVerdict(shown, units)}
        <Notice {tone}>{text}</Notice>
      {:else}
        <Notice tone="warn">Cancelled. <button type="button" class="link" onclick={run}>Run it again</button></Notice>
      {/if}
    </div>
    <Warnings warnings={shown.warnings} />
    <StudyChart result={shown} {plot} onpick={apply} />
  </Card>
  <Card title={!isRanked ? 'Points' : rows.length < shown.points.length ? `The best ${rows.length}` : 'Best first'}>
    <Table
      label="Points"
      {rows}
      maxHeight="420px"
      selected={(point) => isPresent(shown, point)}
      columns={[
        ...studyColumns(shown, units),
        { header: 'Apply', hideHeader: true, cell: applyButton, align: 'right' },
      ]}
    />
  </Card>
{:else if job.running}
  {@render progress()}
{:else}
  <Notice tone="warn">Cancelled. <button type="button" class="link" onclick={run}>Run it again</button></Notice>
{/if}

<style>
  /* As high as a verdict of two lines, so that the chart stays where it is while a study runs. */
  .status {
    display: grid;
    align-items: center;
    min-height: 52px;
  }
</style>
