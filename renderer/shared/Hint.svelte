<!-- @component A short explanation behind a small "i", shown on hover, focus or click. -->
<script lang="ts">
  import Info from '@lucide/svelte/icons/info';

  const { text }: { text: string } = $props();
  const MARGIN = 8;
  let anchor = $state<DOMRect | null>(null);

  const show = (event: Event): void => void (anchor = (event.currentTarget as HTMLElement).getBoundingClientRect());
  const hide = (): void => void (anchor = null);

  function place(tip: HTMLElement): void {
    if (!anchor) return;
    tip.showPopover();
    const { width, height } = tip.getBoundingClientRect();
    const fitsBelow = anchor.bottom + height + 2 * MARGIN < innerHeight;
    tip.style.left = `${Math.max(MARGIN, Math.min(anchor.left - 20, innerWidth - width - MARGIN))}px`;
    tip.style.top = `${fitsBelow ? anchor.bottom + 6 : anchor.top - height - 6}px`;
  }
</script>

<button
  type="button"
  aria-label="Explain"
  {...{ 'aria-description': text }}
  onpointerenter={show}
  onfocus={show}
  onclick={show}
  onpointerleave={hide}
  onblur={() => queueMicrotask(hide)}
  onkeydown={(event) => event.key === 'Escape' && hide()}
>
  <Info />
</button>
{#if anchor}<span role="tooltip" popover="manual" {@attach place}>{text}</span>{/if}

<style>
  button {
    flex: none;
    min-height: 0;
    padding: 1px;
    border: 0;
    background: none;
    color: var(--muted);
    vertical-align: -2px;
    cursor: help;
  }
  button :global(svg.lucide) {
    width: 12px;
    height: 12px;
    opacity: 0.75;
  }
  span {
    inset: auto;
    width: max-content;
    max-width: 320px;
    margin: 0;
    padding: 8px 10px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    font: 12.5px/1.45 var(--font);
    letter-spacing: 0;
    text-align: left;
    text-transform: none;
    white-space: normal;
    pointer-events: none;
  }
</style>
