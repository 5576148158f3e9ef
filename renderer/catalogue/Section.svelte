<!-- @component A titled part of the panel beside the catalogue's table. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Hint from '../shared/Hint.svelte';

  const { title, help, children }: { title: string; help?: string; children: Snippet } = $props();
</script>

<section>
  <header>
    <h3>{title}</h3>
    {#if help}<Hint text={help} />{/if}
  </header>
  {@render children()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding-top: 10px;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  header {
    display: flex;
    align-items: center;
    gap: 4px;
  }
</style>
