<!-- @component The catalogue's two panes: a list that fills the height, and beside it a panel on what is selected. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, list, detail }: { label: string; list: Snippet; detail: Snippet } = $props();
</script>

<div class="panes">
  <div class="list">{@render list()}</div>
  <!-- It scrolls, so the keyboard must be able to reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <aside aria-label={label} tabindex="0"><div class="stack">{@render detail()}</div></aside>
</div>

<style>
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(330px, 27%, 480px);
    gap: var(--gap);
    min-height: 200px;
  }
  .list,
  aside {
    position: relative;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
  }
  .list {
    overflow: hidden;
  }
  .list > :global(.empty) {
    position: absolute;
    inset: 60px 0 auto;
  }
  aside {
    padding: 12px 14px;
    overflow: hidden auto;
  }
</style>
