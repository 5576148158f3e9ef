<!-- @component Which parts exist? The address is `#/catalogue/TAB/ID`. -->
<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import { PART_KINDS } from '../../src/core/parts/index.ts';
  import { kindTitle } from '../../src/present/parts/help.ts';
  import { openImport } from '../shared/importing.svelte.ts';
  import { navigate, route } from '../shared/navigation.svelte.ts';
  import Tabs from '../shared/Tabs.svelte';
  import PartsView from './PartsView.svelte';
  import RunsView from './RunsView.svelte';
  import { left } from './views.svelte.ts';

  const TABS = [
    ...PART_KINDS.map((kind) => ({ id: kind, name: kindTitle(kind) })),
    { id: 'run', name: 'Thrust-stand runs' },
  ] as const;

  const tab = $derived(TABS.find(({ id }) => id === route.rest[0])?.id ?? left.tab);
  $effect(() => void (left.tab = tab));
  const linkedId = $derived(route.rest[1]);
</script>

<div class="page">
  <div class="screen stack">
    <div class="head">
      <h1>Catalogue</h1>
      <div class="tabs">
        <Tabs label="Kind of part" value={tab} choices={TABS} onchange={(id) => navigate(`catalogue/${id}`)} />
      </div>
      <button type="button" class="primary" onclick={() => openImport()}><Upload />Import…</button>
    </div>
    {#if tab === 'run'}
      <RunsView {linkedId} />
    {:else}
      {#key tab}<PartsView kind={tab} {linkedId} />{/key}
    {/if}
  </div>
</div>

<style>
  .page > .screen {
    flex: 1;
    min-height: 0;
  }
  .head {
    display: flex;
    align-items: center;
    gap: 20px;
  }
  .tabs {
    flex: 1;
  }
</style>
