<script lang="ts">
  import { DEFAULT_RESERVE } from '../../../../src/core/propulsion/index.ts';
  import { usualLeanLimit, type FlightReport, type PerformanceReport } from '../../../../src/core/flight/index.ts';
  import { FLIGHT_FIGURES, liftRange, type FlightFigure } from '../../../../src/present/performance/flight-figures.ts';
  import { METRICS } from '../../../../src/core/design/index.ts';
  import { METRIC_WORDING } from '../../../../src/present/design/metrics.ts';
  import Card from '../../../shared/Card.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import Field from '../../../shared/Field.svelte';
  import Hint from '../../../shared/Hint.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';

  interface Props extends Pick<DesignProps, 'design' | 'edit'> {
    report: PerformanceReport;
    flight: FlightReport;
  }
  const { report, flight, design, edit }: Props = $props();
  const { hoverTime, mixedTime, minimumTime, hoverPower, sparePayload, rotorOutPayload, ceiling, ...moving } =
    FLIGHT_FIGURES;
  const settings = $derived({
    reserveFraction: {
      label: 'Reserve',
      quantity: 'percent',
      max: 0.9,
      fallback: DEFAULT_RESERVE,
      help: "Every flight here ends with this share of the pack's charge left.",
    },
    accessoryPowerW: {
      label: 'Accessories',
      quantity: 'power',
      max: 1e5,
      fallback: 0,
      help: 'The power of all but the motors. A flight controller with its radios takes about 5 W, and a gimbal or a computer 10 to 30 W more.',
    },
    dragAreaM2: {
      label: 'Drag area',
      quantity: 'area',
      max: 100,
      fallback: report.dragArea.m2,
      help: 'Drag coefficient times frontal area of the airframe, without the rotors’ own drag. A figure that you type holds from every side. Left empty, it comes from the mass, and is half as large again from above.',
    },
    maxTiltRad: {
      label: 'Lean limit',
      quantity: 'angle',
      min: 0.01,
      max: Math.PI / 2,
      fallback: usualLeanLimit(design),
      help: 'The most that the autopilot leans. It limits the top speed, missions and the simulator alike. Left empty, it is the firmware’s default. Camera drones use 25 to 35°; for a racer flown by hand, set 80°.',
    },
  } as const);
</script>

{#snippet stats(figures: FlightFigure[])}
  {#each figures as { label, help, text, detail, rough } (label)}
    <Stat
      {label}
      {help}
      value={text(flight, preferences.units)}
      detail={detail?.(flight, preferences.units)}
      estimate={rough}
    />
  {/each}
{/snippet}

<!-- Compact enough for a card's title bar. -->
{#snippet setting(key: keyof typeof settings)}
  {@const { help, ...field } = settings[key]}
  {@const value = design.operation?.[key]}
  {@const set = (changed?: number) => edit((draft) => (draft.operation = { ...draft.operation, [key]: changed }))}
  <span class="setting small muted">{field.label}{value === undefined ? ', assumed' : ''} <Hint text={help} /></span>
  <div class="field"><Field min={0} {...field} hideLabel {value} onchange={set} onclear={set} /></div>
{/snippet}

<Card title="Endurance and lift">
  {#snippet actions()}{@render setting('reserveFraction')}{@render setting('accessoryPowerW')}{/snippet}
  <div class="stats">
    {@render stats([hoverTime, mixedTime, minimumTime, hoverPower, sparePayload, rotorOutPayload, ceiling])}
  </div>
</Card>
<Card title="Thrust, speed and range">
  {#snippet actions()}{@render setting('maxTiltRad')}{@render setting('dragAreaM2')}{/snippet}
  <div class="stats">
    <Stat
      label={METRICS.thrustToWeight.name}
      help={METRIC_WORDING.thrustToWeight.help}
      value={formatNumber(report.thrustToWeight)}
      detail={liftRange(flight)}
    />
    {@render stats(Object.values(moving))}
  </div>
</Card>

<style>
  .stats {
    grid-template-columns: repeat(7, minmax(0, 1fr));
    column-gap: 8px;
  }
  .field {
    width: 104px;
  }
  .setting:not(:first-child) {
    margin-left: 8px;
  }
</style>
