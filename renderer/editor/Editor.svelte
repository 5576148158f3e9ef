<script lang="ts">
  import { saveDesignFile } from '../designs/actions.ts';
  import { hasCommandKey, isDialogOpen } from '../shared/keys.ts';
  import Lazy from '../shared/Lazy.svelte';
  import { navigate, route } from '../shared/navigation.svelte.ts';
  import { query } from '../shared/query.svelte.ts';
  import type { PageProps } from '../shared/page-props.ts';
  import { toastError } from '../shared/toasts.svelte.ts';
  import { finishTyping, showRefusedField } from '../shared/typing.ts';
  import EditorHeader from './EditorHeader.svelte';
  import BatteryInputs from './inputs/BatteryInputs.svelte';
  import ConditionInputs from './inputs/ConditionInputs.svelte';
  import EquipmentInputs from './inputs/EquipmentInputs.svelte';
  import FrameInputs from './inputs/FrameInputs.svelte';
  import MassInputs from './inputs/MassInputs.svelte';
  import PayloadInputs from './inputs/PayloadInputs.svelte';
  import PropulsorInputs from './inputs/PropulsorInputs.svelte';
  import Overview from './Overview.svelte';
  import SaveProblems from './SaveProblems.svelte';
  import ScoreStrip from './ScoreStrip.svelte';
  import type { DesignSession } from './session.svelte.ts';
  import StageBar from './StageBar.svelte';
  import { OVERVIEW, placeOf } from './stages.ts';

  const { session }: { session: DesignSession } = $props();

  const place = $derived(placeOf(route.rest[1]));
  const page = $derived(place?.page);
  const report = query('design.evaluate', () => ({ design: session.design }));
  const shared: PageProps = $derived.by(() => {
    const { id, design, vehicle, colour, edit } = session;
    return { id, design, vehicle, colour, edit, report };
  });
  const show = (id: string): void => navigate(`editor/${session.id}/${id}`);

  function saveFile(): void {
    finishTyping();
    if (showRefusedField(document))
      toastError('No file was saved. Correct the marked field first, or press Esc in it.');
    else saveDesignFile(session.design);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!hasCommandKey(event) || isDialogOpen()) return;
    const key = event.key.toLowerCase();
    // Half-typed text keeps its own undo.
    const isTyping = (event.target as Element).matches('textarea, [data-typing]');
    if (key === 's') saveFile();
    else if (key === 'z' && !isTyping) session[event.shiftKey ? 'redo' : 'undo']();
    else if (key === 'y' && !isTyping) session.redo();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<div class="editor">
  <aside aria-label="Inputs">
    <FrameInputs {...shared} />
    <PropulsorInputs {...shared} />
    <BatteryInputs {...shared} />
    <PayloadInputs {...shared} />
    <EquipmentInputs {...shared} />
    <MassInputs {...shared} />
    <ConditionInputs {...shared} />
  </aside>
  <div class="results">
    <div class="head">
      <EditorHeader {session} warnings={report.value?.warnings ?? []} />
      <SaveProblems {session} />
      <ScoreStrip {report} />
      <StageBar vehicle={session.vehicle} {place} onchange={show} />
    </div>
    {#key page}
      <div class="page" role="tabpanel" tabindex="0" aria-label={(page ?? OVERVIEW).name}>
        {#if page}<Lazy load={page.load} props={shared} />{:else}<Overview {...shared} />{/if}
      </div>
    {/key}
  </div>
</div>

<style>
  .editor {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(300px, 21vw, 380px) minmax(0, 1fr);
    height: 100%;
  }
  aside {
    position: relative;
    overflow: auto;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .results {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .head {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 8px 16px 0;
    container-type: inline-size;
    background: var(--surface);
  }
  .page {
    padding-top: var(--gap);
    outline-offset: -2px;
  }
</style>
