<!-- @component Shows a part, and opens the catalogue to choose another. It hands that over ready to embed in a design. -->
<script lang="ts" generics="Kind extends PartKind">
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import { KINDS, type PartKind, type PartOfKind } from '../../src/core/parts/index.ts';
  import { keyFigures } from '../../src/present/parts/summary.ts';
  import Labelled from '../shared/Labelled.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import PartChooser from './PartChooser.svelte';

  interface Props {
    kind: Kind;
    label: string;
    value: PartOfKind[Kind] | undefined;
    onpick(part: PartOfKind[Kind]): void;
    /** The motor that a propeller is for, or the reverse. Parts tested with it come first. */
    partnerId?: string;
  }
  const { kind, label, value, onpick, partnerId }: Props = $props();
  let isOpen = $state(false);
  const figures = $derived(value && keyFigures(kind, value, preferences.units));
</script>

<Labelled {label} wide>
  {#snippet children(id)}
    <button {id} type="button" aria-haspopup="dialog" aria-describedby="{id}-part" onclick={() => (isOpen = true)}>
      <span id="{id}-part" class="text">
        {#if value}
          <span class="truncate" title={value.name}>{value.name ?? `Unnamed ${KINDS[kind].name.one}`}</span>
          {#if figures}<span class="truncate small muted figures" title={figures}>{figures}</span>{/if}
        {:else}
          <span class="muted">Choose…</span>
        {/if}
      </span>
      <ChevronsUpDown />
    </button>
  {/snippet}
</Labelled>

{#if isOpen}
  <PartChooser
    {kind}
    {partnerId}
    current={value}
    onclose={() => (isOpen = false)}
    onpick={(part) => {
      isOpen = false;
      onpick(part as PartOfKind[Kind]);
    }}
  />
{/if}

<style>
  button {
    justify-content: space-between;
    width: 100%;
    padding: 3px 6px 3px 8px;
    text-align: left;
  }
  .text {
    display: flex;
    flex-direction: column;
    min-width: 0;
    line-height: 1.35;
  }
  .figures {
    font-weight: 400;
  }
</style>
