<script lang="ts" generics="Kind extends PartKind">
  import type { PartKind, PartOfKind } from '../../src/core/catalogue/entry.ts';

  interface Props {
    kind: Kind;
    label: string;
    value: PartOfKind[Kind] | undefined;
    onpick(part: PartOfKind[Kind]): void;
  }
  const { kind, label, value, onpick }: Props = $props();
</script>

<button type="button" aria-label={label} onclick={() => value && onpick(value)}>{value?.name ?? kind}</button>
