<!-- @component A verdict is never shown for a mission that has since changed. Its place is kept, so the page holds still. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { Query } from '../../../shared/query.svelte.ts';

  const { query, children }: { query: Query<T>; children: Snippet<[T]> } = $props();
  let height = $state(0);
</script>

{#if query.loading}
  <div aria-busy="true" style:min-height="{height}px"><Notice>Checking the mission…</Notice></div>
{:else if query.error}
  <Notice tone="bad" alert>{query.error}</Notice>
{:else if query.value !== undefined}
  <div class="stack" bind:offsetHeight={height}>{@render children(query.value)}</div>
{/if}
