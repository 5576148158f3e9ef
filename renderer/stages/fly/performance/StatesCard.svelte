<script lang="ts">
  import type { PowertrainReport } from '../../../../src/core/flight/performance/report.ts';
  import {
    hardestRotor,
    ROTOR_ROWS,
    stateColumns,
    stateText,
    VEHICLE_ROWS,
    type StateRow,
  } from '../../../../src/present/performance/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import { format } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Select from '../../../shared/Select.svelte';

  const { powertrain }: { powertrain: PowertrainReport } = $props();
  let chosen = $state<number | null>(null);

  const states = $derived(stateColumns(powertrain));
  const indices = $derived([...powertrain.fullThrottle.full.rotors.keys()]);
  const hardest = $derived(hardestRotor(powertrain));
  const rotor = $derived(chosen !== null && chosen < indices.length ? chosen : hardest);
  const textsOf = (row: StateRow, index: number): string[] =>
    states.map((state) => stateText(row, state, index, preferences.units));
  const allAlike = $derived(
    new Set(indices.map((index) => ROTOR_ROWS.flatMap((row) => textsOf(row, index)).join())).size === 1,
  );
  const left = $derived(`${Math.round(100 * powertrain.battery.reserveFraction)} % left`);
</script>

{#snippet group(title: string, rows: StateRow[])}
  <tbody>
    <tr><th class="group" scope="rowgroup" colspan="5">{title}</th></tr>
    {#each rows as row (row.label)}
      <tr>
        <th scope="row">
          {row.label}
          {#if row.help}<Hint text={row.help} />{/if}
        </th>
        {#each textsOf(row, rotor) as text, column (column)}<td class="number" class:long={text.length > 11}>
            {text.replace(/(?<= in) | (?=s$)/g, '\u00a0')}
          </td>{/each}
      </tr>
    {/each}
  </tbody>
{/snippet}

<Card
  title="Operating points"
  help="In still air, on a full pack and on one at its reserve of {format(
    powertrain.battery.reserveFraction,
    'percent',
    2,
  )}. A dash means that the pack cannot hold that hover."
>
  {#snippet actions()}
    {#if !allAlike}
      <Select
        label="Rotor shown"
        hideLabel
        value={rotor}
        choices={indices.map((id) => ({ id, name: `Rotor ${id + 1}${id === hardest ? ', hardest worked' : ''}` }))}
        onchange={(index) => (chosen = index)}
      />
    {/if}
  {/snippet}
  <table class="data">
    <thead>
      <tr>
        <td rowspan="2"></td>
        <th class="regime" scope="colgroup" colspan="2">Hover</th>
        <th class="regime" scope="colgroup" colspan="2">Full throttle</th>
      </tr>
      <tr>
        {#each ['Full pack', left, 'Full pack', left] as heading, column (column)}
          <th class="number" scope="col">{heading}</th>
        {/each}
      </tr>
    </thead>
    {@render group(allAlike ? 'Each rotor' : `Rotor ${rotor + 1}`, ROTOR_ROWS)}
    {@render group('Whole vehicle', VEHICLE_ROWS)}
  </table>
</Card>

<style>
  th,
  td {
    white-space: nowrap;
  }
  table.data thead th.regime {
    border-bottom-color: var(--line);
    border-left: 12px solid var(--surface);
    text-align: center;
    color: var(--text);
    font-weight: 600;
  }
  td.number {
    width: 17%;
  }
  /* The time to overheat would push the last column out of the card. */
  table.data td.number.long {
    white-space: normal;
  }
  table.data thead td {
    border-bottom-color: var(--line-strong);
  }
  table.data th.group {
    padding-top: 10px;
    font-weight: 600;
  }
</style>
