<script lang="ts">
  import Dialog from '../shared/Dialog.svelte';

  const { files, onclose }: { files: File[]; onclose(): void } = $props();
</script>

<Dialog title="Import" {onclose}>{files.length}</Dialog>
