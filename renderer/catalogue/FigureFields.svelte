<!--
@component A field for each figure of a part, to put in a `.form` grid. An empty one shows the estimate that stands in
for it. `onchange` gets a copy of `value` with the change; whatever else `value` holds is kept.
-->
<script lang="ts" generics="Value extends object">
  import type { PartKind } from '../../src/core/parts/entry.ts';
  import { estimatesOf } from '../../src/core/parts/estimates.ts';
  import { BASES, CHEMISTRIES, FIGURES } from '../../src/core/parts/figures.ts';
  import { boundsOf } from '../../src/core/parts/catalogue-schema.ts';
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

{#each FIGURES[kind].filter(({ derive }) => !derive) as { key, label, quantity, help, required, whole } (key)}
  <Field
    {label}
    {quantity}
    {...boundsOf(kind, key)}
    help={figures.points && (key === 'ct' || key === 'cp')
      ? `${help} Changing it discards the curve against rpm.`
      : help}
    integer={whole}
    smallUnit
    fallback={required ? 'required' : estimates.get(key)?.value}
    value={figures[key] as number | undefined}
    onchange={(figure) => set(key, figure)}
    onclear={required ? undefined : () => set(key, undefined)}
  />
{/each}
{#if kind === 'battery'}
  <Select
    label="Chemistry"
    value={String(figures.chemistry ?? 'lipo')}
    choices={Object.entries(CHEMISTRIES).map(([id, { name }]) => ({ id, name }))}
    onchange={(chemistry) => set('chemistry', chemistry)}
  />
{:else if kind === 'propeller'}
  <Select
    label="CT and CP are"
    help="Computed means by APC's program, whose known bias is corrected."
    value={String(figures.basis ?? 'measured')}
    choices={Object.entries(BASES).map(([id, name]) => ({ id, name }))}
    onchange={(basis) => set('basis', basis)}
  />
{/if}
