<!-- @component The dialog that adds or changes one of the user's own parts. With an id in `start`, it changes that one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import {
    KINDS,
    LONGEST_MAKER,
    LONGEST_MODEL,
    type DraftPart,
    type Entry,
    type PartKind,
  } from '../../src/core/parts/index.ts';
  import { listOf } from '../../src/core/common/index.ts';
  import { call, messageOf } from '../shared/api.ts';
  import Checkbox from '../shared/Checkbox.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import Field from '../shared/Field.svelte';
  import Labelled from '../shared/Labelled.svelte';
  import Notice from '../shared/Notice.svelte';
  import FigureFields from './FigureFields.svelte';
  import { catalogueChanged } from './part-list.svelte.ts';

  interface Props {
    kind: PartKind;
    start: Partial<Entry>;
    onsaved(entry: Entry): void;
    onclose(): void;
  }
  const { kind, start, onsaved, onclose }: Props = $props();
  const id = $props.id();

  const first = untrack(() => ({ maker: '', model: '', source: '', note: '', flags: [] as string[], ...start }));
  const about = $state({ ...first, figures: undefined });
  let figures = $state.raw<object>(first.figures ?? {});
  let problem = $state<string | null>(null);
  let keepsFlags = $state(true);

  function faultOf(): string | null {
    const missing = KINDS[kind].given
      .filter(({ key, required }) => required && !(key in figures))
      .map(({ label }) => label);
    if (about.model.trim() === '') missing.unshift('Model');
    return missing.length > 0 ? `Fill in ${listOf(missing)}.` : null;
  }

  async function save(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    problem = faultOf();
    if (problem) return;
    const source = about.source.trim() || 'Typed in by you';
    const part = {
      ...about,
      kind,
      source,
      note: about.note || undefined,
      flags: keepsFlags ? about.flags : [],
      figures,
    };
    try {
      const saved = await call('catalogue.save', { part: part as DraftPart });
      catalogueChanged();
      onsaved(saved);
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

{#snippet textField(label: string, key: 'maker' | 'model' | 'source' | 'note', longest: number, placeholder = '')}
  <Labelled {label}>
    {#snippet children(fieldId)}
      <input id={fieldId} type="text" autocomplete="off" maxlength={longest} {placeholder} bind:value={about[key]} />
    {/snippet}
  </Labelled>
{/snippet}

<Dialog title="{start.id ? 'Edit' : 'New'} {KINDS[kind].name.one}" width={640} {onclose}>
  <form {id} class="stack" onsubmit={save}>
    <div class="pair">
      {@render textField('Maker', 'maker', LONGEST_MAKER)}
      {@render textField('Model', 'model', LONGEST_MODEL, 'required')}
    </div>
    <div class="form">
      <FigureFields {kind} value={figures} onchange={(changed) => (figures = changed)} />
      <Field
        label="Price"
        min={0}
        max={1e9}
        value={about.price}
        onchange={(price) => (about.price = price)}
        onclear={() => (about.price = undefined)}
      />
    </div>
    <div class="pair">
      {@render textField('Source', 'source', 500, 'data sheet, own test…')}
      {@render textField('Note', 'note', 2000)}
    </div>
    {#if about.flags.length > 0}
      <Checkbox
        label="Keep it flagged, and so out of automatic searches"
        checked={keepsFlags}
        onchange={(checked) => (keepsFlags = checked)}
      />
    {/if}
    <p class="small muted">
      Leave out what you do not know: a figure in italics is the estimate that stands in for it.
      {#if start.id}Designs that use this part keep its old figures until you pick it again.{/if}
    </p>
    {#if problem}<Notice tone="bad" alert>{problem}</Notice>{/if}
  </form>
  {#snippet actions()}
    <button type="button" onclick={onclose}>Cancel</button>
    <button type="submit" class="primary" form={id}>Save</button>
  {/snippet}
</Dialog>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 2fr;
    gap: 10px;
  }
</style>
