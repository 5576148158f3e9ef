<!-- @component A sentence or two that stands out: a verdict, an error, an assumption. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './colours.ts';
  import ToneIcon from './ToneIcon.svelte';

  const { tone = 'info', alert = false, children }: { tone?: Tone; alert?: boolean; children: Snippet } = $props();
</script>

<div class="notice" data-tone={tone} role={alert ? 'alert' : undefined}>
  <ToneIcon {tone} />
  <div class="text">{@render children()}</div>
</div>

<style>
  .notice {
    display: flex;
    gap: 8px;
    padding: 7px 10px;
    border-radius: var(--radius);
    background: var(--tone-tint);
  }
  .notice > :global(svg) {
    margin-top: 2px;
    color: var(--tone);
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
