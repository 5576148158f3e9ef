<script lang="ts">
  import { massGroups } from '../../src/core/report/mass-groups.ts';
  import type { Vehicle } from '../../src/core/vehicle/vehicle.ts';
  import Card from '../shared/Card.svelte';
  import { format } from '../shared/format.ts';

  const { vehicle }: { vehicle: Vehicle } = $props();
  const groups = $derived(massGroups(vehicle));
  const heaviest = $derived(Math.max(...groups.map(({ mass }) => mass)));
</script>

<Card title="Mass" help="≈ marks a mass that is estimated, wholly or in part.">
  <div class="rows">
    {#each groups as { name, mass, estimated } (name)}
      <span>{name}</span>
      <span><span class="bar" style:width="{(100 * mass) / heaviest}%"></span></span>
      <span class="number">{estimated ? '≈ ' : ''}{format(mass, 'mass')}</span>
    {/each}
  </div>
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
</style>
