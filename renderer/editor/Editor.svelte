<script lang="ts">
  import { saveDesignFile } from '../designs/actions.ts';
  import Lazy from '../shared/Lazy.svelte';
  import { navigate, route } from '../shared/navigation.svelte.ts';
  import { query } from '../shared/query.svelte.ts';
  import type { TabProps } from '../shared/tab-props.ts';
  import Tabs from '../shared/Tabs.svelte';
  import { hasCommandKey, isDialogOpen } from '../shell/shortcuts.ts';
  import EditorHeader from './EditorHeader.svelte';
  import BatteryInputs from './inputs/BatteryInputs.svelte';
  import ConditionInputs from './inputs/ConditionInputs.svelte';
  import CostInputs from './inputs/CostInputs.svelte';
  import FrameInputs from './inputs/FrameInputs.svelte';
  import MassInputs from './inputs/MassInputs.svelte';
  import PayloadInputs from './inputs/PayloadInputs.svelte';
  import PropulsorInputs from './inputs/PropulsorInputs.svelte';
  import LayoutTab from '../stages/build/layout/LayoutTab.svelte';
  import SaveProblems from './SaveProblems.svelte';
  import ScoreStrip from './ScoreStrip.svelte';
  import type { DesignSession } from './session.svelte.ts';
  import { ANALYSIS_TABS } from './tabs.ts';

  const { session }: { session: DesignSession } = $props();
  const TABS = [{ id: 'layout', name: 'Layout' }, ...ANALYSIS_TABS];

  const tab = $derived(ANALYSIS_TABS.find(({ id }) => id === route.rest[1]));
  const shared: TabProps = $derived({
    design: session.design,
    vehicle: session.vehicle,
    colour: session.colour,
    edit: session.edit,
  });
  const report = query('design.evaluate', () => ({ design: session.design }));
  const showTab = (id: string): void => navigate(`editor/${session.id}/${id}`);

  function onkeydown(event: KeyboardEvent): void {
    if (!hasCommandKey(event) || isDialogOpen()) return;
    const key = event.key.toLowerCase();
    // Half-typed text keeps its own undo.
    const isTyping = (event.target as Element).matches('textarea, [data-typing]');
    if (key === 's') saveDesignFile(session.design);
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
    <MassInputs {...shared} />
    <ConditionInputs {...shared} />
    <CostInputs {...shared} />
  </aside>
  <div class="results">
    <div class="head">
      <EditorHeader {session} />
      <SaveProblems {session} />
      <ScoreStrip {report} onwarnings={() => showTab('layout')} />
      <div class="tabs"><Tabs label="Analyses" choices={TABS} value={tab?.id ?? 'layout'} onchange={showTab} /></div>
    </div>
    {#key tab}
      <div class="page" role="tabpanel" tabindex="0" aria-label={tab?.name ?? 'Layout'}>
        {#if tab}<Lazy load={tab.load} props={shared} />{:else}<LayoutTab {...shared} report={report.value} />{/if}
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
    background: var(--surface);
  }
  .tabs {
    margin: 0 -16px;
  }
  .tabs > :global(div) {
    padding: 0 7px;
  }
  .page {
    padding-top: var(--gap);
    outline-offset: -2px;
  }
</style>
