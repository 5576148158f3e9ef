<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { countOf, type Warning } from '../../src/core/common/index.ts';
  import { warningsTone } from '../../src/present/design/tones.ts';
  import { duplicateDesign, saveDesignFile } from '../designs/actions.ts';
  import { SERIES_COLOURS, seriesColour } from '../shared/colours.ts';
  import IconButton from '../shared/IconButton.svelte';
  import { addToCompare, navigate } from '../shared/navigation.svelte.ts';
  import ReportButton from '../shared/ReportButton.svelte';
  import ToneIcon from '../shared/ToneIcon.svelte';
  import type { DesignSession } from './session.svelte.ts';

  const { session, warnings }: { session: DesignSession; warnings: readonly Warning[] } = $props();
  const serious = $derived(warnings.filter(({ severity }) => severity !== 'note').length);
  const tone = $derived(warningsTone(warnings));
  let typing = $state(false);

  function rename(input: HTMLInputElement): void {
    typing = false;
    if (input.value.trim() === '') input.value = session.design.name;
    else session.edit((draft) => (draft.name = input.value.trim()));
  }

  function compare(): void {
    addToCompare(session.id);
    navigate('compare');
  }
</script>

<div class="header">
  <h1 class="visually-hidden">{session.design.name || 'Untitled'}</h1>
  <button
    type="button"
    class="quiet icon"
    aria-label="Change the colour"
    title="Change the colour"
    onclick={() => session.setColour((session.colour + 1) % SERIES_COLOURS)}
  >
    <span class="swatch" style:background={seriesColour(session.colour)}></span>
  </button>
  <input
    aria-label="Design name"
    maxlength="200"
    value={session.design.name}
    data-typing={typing || undefined}
    oninput={() => (typing = true)}
    onchange={(event) => rename(event.currentTarget)}
  />
  {#if serious > 0}
    <a class="badge" data-tone={tone} href="#/editor/{session.id}/overview">
      <ToneIcon {tone} />{countOf(serious, 'warning')}
    </a>
  {/if}
  <span class="small muted state" aria-busy={!session.isSaved && !session.saveError && !session.conflict}>
    {session.isSaved ? 'Saved' : session.saveError || session.conflict ? 'Not saved' : 'Saving…'}
  </span>
  <IconButton
    icon={Undo}
    label="Undo"
    title="Undo (Ctrl+Z)"
    disabled={!session.canUndo}
    onclick={() => session.undo()}
  />
  <IconButton
    icon={Redo}
    label="Redo"
    title="Redo (Ctrl+Shift+Z)"
    disabled={!session.canRedo}
    onclick={() => session.redo()}
  />
  <IconButton icon={Copy} label="Duplicate" onclick={() => duplicateDesign(session.design)} />
  <IconButton
    icon={Download}
    label="Save as a file"
    title="Save as a file (Ctrl+S)"
    onclick={() => saveDesignFile(session.design)}
  />
  <div class="labelled">
    <ReportButton designs={[session]} />
    <button type="button" onclick={compare}><Columns />Compare</button>
  </div>
</div>

<style>
  .header {
    display: flex;
    align-items: center;
    gap: 2px;
    margin-left: -8px;
  }
  .swatch {
    width: 13px;
    height: 13px;
  }
  input {
    flex: 1;
    padding: 0 4px;
    border-color: transparent;
    font-size: 17px;
    font-weight: 620;
    letter-spacing: -0.01em;
    text-overflow: ellipsis;
  }
  input:hover {
    border-color: var(--line);
  }
  a {
    text-decoration: none;
  }
  .state {
    margin: 0 8px;
    white-space: nowrap;
  }
  .labelled {
    display: flex;
    gap: 6px;
    margin-left: 4px;
  }
</style>
