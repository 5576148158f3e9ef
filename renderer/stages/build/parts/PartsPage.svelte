<script lang="ts">
  import DesignCost from '../../../catalogue/DesignCost.svelte';
  import { edition } from '../../../catalogue/part-list.svelte.ts';
  import Card from '../../../shared/Card.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import type { PageProps } from '../../../shared/page-props.ts';
  import MassBreakdown from './MassBreakdown.svelte';

  const { id, design, vehicle, edit }: PageProps = $props();
  const cost = query('catalogue.priceDesign', () => ({ design, ...edition() }));
</script>

<div class="columns" style:--column="480px">
  <MassBreakdown {vehicle} />
  <Card title="Parts" help="The price of a catalogue part holds for every design that uses it.">
    {#if cost.value?.lines.length === 0}
      <p class="empty">Ideal propulsors cannot be bought. Choose “Real parts” under Propulsion, on the left.</p>
    {:else}
      <DesignCost {cost} {edit} />
      <a class="small" href="#/editor/{id}/export/bom">Save the bill of materials</a>
    {/if}
  </Card>
</div>
