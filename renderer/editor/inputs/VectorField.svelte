<!--
@component Three numbers on one line, each typed and cleared by itself. An empty one is 0, or with a `fallback` it is
null, and goes on being worked out.
-->
<script lang="ts" generics="Figures extends Vec3 | PartlyStated = Vec3">
  import type { Vec3 } from '../../../src/core/math/index.ts';
  import type { PartlyStated } from '../../../src/core/structure/index.ts';
  import Field from '../../shared/Field.svelte';
  import type { Quantity } from '../../shared/format.ts';
  import { withCoordinate } from '../edits.ts';

  interface Props {
    label: string;
    value: Figures | undefined;
    fallback?: Vec3;
    onchange(value: Figures | undefined): void;
    axes?: string[];
    quantity?: Quantity;
    min?: number;
  }
  const {
    label,
    value,
    fallback,
    onchange,
    axes = ['forward', 'right', 'down'],
    quantity = 'offset',
    min,
  }: Props = $props();

  const set = (axis: number, figure?: number): void =>
    onchange(withCoordinate<0 | null>(value, axis, figure, fallback ? null : 0) as Figures | undefined);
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
        fallback={fallback?.[which] ?? 0}
        onchange={(number) => set(which, number)}
        onclear={() => set(which)}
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
