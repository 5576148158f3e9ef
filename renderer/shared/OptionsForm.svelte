<!-- @component The controls for a list of `OptionSpec`s. Put it inside a `.form` grid. -->
<script lang="ts">
  import type { OptionSpec, OptionValues } from '../../src/core/common/index.ts';
  import Checkbox from './Checkbox.svelte';
  import Field from './Field.svelte';
  import Select from './Select.svelte';

  interface Props {
    specs: readonly OptionSpec[];
    values: OptionValues | undefined;
    onchange(values: OptionValues): void;
  }
  const { specs, values, onchange }: Props = $props();
</script>

{#each specs as spec (spec.key)}
  {@const { key, label, help } = spec}
  {@const value = values?.[key] ?? spec.default}
  {@const set = (changed: OptionValues[string]) => onchange({ ...values, [key]: changed })}
  {#if spec.type === 'number'}
    <Field
      {label}
      {help}
      value={Number(value)}
      unit={spec.unit}
      min={spec.min}
      max={spec.max}
      integer={spec.integer}
      onchange={set}
      onclear={() => set(spec.default)}
    />
  {:else if spec.type === 'choice'}
    <Select {label} {help} value={String(value)} choices={spec.choices} onchange={set} />
  {:else}
    <Checkbox {label} {help} checked={value === true} onchange={set} />
  {/if}
{/each}
