<!-- @component A running job's bar and its Cancel button. `fraction` runs from 0 to 1; without it the bar just moves. -->
<script lang="ts">
  const { text, fraction, oncancel }: { text: string; fraction?: number; oncancel(): void } = $props();
</script>

<div class="row" aria-busy="true">
  {#if fraction === undefined}<progress aria-label="Progress"></progress>{:else}<progress
      aria-label="Progress"
      value={fraction}
    ></progress>{/if}
  <span class="muted number" role="status">{text}</span>
  <button type="button" onclick={oncancel}>Cancel</button>
</div>

<style>
  progress {
    flex: 1;
    min-width: 80px;
  }
</style>
