<script lang="ts">
  import { DEFAULT_RESERVE } from '../../../../src/core/propulsion/battery.ts';
  import type { FlightReport, PerformanceReport } from '../../../../src/core/flight/performance/report.ts';
  import { FLIGHT_FIGURES, liftRange, type FlightFigure } from '../../../../src/present/performance/wording.ts';
  import { SCORE_ROWS } from '../../../../src/present/design/score-rows.ts';
  import Card from '../../../shared/Card.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import type { TabProps } from '../../../shared/tab-props.ts';
  import OperationField from './OperationField.svelte';

  interface Props extends Pick<TabProps, 'design' | 'edit'> {
    report: PerformanceReport;
    flight: FlightReport;
  }
  const { report, flight, design, edit }: Props = $props();
  const { hoverTime, mixedTime, minimumTime, hoverPower, sparePayload, ceiling, ...moving } = FLIGHT_FIGURES;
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

<Card title="Endurance and lift">
  {#snippet actions()}
    <OperationField
      {design}
      {edit}
      key="reserveFraction"
      label="Reserve"
      quantity="percent"
      max={0.9}
      fallback={DEFAULT_RESERVE}
      help="Every flight here ends with this share of the pack's charge left."
    />
    <OperationField
      {design}
      {edit}
      key="accessoryPowerW"
      label="Accessories"
      quantity="power"
      max={1e5}
      fallback={0}
      help="The power of all but the motors. A flight controller with its radios takes about 5 W, and a gimbal or a computer 10 to 30 W more."
    />
  {/snippet}
  <div class="stats">{@render stats([hoverTime, mixedTime, minimumTime, hoverPower, sparePayload, ceiling])}</div>
</Card>
<Card title="Thrust, speed and range">
  {#snippet actions()}
    <OperationField
      {design}
      {edit}
      key="dragAreaM2"
      label="Drag area"
      quantity="area"
      max={100}
      fallback={report.dragArea.m2}
      help="Drag coefficient times frontal area, taken to be the same from every side. Left empty, it is a rule of thumb from the mass. The figures marked ≈ below depend on it."
    />
  {/snippet}
  <div class="stats">
    <Stat
      label={SCORE_ROWS.thrustToWeight.label}
      help={SCORE_ROWS.thrustToWeight.help}
      value={formatNumber(report.thrustToWeight)}
      detail={liftRange(flight)}
    />
    {@render stats(Object.values(moving))}
  </div>
</Card>

<style>
  .stats {
    grid-template-columns: repeat(6, minmax(0, 1fr));
    column-gap: 8px;
  }
</style>
