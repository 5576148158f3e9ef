<script lang="ts">
  import type { FlightReport, PerformanceReport } from '../../src/core/propulsion/performance/report.ts';
  import { FLIGHT_FIGURES, liftRange, type FlightFigure } from '../../src/core/propulsion/performance/wording.ts';
  import { SCORE_ROWS } from '../../src/core/report/score-rows.ts';
  import Card from '../shared/Card.svelte';
  import Field from '../shared/Field.svelte';
  import { formatNumber } from '../shared/format.ts';
  import Hint from '../shared/Hint.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Stat from '../shared/Stat.svelte';
  import type { TabProps } from '../shared/tab-props.ts';

  interface Props extends Pick<TabProps, 'design' | 'edit'> {
    report: PerformanceReport;
    flight: FlightReport;
  }
  const { report, flight, design, edit }: Props = $props();
  const { hoverTime, mixedTime, minimumTime, hoverPower, sparePayload, ceiling, ...moving } = FLIGHT_FIGURES;
  const setDragArea = (dragAreaM2?: number): void =>
    edit((draft) => (draft.operation = { ...draft.operation, dragAreaM2 }));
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
  <div class="stats">{@render stats([hoverTime, mixedTime, minimumTime, hoverPower, sparePayload, ceiling])}</div>
</Card>
<Card title="Thrust, speed and range">
  {#snippet actions()}
    <span class="small muted">
      {report.dragArea.estimated ? 'Drag area, assumed' : 'Drag area'}
      <Hint
        text="Drag coefficient times frontal area, taken to be the same from every side. Left empty, it is a rule of thumb from the mass. Every figure marked ≈ depends on it."
      />
    </span>
    <div class="drag">
      <Field
        label="Drag area"
        hideLabel
        quantity="area"
        min={0}
        max={100}
        value={design.operation?.dragAreaM2}
        fallback={report.dragArea.m2}
        onchange={setDragArea}
        onclear={setDragArea}
      />
    </div>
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
  .drag {
    width: 120px;
  }
</style>
