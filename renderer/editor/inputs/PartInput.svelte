<!-- @component A part of the design: chosen from the catalogue, with figures that can be changed for this design alone. -->
<script lang="ts" generics="Kind extends PartKind">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { hasSameFigures, KINDS, revisePart, type PartKind, type PartOfKind } from '../../../src/core/parts/index.ts';
  import DesignPartDialog from '../../catalogue/DesignPartDialog.svelte';
  import { edition } from '../../catalogue/part-list.svelte.ts';
  import PartPicker from '../../catalogue/PartPicker.svelte';
  import { query } from '../../shared/query.svelte.ts';

  interface Props {
    kind: Kind;
    label: string;
    value: PartOfKind[Kind] | undefined;
    partnerId?: string;
    hasRun?: boolean;
    onpick(part: PartOfKind[Kind]): void;
    /** For the same part with other figures. */
    onrevise(part: PartOfKind[Kind]): void;
    onremove?(): void;
  }
  const { kind, label, value, partnerId, hasRun, onpick, onrevise, onremove }: Props = $props();
  let isEditing = $state(false);

  // A design from elsewhere may name a part that this catalogue lacks. The query then has no value.
  const listed = query('catalogue.part', () => (value?.id ? { id: value.id, ...edition() } : null));
  const original = $derived(
    listed.value?.id === value?.id ? (listed.value as PartOfKind[Kind] | undefined) : undefined,
  );
</script>

<div class="part wide">
  <PartPicker {kind} {label} {value} {partnerId} {onpick} />
  <button
    type="button"
    class="quiet icon"
    aria-label="Change the figures of the {KINDS[kind].name.one}"
    title="Change its figures in this design"
    onclick={() => (isEditing = true)}
  >
    <Pencil />
  </button>
  {#if value && original && !hasSameFigures(value, original)}
    <p class="small muted wide">
      Differs from the catalogue.
      <button type="button" class="link" onclick={() => onpick(original)}>Take its figures</button>
    </p>
  {/if}
</div>

{#if isEditing}
  {@const part = value ?? ({} as PartOfKind[Kind])}
  <DesignPartDialog
    {kind}
    {part}
    {hasRun}
    onchange={(changed) => onrevise(revisePart(kind, part, changed))}
    onsaved={(saved) => onrevise({ ...part, ...saved })}
    onremove={value && onremove}
    onclose={() => (isEditing = false)}
  />
{/if}

<style>
  .part {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }
  /* In the line of the label, so that the part's name keeps the whole width. */
  .part > button.icon {
    position: absolute;
    top: -5px;
    right: 0;
    width: 24px;
    min-height: 24px;
  }
  .icon :global(svg.lucide) {
    width: 13px;
    height: 13px;
  }
</style>
