<script lang="ts">
  import { formatPrice } from '../../../src/present/parts/price.ts';
  import DesignCost from '../../catalogue/DesignCost.svelte';
  import { edition } from '../../catalogue/part-list.svelte.ts';
  import { query } from '../../shared/query.svelte.ts';
  import type { TabProps } from '../../shared/tab-props.ts';
  import Section from './Section.svelte';

  const { design, edit }: TabProps = $props();
  const cost = query('catalogue.priceDesign', () => ({ design, ...edition() }));
  const { total, unpriced } = $derived(cost.value ?? { total: null, unpriced: 0 });
</script>

{#if cost.value?.lines.length !== 0}
  <Section title="Cost" summary={total === null ? '' : `${unpriced > 0 ? 'from ' : ''}${formatPrice(total)}`} folded>
    <div class="wide"><DesignCost {cost} {edit} /></div>
  </Section>
{/if}
