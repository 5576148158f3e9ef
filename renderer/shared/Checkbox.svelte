<script lang="ts">
  import type { Captioned } from './fields.ts';
  import Hint from './Hint.svelte';

  interface Props extends Captioned {
    checked: boolean;
    onchange(checked: boolean): void;
  }
  const { label, checked, onchange, help, wide = false, disabled = false }: Props = $props();
</script>

<div class:wide>
  <label class:muted={disabled}>
    <input type="checkbox" {disabled} bind:checked={() => checked, (now) => onchange(now)} />{label}
  </label>
  {#if help}<Hint text={help} />{/if}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 3px;
    min-height: var(--control-height);
  }
  :global(.form) > div {
    align-self: end;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
