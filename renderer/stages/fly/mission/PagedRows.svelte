<!-- @component Thousands of rows, a page at a time. `children` gets a page, and the index of its first row. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import { range } from '../../../../src/core/math/index.ts';
  import Select from '../../../shared/Select.svelte';

  interface Props {
    rows: readonly Row[];
    /** Of the rows, in the plural. */
    name: string;
    /** A row to turn to. */
    shown?: number | null;
    children: Snippet<[rows: readonly Row[], first: number]>;
  }
  const { rows, name, shown, children }: Props = $props();
  const PAGE = 50;
  let page = $derived(Math.floor((shown ?? 0) / PAGE));
  const pages = $derived(Math.max(1, Math.ceil(rows.length / PAGE)));
  const first = $derived(PAGE * Math.min(page, pages - 1));
</script>

{@render children(rows.slice(first, first + PAGE), first)}
{#if pages > 1}
  <div class="row">
    <Select
      label="{name} shown"
      hideLabel
      value={first / PAGE}
      choices={range(pages).map((id) => ({
        id,
        name: `${name} ${PAGE * id + 1} to ${Math.min(rows.length, PAGE * (id + 1))}`,
      }))}
      onchange={(id) => (page = id)}
    />
  </div>
{/if}
