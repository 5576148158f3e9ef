<script lang="ts">
  import { untrack } from 'svelte';
  import { resolveVehicle } from '../../src/core/vehicle/index.ts';
  import { allSaved } from '../editor/sessions.ts';
  import { call } from '../shared/api.ts';
  import { SERIES_COLOURS } from '../shared/colours.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import Lazy from '../shared/Lazy.svelte';
  import { addToCompare, MOST_COMPARED, navigate, route } from '../shared/navigation.svelte.ts';
  import Notice from '../shared/Notice.svelte';
  import { preferences, setPreferences } from '../shared/preferences.svelte.ts';
  import { query, queryWith } from '../shared/query.svelte.ts';
  import ReportButton from '../shared/ReportButton.svelte';
  import Select from '../shared/Select.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import ComparedChips from './ComparedChips.svelte';
  import ScoreTable from './ScoreTable.svelte';

  const VIEWS = [
    { id: 'scores', name: 'Scores' },
    { id: 'charts', name: 'Charts', load: () => import('./ChartsView.svelte') },
    { id: 'simulations', name: 'Simulations', load: () => import('../simulation/SimulationSection.svelte') },
  ];
  const view = $derived(VIEWS.find(({ id }) => id === route.rest[0]) ?? VIEWS[0]);

  /** A design whose colour is taken gets a free one, for good, so that it still has one colour everywhere. */
  async function load(ids: number[]): Promise<ComparedDesign[]> {
    await allSaved();
    const saved = await Promise.all(ids.map((id) => call('designs.get', { id })));
    for (const [index, entry] of saved.entries()) {
      if (saved.findIndex(({ colour }) => colour === entry.colour) === index) continue;
      while (saved.some((other) => other !== entry && other.colour === entry.colour))
        entry.colour = (entry.colour + 1) % SERIES_COLOURS;
      // On a read-only database the colour lasts for this view only.
      await call('designs.setColour', entry).catch(() => undefined);
    }
    return saved.map(({ id, name, colour, design }) => ({ id, name, colour, design, vehicle: resolveVehicle(design) }));
  }

  const entries = query('designs.list', () => ({}));
  const ids = $derived(
    entries.value && preferences.compared.filter((id) => entries.value?.some((entry) => entry.id === id)),
  );
  const compared = queryWith(() => ids ?? null, load);
  const designs = $derived(compared.value ?? []);
  const choices = $derived([
    { id: 0, name: 'Add a design…', disabled: true },
    ...(entries.value ?? []).filter(({ id }) => !ids?.includes(id)),
  ]);

  // Another window may have deleted one.
  $effect(() => {
    if (ids && ids.length < preferences.compared.length) untrack(() => setPreferences({ compared: ids }));
  });
</script>

<div class="compare">
  <div class="head">
    <div class="row">
      <h1>Compare</h1>
      <ComparedChips {designs} />
      {#if designs.length < MOST_COMPARED && choices.length > 1}
        <div class="add">
          {#key choices}<Select label="Add a design" hideLabel {choices} value={0} onchange={addToCompare} />{/key}
        </div>
      {/if}
      <div class="report"><ReportButton {designs} /></div>
    </div>
    <Tabs label="Views" choices={VIEWS} value={view.id} onchange={(id) => navigate(`compare/${id}`)} />
  </div>
  {#key view}
    <div
      class="page"
      role="tabpanel"
      tabindex="0"
      aria-label={view.name}
      aria-busy={entries.loading || compared.loading}
    >
      {#if entries.error ?? compared.error}
        <Notice tone="bad" alert>{entries.error ?? compared.error}</Notice>
      {:else if designs.length > 0}
        {#if view.load}<Lazy load={view.load} props={{ designs }} />{:else}<ScoreTable {designs} />{/if}
      {:else if compared.value}
        <div class="empty">
          <p class="lead">Nothing to compare yet</p>
          <p>Add two to six designs above, or tick “Compare” on their cards in <a href="#/designs">Designs</a>.</p>
        </div>
      {/if}
    </div>
  {/key}
</div>

<style>
  .compare {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .head {
    padding-top: 10px;
    background: var(--surface);
  }
  .head > .row {
    padding: 0 16px 2px;
  }
  .head > :global([role='tablist']) {
    padding: 0 7px;
  }
  h1 {
    margin-right: 8px;
  }
  .add {
    width: 150px;
  }
  .report {
    margin-left: auto;
  }
  .page {
    padding-top: 0;
    outline-offset: -2px;
  }
  .page > :global(:first-child) {
    margin-top: var(--gap);
  }
</style>
