<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { hasUnsavedEdits } from '../editor/sessions.ts';
  import { messageOf } from '../shared/api.ts';
  import { importing } from '../shared/importing.svelte.ts';
  import Lazy from '../shared/Lazy.svelte';
  import { route } from '../shared/navigation.svelte.ts';
  import Notice from '../shared/Notice.svelte';
  import { loadPreferences, preferences } from '../shared/preferences.svelte.ts';
  import { waitForFields } from '../shared/typing.ts';
  import { dialogs } from './dialogs.svelte.ts';
  import DropTarget from './DropTarget.svelte';
  import { SCREENS } from './screens.ts';
  import SettingsDialog from './SettingsDialog.svelte';
  import { handleShortcut } from './shortcuts.ts';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';

  const ready = loadPreferences();
  const screen = $derived(SCREENS.find(({ id }) => id === route.screen) ?? SCREENS[0]);
  // The first screen's code loads while the service opens the database.
  onMount(() => void screen.load());
  const loadImportDialog = () => import('../catalogue/ImportDialog.svelte');
  const loadLogDialog = () => import('../stages/flown/flights/LogDialog.svelte');
  const loadNewDesignDialog = () => import('../designs/NewDesignDialog.svelte');

  $effect.pre(() => {
    document.documentElement.dataset.theme = preferences.theme;
    document.title = `${screen.name} – Rotorsmith`;
  });
</script>

<svelte:window
  onclickcapture={waitForFields}
  onkeydown={handleShortcut}
  onbeforeunload={(event) => hasUnsavedEdits() && event.preventDefault()}
/>

<div class="app">
  <TopBar current={screen.id} />
  <main>
    {#await ready}
      <span aria-busy="true"></span>
    {:then}
      <Lazy load={screen.load} props={{}} />
    {:catch error}
      <div class="page">
        <h1>Your designs cannot be opened</h1>
        <Notice tone="bad" alert>{messageOf(error)}</Notice>
        <div class="row">
          <button type="button" class="primary" onclick={() => location.reload()}>Try again</button>
          <button type="button" onclick={() => (dialogs.open = 'settings')}>Open Settings</button>
        </div>
      </div>
    {/await}
  </main>
</div>

{#if importing.logs}
  {#key importing.logs}
    <Lazy
      load={loadLogDialog}
      props={{ files: untrack(() => importing.logs ?? []), onclose: () => (importing.logs = null) }}
    />
  {/key}
{:else if importing.files}
  {#key importing.files}
    <Lazy load={loadImportDialog} props={{ files: importing.files ?? [], onclose: () => (importing.files = null) }} />
  {/key}
{/if}
{#if dialogs.open === 'settings'}
  <SettingsDialog onclose={() => (dialogs.open = null)} />
{:else if dialogs.open === 'new-design'}
  <Lazy load={loadNewDesignDialog} props={{ onclose: () => (dialogs.open = null) }} />
{/if}
<DropTarget />
<Toasts />

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
</style>
