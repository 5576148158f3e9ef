<!-- @component The sound vehicle, each single failure and each group, one a row. -->
<script lang="ts">
  import type { CaseReport, FailureReport } from '../../../../src/core/authority/index.ts';
  import type { FailureFlights } from '../../../../src/core/simulation/index.ts';
  import { flownColumns } from '../../../../src/present/failures/flown.ts';
  import type { Selection } from './selection.svelte.ts';
  import VerdictBadge from './VerdictBadge.svelte';
  import { caseColumns, firmnessOf } from '../../../../src/present/failures/tables.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Table from '../../../shared/Table.svelte';

  const { report, flights, selection }: { report: FailureReport; flights?: FailureFlights; selection: Selection } =
    $props();

  type Row = CaseReport & { title: string; chosen: number[] };
  const rows: Row[] = $derived([
    { ...report.sound, title: 'None', chosen: [] },
    ...report.cases.map((entry, index) => ({ ...entry, title: `Rotor ${index + 1}`, chosen: [index + 1] })),
    ...report.groups.map((entry) => ({ ...entry, title: entry.name || 'Unnamed group', chosen: entry.rotors })),
  ]);
</script>

{#snippet stopped({ title, chosen }: Row)}
  <button type="button" class="link" onclick={() => (selection.failed = chosen)}>{title}</button>
{/snippet}
{#snippet verdict(row: Row)}
  <VerdictBadge verdict={row.verdict} /> <span class="small muted firmness">{firmnessOf(row)}</span>
{/snippet}

<Table
  label="Each failure"
  {rows}
  selected={({ chosen }) => selection.is(chosen)}
  columns={[
    { header: 'Stopped', cell: stopped },
    { header: 'Verdict', cell: verdict },
    ...(flights ? flownColumns(flights) : []),
    ...caseColumns(rows, preferences.units),
  ]}
/>

<style>
  .firmness {
    white-space: nowrap;
  }
  button {
    justify-content: start;
    min-width: 7ch;
    overflow-wrap: anywhere;
  }
</style>
