<!-- @component A labelled drop-down. Choices that share a `group` are listed under it. -->
<script lang="ts" generics="Id extends string | number">
  import type { Captioned } from './fields.ts';
  import Labelled from './Labelled.svelte';

  interface Choice {
    id: Id;
    name: string;
    group?: string;
    disabled?: boolean;
  }
  interface Props extends Captioned {
    value: Id;
    choices: readonly Choice[];
    onchange(value: Id): void;
    hideLabel?: boolean;
  }
  const { label, value, choices, onchange, help, hideLabel, wide, disabled = false }: Props = $props();
  const groups = $derived([...Map.groupBy(choices, (choice) => choice.group ?? '')]);
</script>

{#snippet options(listed: Choice[])}
  {#each listed as choice (choice.id)}<option value={choice.id} disabled={choice.disabled}>{choice.name}</option>{/each}
{/snippet}

<Labelled {label} {help} {hideLabel} {wide}>
  {#snippet children(id)}
    <select {id} {disabled} bind:value={() => value, (chosen) => onchange(chosen)}>
      {#each groups as [group, listed] (group)}
        {#if group}<optgroup label={group}>{@render options(listed)}</optgroup>{:else}{@render options(listed)}{/if}
      {/each}
    </select>
  {/snippet}
</Labelled>
