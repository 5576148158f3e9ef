<!-- @component One of the design's `operation` figures, compact enough for a card's title bar. -->
<script lang="ts">
  import type { Operation } from '../../../../src/core/parts/schema.ts';
  import type { Quantity } from '../../../../src/core/math/units.ts';
  import Field from '../../../shared/Field.svelte';
  import Hint from '../../../shared/Hint.svelte';
  import type { TabProps } from '../../../shared/tab-props.ts';

  interface Props extends Pick<TabProps, 'design' | 'edit'> {
    key: keyof Operation;
    label: string;
    help: string;
    quantity: Quantity;
    max: number;
    /** The value in use while the design states none. */
    fallback: number;
  }
  const { design, edit, key, help, ...field }: Props = $props();
  const set = (value?: number): void => edit((draft) => (draft.operation = { ...draft.operation, [key]: value }));
</script>

<span class="small muted">
  {field.label}{design.operation?.[key] === undefined ? ', assumed' : ''}
  <Hint text={help} />
</span>
<div><Field {...field} hideLabel min={0} value={design.operation?.[key]} onchange={set} onclear={set} /></div>

<style>
  div {
    width: 104px;
  }
  span:not(:first-child) {
    margin-left: 8px;
  }
</style>
