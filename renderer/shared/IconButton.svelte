<!-- @component A button that shows only an icon. `label` names it for screen readers, and on hover. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const { icon: Icon, label, ...attributes }: { icon: Component; label: string } & HTMLButtonAttributes = $props();
</script>

<button type="button" class="quiet icon" aria-label={label} title={label} {...attributes}><Icon /></button>
