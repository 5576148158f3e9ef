<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { seriesColour } from '../shared/colours.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import { removeFromCompare } from '../shared/navigation.svelte.ts';

  const { designs }: { designs: ComparedDesign[] } = $props();
</script>

{#each designs as { id, name, colour } (id)}
  <span class="chip">
    <span class="swatch" style:background={seriesColour(colour)}></span>
    <span class="truncate" title={name}>{name}</span>
    <button type="button" class="quiet icon" aria-label="Remove {name}" onclick={() => removeFromCompare(id)}>
      <X />
    </button>
  </span>
{/each}

<style>
  .chip {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 220px;
    padding-left: 9px;
    border-radius: var(--radius);
    background: var(--hover);
  }
  button {
    width: 24px;
    margin-left: -4px;
  }
</style>
