<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../shared/IconButton.svelte';
  import { dismiss, toasts } from '../shared/toasts.svelte.ts';
  import ToneIcon from '../shared/ToneIcon.svelte';

  /** Entering the top layer anew puts each message above any dialog that has opened since. */
  function raise(region: HTMLElement): void {
    void toasts.length;
    region.togglePopover(false);
    region.togglePopover(true);
  }
</script>

<div class="toasts" role="log" aria-label="Messages" popover="manual" {@attach raise}>
  {#each toasts as { id, message, isError, action } (id)}
    <div class="toast" data-tone={isError ? 'bad' : 'good'} role={isError ? 'alert' : undefined}>
      <ToneIcon tone={isError ? 'bad' : 'good'} />
      <span>{message}</span>
      {#if action}
        <button
          type="button"
          onclick={() => {
            action.run();
            dismiss(id);
          }}
        >
          {action.label}
        </button>
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={() => dismiss(id)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    inset: auto 16px 16px auto;
    display: flex;
    flex-direction: column;
    align-items: flex-end;
    gap: 8px;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
    pointer-events: none;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: 8px;
    max-width: 520px;
    padding: 6px 6px 6px 12px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  .toast > :global(svg) {
    color: var(--tone);
  }
</style>
