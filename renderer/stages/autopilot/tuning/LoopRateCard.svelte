<script lang="ts">
  import { ROTATION_AXES, type RotationAxis } from '../../../../src/core/control/gains.ts';
  import type { SampledOutcome } from '../../../../src/core/control/tuning/loop-rate.ts';
  import type { TuningReport } from '../../../../src/core/control/tuning/report.ts';
  import { AXIS_NAMES, describeLoopRate } from '../../../../src/present/tuning/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';
  import { formatNumber, NO_VALUE } from '../../../shared/format.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import DataTable from './DataTable.svelte';

  const { report, colour }: { report: TuningReport; colour: number } = $props();
  let chosen = $state<RotationAxis>('roll');
  const axis = $derived(report.loopRate[chosen] ? chosen : 'roll');
  const check = $derived(report.loopRate[axis]);
  const RATE = { title: 'Loop rate', quantity: 'frequency', logarithmic: true } as const;

  const curves = (pick: (outcome: SampledOutcome) => number | null) =>
    (['unchanged', 'redesigned'] as const).map((kind, dash) => ({
      name: dash ? 'Redesigned' : 'Gains unchanged',
      colour: dash ? token('text') : seriesColour(colour),
      dash,
      points: (check?.rates ?? []).map((rate) => ({ x: rate.rateHz, y: rate[kind]?.stable ? pick(rate[kind]) : null })),
    }));
  const margin = (outcome: SampledOutcome | null) =>
    outcome?.stable ? outcome.phaseMarginDeg.toFixed(0) : ({ text: 'unstable', tone: 'bad' } as const);
  const COLUMNS = [
    { title: 'Loop rate' },
    { title: 'Margin, unchanged', unit: '°' },
    { title: 'Outer P', unit: '1/s' },
    { title: 'P', unit: '1/s' },
    { title: 'I', unit: '1/s²' },
    { title: 'D' },
    { title: 'Margin, redesigned', unit: '°' },
  ];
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
      <DataTable
        label="Redesigned gains by loop rate"
        columns={COLUMNS}
        rows={check.rates.map(({ rateHz, unchanged, redesigned }) => [
          `${rateHz} Hz`,
          margin(unchanged),
          ...(['angleP', 'rateP', 'rateI', 'rateD'] as const).map((term) =>
            redesigned?.stable && redesigned.gains[term] ? formatNumber(redesigned.gains[term]) : NO_VALUE,
          ),
          margin(redesigned),
        ])}
      />
    </details>
  {/if}
</Card>
