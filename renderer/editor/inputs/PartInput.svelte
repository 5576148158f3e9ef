<!-- @component A part of the design, chosen from the catalogue. -->
<script lang="ts" generics="Kind extends PartKind">
  import type { PartKind, PartOfKind } from '../../../src/core/catalogue/entry.ts';
  import PartPicker from '../../catalogue/PartPicker.svelte';

  interface Props {
    kind: Kind;
    label: string;
    value: PartOfKind[Kind] | undefined;
    onchange(part: PartOfKind[Kind]): void;
  }
  const { kind, label, value, onchange }: Props = $props();
</script>

<div class="wide"><PartPicker {kind} {label} {value} onpick={onchange} /></div>
