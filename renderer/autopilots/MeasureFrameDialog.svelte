<script lang="ts">
  import Dialog from '../shared/Dialog.svelte';
  import type { TabProps } from '../shared/tab-props.ts';

  const { design, onclose }: TabProps & { onclose(): void } = $props();
</script>

<Dialog title="Measure my frame" {onclose}>{design.name}</Dialog>
