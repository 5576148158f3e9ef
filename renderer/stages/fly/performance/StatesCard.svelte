<script lang="ts">
  import type { PowertrainReport } from '../../../../src/core/flight/index.ts';
  import {
    hardestRotor,
    ROTOR_ROWS,
    stateColumns,
    stateText,
    VEHICLE_ROWS,
    type StateRow,
  } from '../../../../src/present/performance/operating-points.ts';
  import Card from '../../../shared/Card.svelte';
  import { format } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Select from '../../../shared/Select.svelte';
  import Table from '../../../shared/Table.svelte';

  const { powertrain }: { powertrain: PowertrainReport } = $props();
  let chosen = $state<number | null>(null);

  const states = $derived(stateColumns(powertrain));
  const indices = $derived([...powertrain.fullThrottle.full.rotors.keys()]);
  const hardest = $derived(hardestRotor(powertrain));
  const rotor = $derived(chosen !== null && chosen < indices.length ? chosen : hardest);
  const textsOf = (row: StateRow, index: number): string[] =>
    states.map(({ state }) => stateText(row, state, index, preferences.units));
  const allAlike = $derived(
    new Set(indices.map((index) => ROTOR_ROWS.flatMap((row) => textsOf(row, index)).join())).size === 1,
  );
</script>

{#snippet name({ label, help }: StateRow)}
  <span style:white-space="nowrap">
    {label}{#if help}&nbsp;<Hint text={help} />{/if}
  </span>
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
  <Table
    label="Operating points"
    groups={[
      { title: allAlike ? 'Each rotor' : `Rotor ${rotor + 1}`, rows: ROTOR_ROWS },
      { title: 'Whole vehicle', rows: VEHICLE_ROWS },
    ]}
    columns={[
      { header: '', cell: name },
      ...states.map(({ over, header, state }) => ({
        over,
        header,
        value: (row: StateRow) => stateText(row, state, rotor, preferences.units),
      })),
    ]}
  />
</Card>
