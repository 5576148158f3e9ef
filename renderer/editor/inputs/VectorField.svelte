<!-- @component Three numbers on one line. Left empty, they show `fallback`; clearing any of them clears all. -->
<script lang="ts">
  import type { Vec3 } from '../../../src/core/math/index.ts';
  import Field from '../../shared/Field.svelte';
  import type { Quantity } from '../../shared/format.ts';

  interface Props {
    label: string;
    value: Vec3 | undefined;
    fallback?: Vec3;
    onchange(value: Vec3 | undefined): void;
    axes?: string[];
    quantity?: Quantity;
    min?: number;
  }
  const {
    label,
    value,
    fallback = [0, 0, 0],
    onchange,
    axes = ['forward', 'right', 'down'],
    quantity = 'offset',
    min,
  }: Props = $props();
</script>

<div class="wide">
  <div class="small muted">{label}: {axes.join(', ')}</div>
  <div class="three">
    {#each axes as axis, which (axis)}
      <Field
        label="{label} {axis}"
        hideLabel
        {quantity}
        {min}
        value={value?.[which]}
        fallback={fallback[which]}
        onchange={(number) => onchange((value ?? fallback).with(which, number) as Vec3)}
        onclear={() => onchange(undefined)}
      />
    {/each}
  </div>
</div>

<style>
  .three {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 4px;
    margin-top: 2px;
  }
</style>
