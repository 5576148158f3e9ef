<!-- @component What one saved flight shows of the design that is being edited. -->
<script lang="ts">
  import { wheelbaseOf } from '../../../../src/core/logs/index.ts';
  import { logSource, stretchColumns } from '../../../../src/present/logs/wording.ts';
  import type { FlightEntry } from '../../../../src/service/logs/commands.ts';
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import type { PageProps } from '../../../shared/page-props.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { query } from '../../../shared/query.svelte.ts';
  import Table from '../../../shared/Table.svelte';
  import CheckResult from '../../autopilot/check/CheckResult.svelte';
  import AsFlown from './AsFlown.svelte';
  import FlightCharts from './FlightCharts.svelte';
  import FlightSummary from './FlightSummary.svelte';
  import MotorShares from './MotorShares.svelte';

  const { flight, design, vehicle, colour }: PageProps & { flight: FlightEntry } = $props();
  const saved = query('flights.get', () => ({ id: flight.id }));
  const shown = query('flights.report', () => ({ id: flight.id, design }));
  const check = query('flights.check', () => ({ id: flight.id, design }));
  const drawn = $derived({
    massKg: vehicle.mass,
    wheelbaseM: wheelbaseOf(design.rotors.map(({ positionM }) => positionM)),
  });
</script>

<Loaded query={shown} height={300}>
  {#snippet children(report)}
    <div class="stack">
      <Card title="What the flight shows">
        {#snippet actions()}<span class="small muted">{logSource(report)}</span>{/snippet}
        <FlightSummary {report} most={5} />
      </Card>
      {#if report.balance}<MotorShares balance={report.balance} {vehicle} {colour} />{/if}
      {#if saved.value}<FlightCharts series={saved.value.log.series} {report} />{/if}
      {#if report.stretches.length > 0}
        <Card title="Steady stretches" help="Three seconds or more in which it neither sped up nor turned.">
          <Table
            label="Steady stretches"
            maxHeight="260px"
            rows={report.stretches}
            columns={stretchColumns(report, preferences.units)}
          />
        </Card>
      {/if}
      <div class="columns">
        {#if saved.value?.log.motorCount}
          <Card
            title="As flown, would it survive a motor failure?"
            help="From the log alone: its layout, and the thrust and balance that its hover shows."
          >
            <AsFlown log={saved.value.log} name={flight.name} fallback={drawn} />
          </Card>
        {/if}
        {#if check.value || check.error}
          <Card title="The log's parameters against this design">
            <Loaded query={check} height={60}>
              {#snippet children(result)}{#if result}<CheckResult {result} most={3} />{/if}{/snippet}
            </Loaded>
          </Card>
        {/if}
      </div>
    </div>
  {/snippet}
</Loaded>
