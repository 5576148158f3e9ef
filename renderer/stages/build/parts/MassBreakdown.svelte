<script lang="ts">
  import { massGroups } from '../../../../src/present/design/mass-groups.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/vehicle.ts';
  import Card from '../../../shared/Card.svelte';
  import { displayUnit, format, formatNumber, type Quantity } from '../../../shared/format.ts';

  const { vehicle }: { vehicle: Vehicle } = $props();
  const groups = $derived(massGroups(vehicle));
  const heaviest = $derived(Math.max(...groups.map(({ mass }) => mass)));

  function inOneUnit(values: number[], quantity: Quantity): string {
    const { symbol, convert } = displayUnit(quantity, Math.max(...values.map(Math.abs)));
    return `${values.map((value) => formatNumber(Number(convert(value).toFixed(3)))).join(', ')} ${symbol}`;
  }
</script>

<Card title="Mass" help="≈ marks a mass that is estimated, wholly or in part.">
  <div class="rows">
    {#each groups as { name, mass, estimated } (name)}
      <span>{name}</span>
      <span><span class="bar" style:width="{(100 * mass) / heaviest}%"></span></span>
      <span class="number">{estimated ? '≈ ' : ''}{format(mass, 'mass')}</span>
    {/each}
  </div>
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
  .rows {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 3px 10px;
  }
  .bar {
    display: block;
    height: 8px;
    min-width: 2px;
    border-radius: 2px;
    background: var(--line-strong);
  }
  .number {
    text-align: right;
  }
  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 3px 8px;
    margin-top: auto;
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
  dd {
    text-align: right;
  }
</style>
