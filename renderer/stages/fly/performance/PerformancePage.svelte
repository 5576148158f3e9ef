<script lang="ts">
  import { performanceVerdict } from '../../../../src/present/performance/flight-figures.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Warnings from '../../../shared/Warnings.svelte';
  import EvidenceCard from './EvidenceCard.svelte';
  import FlightCards from './FlightCards.svelte';
  import FlightCharts from './FlightCharts.svelte';
  import MotorCurves from './MotorCurves.svelte';
  import StatesCard from './StatesCard.svelte';

  const { design, colour, edit }: DesignProps = $props();
  const performance = query('performance.report', () => ({ design }));
</script>

<Loaded query={performance} height={320}>
  {#snippet children(report)}
    {@const { powertrain, flight, warnings } = report}
    {@const severities = warnings.map(({ severity }) => severity)}
    <Notice tone={severities.includes('danger') ? 'bad' : severities.includes('caution') ? 'warn' : 'good'}>
      <strong>{performanceVerdict(report)}</strong>
    </Notice>
    <Warnings {warnings} />
    {#if powertrain}
      {#if flight}<FlightCards {report} {flight} {design} {edit} />{/if}
      <div class="columns" style:--column="520px">
        <StatesCard {powertrain} />
        <div class="beside">
          <MotorCurves {powertrain} {colour} />
          <EvidenceCard {powertrain} {design} {edit} />
        </div>
      </div>
      {#if flight}<FlightCharts {flight} capacityAh={powertrain.battery.capacityAh} {colour} />{/if}
    {/if}
  {/snippet}
</Loaded>

<style>
  .beside {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr);
    gap: var(--gap);
  }
</style>
