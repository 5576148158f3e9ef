<!-- @component Filled regions in a plane, with labelled points and an arrow. Values are in base units. -->
<script lang="ts" module>
  import type { Point2, Polygon } from '../../../../src/core/math/index.ts';

  export interface Region {
    name: string;
    corners: Polygon;
    /** A colour token. */
    token: string;
    dash?: number;
    outlineOnly?: boolean;
  }
</script>

<script lang="ts">
  import type { AnnotationOptions } from 'chartjs-plugin-annotation';
  import Chart from '../../../shared/charts/Chart.svelte';
  import { lineChartConfig, type Axis, type Mark } from '../../../shared/charts/line-chart.ts';
  import { colour } from '../../../shared/colours.ts';

  interface Props {
    x: Axis;
    y: Axis;
    regions: readonly Region[];
    marks?: readonly Mark[];
    arrow?: { name: string; from: Point2; to: Point2 } | null;
    height?: number;
  }
  const { x, y, regions, marks, arrow, height = 280 }: Props = $props();

  const config = $derived.by(() => {
    // A corner that rounding puts just below an axis's start would add a whole tick to that axis.
    const points = (corners: Point2[]): { x: number; y: number }[] =>
      corners.map(([across, up]) => ({ x: across, y: Math.max(up, y.min ?? -Infinity) }));
    const outlines = regions.map(({ name, corners, token, dash }) => ({
      name: corners.length > 0 ? name : `${name}: none`,
      points: points([...corners, ...corners.slice(0, 1)]),
      colour: colour(token),
      dash,
    }));
    const shaft = arrow ? [{ name: arrow.name, points: points([arrow.from, arrow.to]), colour: colour('bad') }] : [];
    const made = lineChartConfig({ x, y, series: [...outlines, ...shaft], marks });
    const { datasets } = made.data;
    regions.forEach(({ token, outlineOnly }, index) =>
      Object.assign(datasets[index], {
        fill: !outlineOnly && 'shape',
        backgroundColor: colour(token, 0.16),
        order: -index,
      }),
    );
    const { scales, plugins } = made.options ?? {};
    // The axes end on round figures at or past the limits given, and a point on the rim keeps its label.
    for (const scale of Object.values(scales ?? {})) {
      Object.assign(scale ?? {}, {
        bounds: 'ticks',
        suggestedMin: scale?.min,
        suggestedMax: scale?.max,
        min: undefined,
        max: undefined,
      });
    }
    Object.assign(plugins?.annotation ?? {}, { clip: false });
    Object.assign(made.options ?? {}, { layout: { padding: { top: 18, right: 8 } } });
    if (arrow) {
      const [from, to] = datasets[regions.length].data as { x: number; y: number }[];
      (plugins?.annotation?.annotations as AnnotationOptions[]).unshift({
        type: 'line',
        xMin: from.x,
        yMin: from.y,
        xMax: to.x,
        yMax: to.y,
        borderColor: colour('bad'),
        arrowHeads: { end: { display: true, length: 8, width: 4 } },
      });
    }
    return made;
  });
</script>

<Chart
  {config}
  {height}
  label="{y.title} against {x.title.toLowerCase()}: {regions.map(({ name }) => name).join(', ')}"
/>
