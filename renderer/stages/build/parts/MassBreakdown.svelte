<script lang="ts">
  import { armFrequencies } from '../../../../src/core/design/index.ts';
  import { FREQUENCY_MARGIN } from '../../../../src/core/structure/index.ts';
  import {
    GROUPS,
    massGroups,
    massRows,
    PROVENANCES,
    type MassRow,
  } from '../../../../src/present/design/mass-groups.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
  import Card from '../../../shared/Card.svelte';
  import { displayUnit, format, formatNumber, type Quantity } from '../../../shared/format.ts';
  import Table from '../../../shared/Table.svelte';

  const { vehicle }: { vehicle: Vehicle } = $props();
  const groups = $derived(massGroups(vehicle).filter(({ mass }) => mass > 0));
  const rows = $derived(massRows(vehicle));
  const heaviest = $derived(Math.max(...rows.map(({ mass }) => mass)));
  const arms = $derived(armFrequencies(vehicle));
  const colourOf = (group: MassRow['group']): string => `var(--series-${GROUPS.indexOf(group)})`;

  function inOneUnit(values: number[], quantity: Quantity): string {
    const { symbol, convert } = displayUnit(quantity, Math.max(...values.map(Math.abs)));
    return `${values.map((value) => formatNumber(Number(convert(value).toFixed(3)))).join(', ')} ${symbol}`;
  }
</script>

{#snippet bar({ mass, group, provenance }: MassRow)}
  {#if mass > 0}
    <span
      class="bar"
      class:estimated={provenance === 'estimated'}
      style:--colour={colourOf(group)}
      style:width="{(100 * mass) / heaviest}%"
    ></span>
  {/if}
{/snippet}

<Card
  title="Mass"
  help="A mass that you type counts as weighed. Type the frame's under “Mass and balance”, on the left, and a part's behind its pencil. Hatched bars are estimates."
>
  <div class="whole" aria-hidden="true">
    {#each groups as { name, mass } (name)}<span style:flex-grow={mass / vehicle.mass} style:background={colourOf(name)}
      ></span>{/each}
  </div>
  <ul class="legend small" aria-label="Shares of the mass">
    {#each groups as { name, mass } (name)}
      <li>
        <i style:background={colourOf(name)}></i>{name}
        <span class="muted">{Math.round((100 * mass) / vehicle.mass)} %</span>
      </li>
    {/each}
  </ul>
  <Table
    label="Mass"
    {rows}
    footer={['All-up', '', '', vehicle.mass]}
    columns={[
      { header: 'Spent on', text: ({ name }) => name },
      { header: '', cell: bar, width: '28%' },
      { header: 'Known from', text: ({ provenance }) => PROVENANCES[provenance] },
      {
        header: 'Mass',
        value: ({ mass, provenance }) => (provenance === 'estimated' ? `≈ ${format(mass, 'mass')}` : mass),
        quantity: 'mass',
      },
    ]}
  />
  <dl class="small muted">
    {#if arms?.rotorHz}
      <dt>
        Arms' first bending, and rotors in hover{Math.abs(arms.armHz / arms.rotorHz - 1) < FREQUENCY_MARGIN / 1.5
          ? ': too close'
          : ''}
      </dt>
      <dd class="number">{Math.round(arms.armHz)}, {Math.round(arms.rotorHz)} Hz</dd>
    {/if}
    <dt>Centre of mass: forward, right, down</dt>
    <dd class="number">{inOneUnit(vehicle.centreOfMass, 'offset')}</dd>
    <dt>Inertia: roll, pitch, yaw</dt>
    <dd class="number">
      {inOneUnit(
        vehicle.inertia_B.map((row, axis) => row[axis]),
        'inertia',
      )}
    </dd>
  </dl>
</Card>

<style>
  .bar {
    display: block;
    height: 8px;
    min-width: 2px;
    border-radius: 2px;
    background: var(--colour);
  }
  .bar.estimated {
    background: repeating-linear-gradient(135deg, var(--colour) 0 2px, transparent 2px 4px);
  }
  .whole {
    display: flex;
    gap: 2px;
    height: 22px;
    overflow: hidden;
    border-radius: 4px;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 14px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  i {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 2px;
  }
  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 3px 8px;
    margin-top: auto;
    padding: 8px 8px 0;
    border-top: 1px solid var(--line);
  }
  dd {
    text-align: right;
  }
</style>
