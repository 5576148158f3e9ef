<!-- @component Shows a query's value, its error, or that it is on its way. An outdated value fades while it waits. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Notice from './Notice.svelte';
  import type { Query } from './query.svelte.ts';

  const { query, height = 120, children }: { query: Query<T>; height?: number; children: Snippet<[T]> } = $props();
</script>

{#if query.error}
  <Notice tone="bad" alert>{query.error}</Notice>
{:else if query.value !== undefined}
  <div class="stack value" aria-busy={query.loading}>{@render children(query.value)}</div>
{:else if query.loading}
  <div class="waiting muted" style:min-height="{height}px" role="status" aria-busy="true">Working…</div>
{/if}

<style>
  .value {
    flex: 1 0 auto;
  }
  .value[aria-busy='true'] {
    opacity: 0.55;
    transition: opacity 0.2s 0.3s;
  }
  .waiting {
    display: grid;
    place-items: center;
  }
</style>
