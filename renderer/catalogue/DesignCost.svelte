<!-- @component A design's shopping list and its total. The price of a catalogue part holds for every design. -->
<script lang="ts">
  import { writePrice, type DesignPrice, type PriceLine } from '../../src/core/design/index.ts';
  import { formatPrice, leftOutOfTotal } from '../../src/present/parts/price.ts';
  import { call } from '../shared/api.ts';
  import Field from '../shared/Field.svelte';
  import Loaded from '../shared/Loaded.svelte';
  import type { Query } from '../shared/query.svelte.ts';
  import type { Edit } from '../shared/page-props.ts';
  import Table from '../shared/Table.svelte';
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

{#snippet priceField(line: PriceLine)}
  <Field
    label="Price of {line.name}"
    hideLabel
    min={0}
    max={1e9}
    value={line.price}
    onchange={(price) => setPrice(line, price)}
    onclear={() => setPrice(line, null)}
  />
{/snippet}

<Loaded query={cost} height={60}>
  {#snippet children({ lines, total, unpriced })}
    <Table
      label="Cost"
      fixed
      rows={lines}
      columns={[
        { header: 'Part', text: ({ count, name }) => `${count} × ${name}`, truncate: true },
        { header: 'Price of one', cell: priceField, controls: true, align: 'right', width: '104px' },
        { header: 'Sum', value: ({ count, price }) => formatPrice(price && price * count), width: '84px' },
      ]}
      footer={['Total', undefined, formatPrice(total)]}
    />
    {#if unpriced > 0}
      <p class="small muted">{total === null ? 'Type your own prices, in any currency.' : leftOutOfTotal(unpriced)}</p>
    {/if}
  {/snippet}
</Loaded>
