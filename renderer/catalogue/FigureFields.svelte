<!--
@component A field for each figure of a part, to put in a `.form` grid. An empty one shows the estimate that stands in
for it. `onchange` gets a copy of `value` with the change; whatever else `value` holds is kept.
-->
<script lang="ts" generics="Value extends object">
  import { estimatesOf, KINDS, limitsOf, optionOf, type PartKind } from '../../src/core/parts/index.ts';
  import { helpOf } from '../../src/present/parts/help.ts';
  import Field from '../shared/Field.svelte';
  import Select from '../shared/Select.svelte';

  const { kind, value, onchange }: { kind: PartKind; value: Value; onchange(value: Value): void } = $props();
  const figures = $derived(value as Record<string, unknown>);
  const estimates = $derived(estimatesOf(kind, value));

  function set(key: string, figure: unknown): void {
    // A curve goes before single coefficients in every prediction, so it must give way when those are changed.
    const points = key === 'ct' || key === 'cp' ? undefined : figures.points;
    const entries = Object.entries({ ...figures, points, [key]: figure });
    onchange(Object.fromEntries(entries.filter(([, kept]) => kept !== undefined)) as Value);
  }
</script>

{#each KINDS[kind].given as spec (spec.key)}
  {@const { key, label, quantity, required } = spec}
  {@const help = helpOf(kind, key)}
  <Field
    {label}
    {quantity}
    {...limitsOf(spec)}
    help={figures.points && (key === 'ct' || key === 'cp')
      ? `${help} Changing it discards the curve against rpm.`
      : help}
    smallUnit
    fallback={required ? 'required' : estimates.get(key)?.value}
    value={figures[key] as number | undefined}
    onchange={(figure) => set(key, figure)}
    onclear={required ? undefined : () => set(key, undefined)}
  />
{/each}
{#each KINDS[kind].choices as choice (choice.key)}
  <Select
    label={choice.label}
    help={helpOf(kind, choice.key)}
    value={optionOf(figures, choice)}
    choices={Object.entries(choice.options).map(([id, { name }]) => ({ id, name }))}
    onchange={(option) => set(choice.key, option)}
  />
{/each}
