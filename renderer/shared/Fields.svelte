<!--
@component A run of fields that edit one record. Put it inside a `.form` grid. A number with a `fallback` may be
emptied, which reports `undefined`.

```svelte
<Fields values={design.tuning} onchange={(changes) => …} fields={{
  delayS: { label: 'Delay', quantity: 'time', min: 0, max: 0.1, fallback: 0.004 },
  manner: { label: 'Manner', choices: MANNERS },
  stockFilters: isFlown && { label: 'Stock filters', checkbox: true },
}} />
```
-->
<script lang="ts" generics="Values extends object">
  import Checkbox from './Checkbox.svelte';
  import Field from './Field.svelte';
  import type { FieldSpec, FieldSpecs } from './fields.ts';
  import Select from './Select.svelte';

  interface Props {
    values: Values | undefined;
    fields: FieldSpecs<NoInfer<Values>>;
    onchange(changes: Partial<Values>): void;
  }
  const { values, fields, onchange }: Props = $props();
</script>

{#each Object.entries<FieldSpec | false | null | undefined>(fields) as [key, spec] (key)}
  {#if spec}
    {@const value = values?.[key as keyof Values]}
    {@const set = (changed?: unknown) => onchange({ [key]: changed } as Partial<Values>)}
    {#if 'choices' in spec}
      <Select {...spec} value={(value ?? spec.fallback) as string} onchange={set} />
    {:else if 'checkbox' in spec}
      <Checkbox {...spec} checked={Boolean(value ?? spec.fallback)} onchange={set} />
    {:else}
      {@const { scale = 1 } = spec}
      <Field
        {...spec}
        value={typeof value === 'number' ? value * scale : undefined}
        onchange={(number) => set(number / scale)}
        onclear={spec.fallback === undefined ? undefined : set}
      />
    {/if}
  {/if}
{/each}
