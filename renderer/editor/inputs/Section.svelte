<!-- @component One folding group of inputs. `summary` stands at the right of its title. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { untrack, type Snippet } from 'svelte';

  interface Props {
    title: string;
    summary?: string;
    folded?: boolean;
    children: Snippet;
  }
  const { title, summary, folded = false, children }: Props = $props();
  let open = $state(untrack(() => !folded));
</script>

<details bind:open aria-label={title}>
  <summary>
    <ChevronRight /><strong class="truncate">{title}</strong><span class="small muted number">{summary}</span>
  </summary>
  {#if open}<div class="fields">{@render children()}</div>{/if}
</details>

<style>
  details {
    border-bottom: 1px solid var(--line);
  }
  summary {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 34px;
    padding: 0 14px 0 9px;
    outline-offset: -2px;
  }
  summary > :global(svg) {
    color: var(--muted);
  }
  [open] > summary > :global(svg) {
    rotate: 90deg;
  }
  span {
    margin-left: auto;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: 7px 8px;
    padding: 0 14px 12px;
  }
</style>
