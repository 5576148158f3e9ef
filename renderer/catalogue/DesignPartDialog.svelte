<!-- @component Changes a part's figures within one design. Each change applies at once, and the catalogue stays as it is. -->
<script lang="ts" generics="Kind extends PartKind">
  import {
    figuresOf,
    KINDS,
    LONGEST_MODEL,
    partOf,
    type Entry,
    type PartKind,
    type PartOfKind,
  } from '../../src/core/parts/index.ts';
  import { KIND_HELP } from '../../src/present/parts/help.ts';
  import Dialog from '../shared/Dialog.svelte';
  import FigureFields from './FigureFields.svelte';
  import PartForm from './PartForm.svelte';

  interface Props {
    kind: Kind;
    part: PartOfKind[Kind];
    onchange(part: PartOfKind[Kind]): void;
    /** With the part as one of the user's own in the catalogue. */
    onsaved(part: PartOfKind[Kind]): void;
    /** Whether a thrust-stand run stands behind the part's pair. */
    hasRun?: boolean;
    onremove?(): void;
    onclose(): void;
  }
  const { kind, part, hasRun = false, onchange, onsaved, onremove, onclose }: Props = $props();
  let saving = $state.raw<Partial<Entry> | null>(null);

  /** After the dialog has opened, which would leave the focus on the first field's explanation. */
  const focusFirstField = (form: HTMLElement): void => queueMicrotask(() => form.querySelector('input')?.focus());

  function startSaving(): void {
    const model = `${part.name ?? ''}${part.id ? ' (changed)' : ''}`.slice(0, LONGEST_MODEL);
    saving = { model, price: part.price, figures: figuresOf(part) } as Partial<Entry>;
  }
</script>

<Dialog title={part.name ?? `Figures of the ${KINDS[kind].name.one}`} width={640} {onclose}>
  <div class="form" {@attach focusFirstField}><FigureFields {kind} value={part} {onchange} /></div>
  <p class="small muted">
    Changes apply at once, to this design alone. A figure in italics is the estimate for one that is left out.
    {#if part.id}{KIND_HELP[kind]?.anotherPart}{/if}
    {#if hasRun}While the pair has a thrust-stand run, the run sets its thrust and power at a given speed.{/if}
  </p>
  {#snippet actions()}
    <button type="button" onclick={startSaving}>Save to the catalogue…</button>
    {#if onremove}
      <button type="button" class="danger" onclick={() => (onremove(), onclose())}>Remove from the design</button>
    {/if}
    <span class="spacer"></span>
    <button type="button" class="primary" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

{#if saving}
  <PartForm
    {kind}
    start={saving}
    onclose={() => (saving = null)}
    onsaved={(entry) => {
      onsaved(partOf(entry) as PartOfKind[Kind]);
      onclose();
    }}
  />
{/if}
