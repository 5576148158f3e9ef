<script lang="ts">
  import { massGroups, type MassGroup } from '../../../../src/present/design/mass-groups.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
  import Card from '../../../shared/Card.svelte';
  import { displayUnit, format, formatNumber, type Quantity } from '../../../shared/format.ts';
  import Table from '../../../shared/Table.svelte';

  const { vehicle }: { vehicle: Vehicle } = $props();
  const groups = $derived(massGroups(vehicle));
  const heaviest = $derived(Math.max(...groups.map(({ mass }) => mass)));

  function inOneUnit(values: number[], quantity: Quantity): string {
    const { symbol, convert } = displayUnit(quantity, Math.max(...values.map(Math.abs)));
    return `${values.map((value) => formatNumber(Number(convert(value).toFixed(3)))).join(', ')} ${symbol}`;
  }
</script>

{#snippet bar({ mass }: MassGroup)}<span class="bar" style:width="{(100 * mass) / heaviest}%"></span>{/snippet}

<Card
  title="Mass"
  help="≈ marks a mass that is estimated, wholly or in part. Type your own under “Mass and balance”, on the left."
>
  <Table
    label="Mass"
    rows={groups}
    footer={['All-up', '', undefined, vehicle.mass]}
    columns={[
      { header: 'Spent on', text: ({ name }) => name },
      { header: '', cell: bar, width: '35%' },
      { header: 'Share', value: ({ mass }) => mass / vehicle.mass, quantity: 'percent', digits: 2 },
      {
        header: 'Mass',
        value: ({ mass, estimated }) => (estimated ? `≈ ${format(mass, 'mass')}` : mass),
        quantity: 'mass',
      },
    ]}
  />
  <dl class="small muted">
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
    background: var(--line-strong);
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
