<!-- @component A titled panel. `wide` spans a `.columns` grid; `actions` sit at the right of the title. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Hint from './Hint.svelte';

  interface Props {
    title?: string;
    help?: string;
    wide?: boolean;
    actions?: Snippet;
    children: Snippet;
  }
  const { title, help, wide = false, actions, children }: Props = $props();
</script>

<section class="surface" class:wide aria-label={title}>
  {#if title}
    <header>
      <h2>{title}</h2>
      {#if help}<Hint text={help} />{/if}
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </header>
  {/if}
  {@render children()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 10px;
    min-width: 0;
    padding: 12px 14px 14px;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    min-height: 22px;
  }
  .row {
    margin-left: auto;
  }
</style>
