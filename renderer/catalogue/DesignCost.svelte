<!-- @component A design's shopping list and its total. A price typed here goes into the catalogue, for every design. -->
<script lang="ts">
  import { formatPrice, type PriceLine } from '../../src/core/catalogue/price.ts';
  import type { Design } from '../../src/core/vehicle/design.ts';
  import { countOf } from '../../src/core/words.ts';
  import { call } from '../shared/api.ts';
  import Field from '../shared/Field.svelte';
  import Loaded from '../shared/Loaded.svelte';
  import { query } from '../shared/query.svelte.ts';
  import { toastError } from '../shared/toasts.svelte.ts';
  import { catalogueChanged, edition } from './part-list.svelte.ts';

  const { design }: { design: Design } = $props();
  const cost = query('catalogue.priceDesign', () => ({ design, ...edition() }));

  function setPrice({ id }: PriceLine, price: number | null): void {
    if (id) call('catalogue.setPrice', { id, price }).then(catalogueChanged, toastError);
  }
</script>

<Loaded query={cost} height={60}>
  {#snippet children({ lines, total, unpriced })}
    <table class="data">
      <thead><tr><th>Part</th><th class="number each">Price of one</th></tr></thead>
      <tbody>
        {#each lines as line, index (index)}
          <tr>
            <td class="truncate" title={line.name}>{line.count} × {line.name}</td>
            <td class="number">
              {#if line.id}
                <Field
                  label="Price of {line.name}"
                  hideLabel
                  min={0}
                  max={1e9}
                  value={line.price}
                  onchange={(price) => setPrice(line, price)}
                  onclear={() => setPrice(line, null)}
                />
              {:else}{formatPrice(line.price)}{/if}
            </td>
          </tr>
        {/each}
        <tr>
          <th scope="row"><strong>Total</strong></th><td class="number"><strong>{formatPrice(total)}</strong></td>
        </tr>
      </tbody>
    </table>
    {#if unpriced > 0}
      <p class="small muted">
        {total === null
          ? 'Type your own prices, in any currency.'
          : `Without ${countOf(unpriced, 'item')} of no price.`}
      </p>
    {/if}
  {/snippet}
</Loaded>

<style>
  table {
    table-layout: fixed;
  }
  table.data :is(th, td) {
    padding: 3px 0;
  }
  table.data td:first-child {
    padding-right: 8px;
  }
  .each {
    width: 84px;
  }
</style>
