<script lang="ts">
  import type { ChartConfiguration, ChartDataset } from 'chart.js';
  import { AXES, type AxisId, type Finalist, type SearchReport } from '../../src/core/studies/index.ts';
  import { describeChoice } from '../../src/present/search/choice.ts';
  import { METRICS } from '../../src/core/design/index.ts';
  import { axisName, axisText } from '../../src/present/search/scores.ts';
  import Card from '../shared/Card.svelte';
  import Chart from '../shared/charts/Chart.svelte';
  import { colour, seriesColour } from '../shared/colours.ts';
  import { displayUnit } from '../shared/format.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Select from '../shared/Select.svelte';

  interface Props {
    search: SearchReport;
    offered: AxisId[];
    axes: [x: AxisId, y: AxisId];
    front: Finalist[];
    selected: Finalist;
    onaxes(axes: [AxisId, AxisId]): void;
    onselect(finalist: Finalist): void;
  }
  const { search, offered, axes, front, selected, onaxes, onselect }: Props = $props();
  const [x, y] = $derived(axes);
  const choices = $derived(offered.map((id) => ({ id, name: axisName(id) })));

  const config = $derived.by((): ChartConfiguration<'scatter'> => {
    const sets = [[selected], search.ranked, front];
    const [across, up] = axes.map((axis) => {
      const size = Math.max(...sets.flat().map(({ scores }) => AXES[axis].of(scores)));
      const { symbol, convert } = displayUnit(METRICS[AXES[axis].metric].quantity, size);
      return {
        of: ({ scores }: Finalist) => convert(AXES[axis].of(scores)),
        scale: { grace: '4%', title: { display: true, text: axisName(axis) + (symbol && ` (${symbol})`) } },
      };
    });
    const styles: Partial<ChartDataset<'scatter'>>[] = [
      {
        label: 'Selected',
        pointRadius: 8,
        pointHoverRadius: 8,
        borderWidth: 2,
        borderColor: colour('text'),
        backgroundColor: 'transparent',
      },
      { label: 'Best', pointRadius: 3.5, borderColor: seriesColour(0), backgroundColor: seriesColour(0) },
      {
        label: 'Pareto front',
        pointStyle: 'rectRot',
        pointRadius: 6,
        showLine: true,
        borderWidth: 1.25,
        borderColor: seriesColour(1),
        backgroundColor: seriesColour(1, 0.2),
      },
    ];
    return {
      type: 'scatter',
      data: {
        datasets: sets.map((set, index) => ({
          ...styles[index],
          data: set.map((finalist) => ({ x: across.of(finalist), y: up.of(finalist) })),
        })),
      },
      options: {
        interaction: { mode: 'nearest', intersect: false },
        scales: { x: across.scale, y: up.scale },
        onClick: (_event, [nearest]) => nearest && onselect(sets[nearest.datasetIndex][nearest.index]),
        plugins: {
          legend: { labels: { usePointStyle: true, boxHeight: 7, padding: 8 } },
          tooltip: {
            displayColors: false,
            filter: (_item, index) => index === 0,
            callbacks: {
              title([item]) {
                if (!item) return '';
                const { frame, propulsors, battery } = describeChoice(
                  search.parts,
                  sets[item.datasetIndex][item.dataIndex].choice,
                );
                return [
                  `${frame}, ${battery.summary}`,
                  ...propulsors.map(({ motor, propeller }) => `${motor}, ${propeller}`),
                ];
              },
              label: ({ datasetIndex, dataIndex }) =>
                axes.map(
                  (axis) =>
                    `${axisName(axis)}: ${axisText(axis, sets[datasetIndex][dataIndex].scores, preferences.units)}`,
                ),
            },
          },
        },
      },
    };
  });
</script>

<Card
  title="Trade-offs"
  help="The Pareto front: of all the designs that meet the brief, those that no other beats on both axes. Click a point to select it."
>
  {#snippet actions()}
    <div>
      <Select label="Vertical axis" hideLabel {choices} value={y} onchange={(id) => onaxes([id === x ? y : x, id])} />
    </div>
    <span class="muted small">by</span>
    <div>
      <Select label="Horizontal axis" hideLabel {choices} value={x} onchange={(id) => onaxes([id, id === y ? x : y])} />
    </div>
  {/snippet}
  <Chart {config} height={240} label="{axisName(y)} against {axisName(x)}; the table lists the same designs" />
</Card>

<style>
  div {
    width: clamp(104px, 10vw, 170px);
  }
</style>
