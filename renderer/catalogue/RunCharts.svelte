<!-- @component A thrust-stand run as measured, and beside what the model predicts once its parts are known. -->
<script lang="ts">
  import { isOwn, type Entry, type RunEntry } from '../../src/core/parts/index.ts';
  import { checkRun, measuredPoints, type CurvePoint } from '../../src/core/propulsion/index.ts';
  import LineChart from '../shared/charts/LineChart.svelte';
  import Notice from '../shared/Notice.svelte';

  interface Props {
    run: RunEntry;
    motor?: Entry<'motor'> | null;
    propeller?: Entry<'propeller'> | null;
    /** Sets the charts side by side. */
    wide?: boolean;
  }
  const { run, motor, propeller, wide = false }: Props = $props();
  const measured = $derived(measuredPoints(run));
  const check = $derived(motor && propeller ? checkRun(run, motor.figures, propeller.figures) : null);

  const READINGS = [
    { key: 'powerW', title: 'Input power', quantity: 'power' },
    { key: 'rpm', title: 'Speed', quantity: 'rpm' },
  ] as const;

  function seriesOf(key: 'powerW' | 'rpm') {
    const trace = (points: CurvePoint[]) => points.map((point) => ({ x: point.thrustN, y: point[key] }));
    return [
      { name: 'Measured', dots: true, points: trace(measured.filter((point) => point[key])) },
      ...(check ? [{ name: 'Predicted', dash: 1, points: trace(check.predicted) }] : []),
      ...(check?.calibrated ? [{ name: 'Calibrated', points: trace(check.calibrated) }] : []),
    ];
  }

  function inWords(error: number | null, what: string): string[] {
    if (error === null) return [];
    const percent = Math.round(100 * Math.abs(error));
    return [percent === 0 ? `${what} within 1 %` : `${what} ${percent} % too ${error > 0 ? 'high' : 'low'}`];
  }
</script>

{#if check}
  {@const errors = [...inWords(check.powerError, 'power'), ...inWords(check.speedError, 'speed')]}
  {#if errors.length > 0}
    <p>
      From the parts' figures alone, the model predicts {errors.join(' and ')}.
      {#if !isOwn(run)}
        <span class="muted">
          It was fitted to the built-in runs: see its <a href="#/help/accuracy">errors on others</a>.
        </span>
      {/if}
    </p>
  {/if}
  {#if !check.calibrated}
    <Notice tone="warn">
      This run calibrates nothing: it lacks speed and power, or lies too far from what these parts can do. Check the
      parts and the units.
    </Notice>
  {/if}
{/if}
<div class="charts" class:wide>
  {#each READINGS.filter(({ key }) => measured.some((point) => point[key])) as { key, title, quantity } (key)}
    <LineChart
      height={190}
      x={{ title: 'Thrust', quantity: 'force', min: 0 }}
      y={{ title, quantity, min: 0 }}
      series={seriesOf(key)}
    />
  {/each}
</div>

<style>
  .charts {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .wide {
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
  }
</style>
