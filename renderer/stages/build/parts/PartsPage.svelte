<script lang="ts">
  import DesignCost from '../../../catalogue/DesignCost.svelte';
  import { edition } from '../../../catalogue/part-list.svelte.ts';
  import Card from '../../../shared/Card.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import type { PageProps } from '../../../shared/page-props.ts';
  import { shoppingList } from '../../../../src/present/parts/shopping-list.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Table from '../../../shared/Table.svelte';
  import MassBreakdown from './MassBreakdown.svelte';

  const { id, design, vehicle, edit }: PageProps = $props();
  const cost = query('catalogue.priceDesign', () => ({ design, ...edition() }));
  const others = $derived(
    shoppingList(vehicle, preferences.units).filter(
      ({ status, specification }) => specification && (status === 'stock' || status === 'unchosen'),
    ),
  );
</script>

<div class="columns" style:--column="480px">
  <MassBreakdown {vehicle} />
  <Card title="Parts" help="The price of a catalogue part holds for every design that uses it.">
    {#if cost.value?.lines.length === 0}
      <p class="empty">Ideal propulsors cannot be bought. Choose “Real parts” under Propulsion, on the left.</p>
    {:else}
      <DesignCost {cost} {edit} />
      {#if others.length > 0}
        <Table
          label="Also needed"
          rows={others}
          columns={[
            { header: 'Also needed', text: ({ count, item }) => (count > 1 ? `${count} × ${item}` : item) },
            { header: 'What to ask for', text: ({ specification }) => specification },
          ]}
        />
      {/if}
      <a class="small" href="#/editor/{id}/export/bom">Save the bill of materials</a>
    {/if}
  </Card>
</div>
