<!-- @component A modal dialog, open for as long as it is mounted. `actions` are its buttons, the main one last. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    width?: number;
    onclose(): void;
    actions?: Snippet;
    children: Snippet;
  }
  const { title, width = 560, onclose, actions, children }: Props = $props();
  const id = $props.id();

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }
</script>

<dialog aria-labelledby={id} style:width="{width}px" {onclose} {@attach open}>
  <h2 {id}>{title}</h2>
  <div class="body stack">{@render children()}</div>
  {#if actions}<footer class="row">{@render actions()}</footer>{/if}
  <IconButton icon={X} label="Close" onclick={onclose} />
</dialog>

<style>
  dialog {
    flex-direction: column;
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--line-strong);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: #0b0e1273;
  }
  h2 {
    padding: 14px 48px 8px 16px;
    font-size: 15px;
    overflow-wrap: anywhere;
  }
  .body {
    position: relative;
    padding: 4px 16px 16px;
    overflow: auto;
  }
  .body > :global(*) {
    flex-shrink: 0;
  }
  footer {
    justify-content: flex-end;
    padding: 10px 16px;
    border-top: 1px solid var(--line);
  }
  dialog > :global(button) {
    position: absolute;
    top: 10px;
    right: 10px;
  }
</style>
