<script lang="ts">
  import type { AxisPlots, ByAxis, TunedAxis, TuningReport } from '../../../../src/core/control/index.ts';
  import { AXIS_NAMES, namedAxes } from '../../../../src/present/tuning/wording.ts';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';
  import { format, formatNumber, NO_VALUE } from '../../../shared/format.ts';
  import { pointsOf } from '../../../../src/present/points.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import Segmented from '../../../shared/Segmented.svelte';
  import Stat from '../../../shared/Stat.svelte';

  const { report, plots, colour }: { report: TuningReport; plots: ByAxis<AxisPlots>; colour: number } = $props();
  let chosen = $state<TunedAxis>('roll');
  const axis = $derived(plots[chosen] ? chosen : 'roll');
  const [plot, margins, step] = $derived([plots[axis], report.margins[axis], report.steps[axis]]);
  const ink = $derived(seriesColour(colour));
  const leeway = (level: number | null): string => (level === null ? 'any amount' : `${level.toFixed(0)} dB`);
  const curve = (name: string, xs: number[], ys: number[]) => [{ name, points: pointsOf(xs, ys), colour: ink }];
  /** A labelled point, where there is such a frequency. */
  const markAt = (x: number | null, y: number, label: string) => (x ? [{ label, x, y, colour: token('text') }] : []);
</script>

<Card title="Response" help="From the linear model about hover, with the motors' lag, the delay and the sampling.">
  {#snippet actions()}
    <Segmented
      label="Axis of the response"
      value={axis}
      choices={namedAxes(report).map((id) => ({ id, name: AXIS_NAMES[id] }))}
      onchange={(id) => (chosen = id)}
    />
  {/snippet}
  {#if plot && margins}
    {@const { crossoverHz, bandwidthHz, phaseMarginDeg } = margins}
    {@const [min, max] = [plot.frequencyHz[0], plot.frequencyHz.at(-1)]}
    {@const frequency = { title: 'Frequency', unit: 'Hz', logarithmic: true, min, max }}
    <div class="stats">
      <Stat label="Rise time" value={format(step?.riseTimeS, 'time')} detail="10 % to 90 %" />
      <Stat label="Overshoot" value={step ? `${(100 * step.overshoot).toFixed(1)} %` : NO_VALUE} />
      <Stat label="Gain may rise" value={leeway(margins.gainRiseDb)} detail="or fall by {leeway(margins.gainFallDb)}" />
      <Stat
        label="Delay margin"
        value={format(margins.delayMarginS, 'time', 2)}
        help="The further delay that would make the axis unstable."
      />
    </div>
    <div class="columns" style:--column="max(250px, 40%)">
      <div class="stack">
        <LineChart
          height={220}
          x={{ title: 'Time', unit: 's' }}
          y={{ title: 'Step response', quantity: 'percent', min: 0 }}
          series={curve('Reached', plot.timeS, plot.step)}
          marks={[{ label: 'Command', y: 1 }]}
        />
        <LineChart
          height={220}
          x={frequency}
          y={{ title: 'Response to a command', unit: 'dB', min: -40, max: 10 }}
          series={curve('Response', plot.frequencyHz, plot.responseDb)}
          marks={markAt(bandwidthHz, -3, `Bandwidth ${formatNumber(bandwidthHz)} Hz`)}
        />
      </div>
      <div class="stack">
        <LineChart
          height={220}
          x={frequency}
          y={{ title: 'Loop gain', unit: 'dB', min: -40, max: 60 }}
          series={curve('Loop gain', plot.frequencyHz, plot.loopGainDb)}
          marks={[{ label: '', y: 0 }, ...markAt(crossoverHz, 0, `Crossover ${formatNumber(crossoverHz)} Hz`)]}
        />
        <LineChart
          height={220}
          x={frequency}
          y={{ title: 'Loop phase', unit: '°', min: -300, max: 0 }}
          series={curve('Loop phase', plot.frequencyHz, plot.loopPhaseDeg)}
          marks={[
            { label: '−180°', y: -180 },
            ...markAt(crossoverHz, phaseMarginDeg - 180, `Margin ${phaseMarginDeg.toFixed(0)}°`),
          ]}
        />
      </div>
    </div>
  {/if}
</Card>
