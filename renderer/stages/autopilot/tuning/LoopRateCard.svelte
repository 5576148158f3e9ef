<script lang="ts">
  import {
    ROTATION_AXES,
    type RotationAxis,
    type SampledLoopFigures,
    type TuningReport,
  } from '../../../../src/core/control/index.ts';
  import { AXIS_NAMES, describeLoopRate } from '../../../../src/present/tuning/wording.ts';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';
  import { LOOP_RATE_COLUMNS } from '../../../../src/present/tuning/columns.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import Segmented from '../../../shared/Segmented.svelte';
  import Table from '../../../shared/Table.svelte';

  const { report, colour }: { report: TuningReport; colour: number } = $props();
  let chosen = $state<RotationAxis>('roll');
  const axis = $derived(report.loopRate[chosen] ? chosen : 'roll');
  const check = $derived(report.loopRate[axis]);
  const RATE = { title: 'Loop rate', quantity: 'frequency', logarithmic: true } as const;

  const curves = (pick: (figures: SampledLoopFigures) => number | null) =>
    (['unchanged', 'redesigned'] as const).map((kind, dash) => ({
      name: dash ? 'Redesigned' : 'Gains unchanged',
      colour: dash ? token('text') : seriesColour(colour),
      dash,
      points: (check?.rates ?? []).map((rate) => ({ x: rate.rateHz, y: rate[kind]?.stable ? pick(rate[kind]) : null })),
    }));
</script>

<Card
  title="Loop rate"
  help="What a slower controller does to this axis. The mismatch is the mean distance of its step from that of a continuous loop. Redesigned gains bring the sampled loop nearest to the continuous one."
>
  {#snippet actions()}
    <Segmented
      label="Axis of the loop-rate check"
      value={axis}
      choices={ROTATION_AXES.filter((id) => report.loopRate[id]).map((id) => ({ id, name: AXIS_NAMES[id] }))}
      onchange={(id) => (chosen = id)}
    />
  {/snippet}
  {#if check}
    <p>{describeLoopRate(check)}</p>
    <div class="columns" style:--column="250px">
      <LineChart
        height={220}
        x={RATE}
        y={{ title: 'Phase margin', unit: '°', min: 0 }}
        series={curves(({ phaseMarginDeg }) => phaseMarginDeg)}
        marks={[{ label: '', y: 40 }]}
      />
      <LineChart
        height={220}
        x={RATE}
        y={{ title: 'Mismatch', quantity: 'percent', logarithmic: true }}
        series={curves(({ mismatch }) => mismatch)}
      />
    </div>
    <details>
      <summary>Redesigned gains</summary>
      <Table label="Redesigned gains by loop rate" columns={LOOP_RATE_COLUMNS} rows={check.rates} />
    </details>
  {/if}
</Card>
