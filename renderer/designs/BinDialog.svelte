<script lang="ts">
  import { countOf } from '../../src/core/common/index.ts';
  import type { DesignEntry } from '../../src/service/designs/commands.ts';
  import Dialog from '../shared/Dialog.svelte';

  interface Props {
    entries: DesignEntry[];
    onrestore(id: number): void;
    onempty(): void;
    onclose(): void;
  }
  const { entries, onrestore, onempty, onclose }: Props = $props();
</script>

<Dialog title="Deleted designs" width={440} {onclose}>
  {#each entries as { id, name } (id)}
    <div class="row">
      <span class="truncate spacer">{name}</span>
      <button type="button" aria-label="Put back {name}" onclick={() => onrestore(id)}>Put back</button>
    </div>
  {:else}
    <p class="muted">The bin is empty.</p>
  {/each}
  {#snippet actions()}
    <button type="button" class="danger" disabled={entries.length === 0} onclick={onempty}>
      Delete {countOf(entries.length, 'design')} for good
    </button>
  {/snippet}
</Dialog>
