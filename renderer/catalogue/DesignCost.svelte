<!-- @component A design's shopping list and its total. The price of a catalogue part holds for every design. -->
<script lang="ts">
  import { formatPrice, writePrice, type DesignPrice, type PriceLine } from '../../src/present/parts/price.ts';
  import { countOf } from '../../src/core/common/words.ts';
  import { call } from '../shared/api.ts';
  import Field from '../shared/Field.svelte';
  import Loaded from '../shared/Loaded.svelte';
  import type { Query } from '../shared/query.svelte.ts';
  import type { Edit } from '../shared/tab-props.ts';
  import { toastError } from '../shared/toasts.svelte.ts';
  import { catalogueChanged } from './part-list.svelte.ts';

  const { cost, edit }: { cost: Query<DesignPrice>; edit: Edit } = $props();

  function setPrice(line: PriceLine, price: number | null): void {
    // A price that the design was saved with would show again once the catalogue's is cleared.
    edit((draft) => writePrice(draft, line, line.inCatalogue ? null : price));
    if (line.inCatalogue && line.id)
      call('catalogue.setPrice', { id: line.id, price }).then(catalogueChanged, toastError);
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
              <Field
                label="Price of {line.name}"
                hideLabel
                min={0}
                max={1e9}
                value={line.price}
                onchange={(price) => setPrice(line, price)}
                onclear={() => setPrice(line, null)}
              />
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
          : `The total leaves out ${countOf(unpriced, 'item')} without a price.`}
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
