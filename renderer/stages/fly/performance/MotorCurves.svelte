<script lang="ts">
  import { STANDARD_GRAVITY } from '../../../../src/core/aero/index.ts';
  import type { OperatingPoint } from '../../../../src/core/propulsion/index.ts';
  import type { MotorCurve, PowertrainReport } from '../../../../src/core/flight/index.ts';
  import { rotorsText } from '../../../../src/present/performance/evidence.ts';
  import Card from '../../../shared/Card.svelte';
  import type { Axis, Series } from '../../../shared/charts/line-chart.ts';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import Select from '../../../shared/Select.svelte';

  const { powertrain, colour }: { powertrain: PowertrainReport; colour: number } = $props();

  interface Trace {
    axis: Axis;
    modelled(point: OperatingPoint): number | null;
    measured?(point: MotorCurve['measured'][number]): number | null;
  }
  /** Past this the windings have failed, and the figure would only flatten the rest of the curve [°C]. */
  const HOTTEST_DRAWN = 200;
  const VIEWS: Record<string, [Trace, Trace]> = {
    Power: [
      {
        axis: { title: 'Input power', quantity: 'power', min: 0 },
        modelled: (point) => point.powerW,
        measured: (point) => point.powerW,
      },
      {
        axis: { title: 'Thrust per watt', unit: 'g/W', min: 0 },
        modelled: (point) => (1000 * point.thrustN) / STANDARD_GRAVITY / point.powerW,
      },
    ],
    Speed: [
      { axis: { title: 'Speed', quantity: 'rpm', min: 0 }, modelled: ({ rpm }) => rpm, measured: ({ rpm }) => rpm },
      { axis: { title: 'Throttle', quantity: 'percent', min: 0, max: 1 }, modelled: (point) => point.throttle },
    ],
    Current: [
      { axis: { title: 'Motor current', quantity: 'current', min: 0 }, modelled: (point) => point.motorCurrentA },
      {
        axis: { title: 'Drive efficiency', quantity: 'percent', min: 0, max: 1 },
        modelled: (point) => point.shaftPowerW / point.powerW,
      },
    ],
    Heat: [
      {
        axis: { title: 'Settled temperature', quantity: 'temperatureC' },
        modelled: ({ motorTemperatureC }) => (motorTemperatureC < HOTTEST_DRAWN ? motorTemperatureC : null),
      },
      { axis: { title: 'Loss', quantity: 'power', min: 0 }, modelled: (point) => point.powerW - point.shaftPowerW },
    ],
  };

  let view = $state('Power');
  let chosen = $state(0);
  const kind = $derived(Math.min(chosen, powertrain.motorCurves.length - 1));
  const curve = $derived(powertrain.motorCurves[kind]);
  const [main, second] = $derived(VIEWS[view]);
  const hoverThrust = $derived(powertrain.hover.full?.rotors[curve.rotors[0] - 1].thrustN);

  const series = $derived.by((): Series[] => {
    const line = ({ axis, modelled }: Trace) => ({
      name: axis.title,
      points: curve.points.map((point) => ({ x: point.thrustN, y: modelled(point) })),
    });
    const reach = 1.1 * Math.max(...curve.points.map(({ thrustN }) => thrustN));
    const dots = curve.measured
      .filter(({ thrustN }) => thrustN < reach)
      .map((point) => ({ x: point.thrustN, y: main.measured?.(point) ?? null }))
      .filter(({ y }) => y);
    return [
      { ...line(main), colour: seriesColour(colour) },
      { ...line(second), colour: token('muted'), dash: 1, right: true },
      ...(dots.length > 0 ? [{ name: 'Thrust stand', points: dots, dots: true, colour: token('text') }] : []),
    ];
  });
</script>

<Card
  title="Motor curves"
  help="One rotor on a half-full pack that sags as all rotors work harder. Thrust-stand points are scaled to this air, and for the loss of a coaxial pair."
>
  {#snippet actions()}
    {#if powertrain.motorCurves.length > 1}
      <Select
        label="Rotors drawn"
        hideLabel
        value={kind}
        choices={powertrain.motorCurves.map(({ rotors }, id) => ({ id, name: rotorsText(rotors) }))}
        onchange={(id) => (chosen = id)}
      />
    {/if}
    <Segmented
      label="Curves"
      value={view}
      choices={Object.keys(VIEWS).map((id) => ({ id, name: id }))}
      onchange={(id) => (view = id)}
    />
  {/snippet}
  <LineChart
    x={{ title: 'Thrust', quantity: 'force', min: 0 }}
    y={main.axis}
    right={second.axis}
    {series}
    height={300}
    marks={hoverThrust && hoverThrust > 0 ? [{ label: 'Hover', x: hoverThrust }] : []}
  />
</Card>
