<!-- @component A label above a control. The snippet gets the id that the control must carry. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Hint from './Hint.svelte';

  interface Props {
    label: string;
    help?: string;
    hideLabel?: boolean;
    wide?: boolean;
    children: Snippet<[id: string]>;
  }
  const { label, help, hideLabel = false, wide = false, children }: Props = $props();
  const id = $props.id();
</script>

<div class="labelled" class:wide>
  <div class="caption small muted" class:visually-hidden={hideLabel}>
    <label for={id} class="truncate" title={label}>{label}</label>
    {#if help && !hideLabel}<Hint text={help} />{/if}
  </div>
  {@render children(id)}
</div>

<style>
  .labelled {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 2px;
    min-width: 0;
  }
  .caption {
    display: flex;
    align-items: center;
    gap: 3px;
  }
</style>
