<script lang="ts">
  import { radians } from '../../../../src/core/math/index.ts';
  import type { CantPattern, Tilt } from '../../../../src/core/structure/index.ts';
  import type { SweepPoint, TiltSweep } from '../../../../src/core/authority/index.ts';
  import { singularInWords, sweepTitle, TILT_HELP, LOST_MOTIONS } from '../../../../src/present/tilt/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import type { Mark } from '../../../shared/charts/line-chart.ts';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { colour as ink, seriesColour } from '../../../shared/colours.ts';
  import type { Quantity } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';

  const { design, colour, pattern }: Pick<DesignProps, 'design' | 'colour'> & { pattern: CantPattern } = $props();

  const ANGLES = [
    { id: 'cant', name: 'Over cant' },
    { id: 'dihedral', name: 'Over dihedral' },
  ] as const;
  const SPANS = [10, 50, 89].map((id) => ({ id, name: `±${id}°` }));
  let angle = $state<keyof Tilt>('cant');
  let spanDeg = $state(50);
  const sweep = query('tilt.sweep', () => ({ design, angle, pattern, span: radians(spanDeg) }));

  interface Plot {
    title: string;
    help: string;
    axis: string;
    quantity?: Quantity;
    key: keyof SweepPoint;
  }

  const plotsOf = ({ points }: TiltSweep): Plot[] => [
    {
      title: 'Yaw authority',
      help: TILT_HELP.yaw,
      axis: 'Acceleration',
      quantity: 'angularAcceleration',
      key: 'yawAccelerationRadS2',
    },
    {
      title: 'Hover power',
      help: 'Tilted rotors push against each other, which costs power. The line ends where it can no longer hover.',
      ...(points.some(({ hoverPowerW }) => hoverPowerW !== null)
        ? { axis: 'Power', quantity: 'power', key: 'hoverPowerW' }
        : { axis: 'Of that at 0°', quantity: 'percent', key: 'hoverPowerRatio' }),
    },
    {
      title: 'After the worst failure',
      help: 'The least ACAI over the single rotor failures. Above 0, it keeps control whichever one rotor stops.',
      axis: 'ACAI',
      key: 'worstFailureAcai',
    },
    { title: 'Side force while level', help: TILT_HELP.sideForce, axis: 'Force', quantity: 'force', key: 'sideForceN' },
    {
      title: 'Distance from a singularity',
      help: 'The least singular value of the six-axis wrench matrix, with torques divided by the arm. At 0 some force or torque cannot be made on its own.',
      axis: 'Least singular value',
      key: 'leastSingularValue',
    },
  ];

  /** A plot that is 0 throughout has nothing to show. */
  const hasContent = ({ points }: TiltSweep, { key }: Plot): boolean => points.some((point) => point[key]);

  /** ACAI plunges where the vehicle can no longer hover, which would flatten the part above 0 that matters. */
  function floorOf({ points }: TiltSweep, { key }: Plot): number | undefined {
    const values = points.map((point) => point[key] ?? 0);
    const peak = Math.max(...values);
    return peak > 0 && Math.min(...values) < -peak ? -peak : undefined;
  }

  function marksOf({ singular, points, presentRad }: TiltSweep, { key }: Plot): Mark[] {
    const isSixAxis = key === 'sideForceN' || key === 'leastSingularValue';
    const shown = singular.filter(({ angleRad }) => Math.abs(angleRad) <= radians(spanDeg));
    const now = points.find(({ angleRad }) => Math.abs(angleRad - presentRad) < 1e-7)?.[key];
    return [
      ...shown
        .filter(({ lost }) => isSixAxis || lost !== 'side-force')
        .map(({ angleRad, lost }) => ({
          label: isSixAxis ? '' : `No ${LOST_MOTIONS[lost]}`,
          x: angleRad,
          colour: lost === 'side-force' ? undefined : ink('bad'),
        })),
      ...(now == null ? [] : [{ label: '', x: presentRad, y: now, colour: ink('text') }]),
    ];
  }
</script>

<div class="row">
  <Segmented label="Angle to sweep" value={angle} choices={ANGLES} onchange={(id) => (angle = id)} />
  <Segmented label="Range" value={spanDeg} choices={SPANS} onchange={(id) => (spanDeg = id)} />
  {#if sweep.value}<p>{singularInWords(sweep.value)} The dot is this design.</p>{/if}
</div>
<Loaded query={sweep} height={260}>
  {#snippet children(value)}
    <div class="columns" style:--column="max(340px, 40%)">
      {#each plotsOf(value).filter((plot) => hasContent(value, plot)) as plot (plot.title)}
        <Card title={plot.title} help={plot.help}>
          <LineChart
            x={{ title: sweepTitle(value), quantity: 'angle', min: -radians(spanDeg), max: radians(spanDeg) }}
            y={{ title: plot.axis, quantity: plot.quantity, min: floorOf(value, plot) }}
            series={[
              {
                name: plot.title,
                colour: seriesColour(colour),
                points: value.points.map((point) => ({ x: point.angleRad, y: point[plot.key] })),
              },
            ]}
            marks={marksOf(value, plot)}
            height={200}
          />
        </Card>
      {/each}
    </div>
  {/snippet}
</Loaded>
