<!-- @component A short piece of a curve, as its key. -->
<script lang="ts">
  const { ink, dash }: { ink: string; dash: number[] } = $props();
</script>

<svg width="22" height="8" aria-hidden="true">
  <line x1="0" y1="4" x2="22" y2="4" stroke={ink} stroke-width="2.5" stroke-dasharray={dash.join(' ')} />
</svg>

<style>
  svg {
    flex: none;
  }
</style>
