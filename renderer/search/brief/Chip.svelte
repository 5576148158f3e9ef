<!-- @component Something that a brief lists, which a click removes. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  const { text, onremove }: { text: string; onremove(): void } = $props();
</script>

<button type="button" class="badge" aria-label="Remove {text}" onclick={onremove}>{text}<X /></button>

<style>
  .badge {
    min-height: 24px;
    margin: 4px 4px 0 0;
    border: 0;
    color: var(--text);
  }
</style>
