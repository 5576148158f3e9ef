<!-- @component One saved design. It loads and scores itself once it has scrolled into view. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { headlineOf, ratedScoresOf } from '../../src/present/design/headline.ts';
  import { resolveVehicle } from '../../src/core/vehicle/index.ts';
  import type { DesignEntry } from '../../src/service/designs/commands.ts';
  import { call } from '../shared/api.ts';
  import Checkbox from '../shared/Checkbox.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import { addToCompare, MOST_COMPARED, removeFromCompare } from '../shared/navigation.svelte.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { query, queryWith } from '../shared/query.svelte.ts';
  import Rating from '../shared/Rating.svelte';
  import Summary from '../shared/Summary.svelte';
  import TopView from '../shared/TopView.svelte';
  import { duplicateDesign, saveDesignFile } from './actions.ts';

  const { entry, ondelete }: { entry: DesignEntry; ondelete(): void } = $props();

  let seen = $state(false);
  const vehicle = queryWith(
    () => (seen ? entry : null),
    async ({ id }) => resolveVehicle((await call('designs.get', { id })).design),
  );
  const design = $derived(vehicle.value?.design);
  const report = query('design.evaluate', () => (design ? { design } : null));
  const compared = $derived(preferences.compared.includes(entry.id));
  const problem = $derived(vehicle.error ?? report.error);

  function watch(card: HTMLElement): () => void {
    const observer = new IntersectionObserver((changes) => (seen ||= changes.some((change) => change.isIntersecting)));
    observer.observe(card);
    return () => observer.disconnect();
  }
</script>

<article class="surface stack" aria-label={entry.name} aria-busy={vehicle.loading || report.loading} {@attach watch}>
  <h2 class="truncate"><a href="#/editor/{entry.id}" title={entry.name}>{entry.name || 'Untitled'}</a></h2>
  <p class="small verdict">
    {#if report.value}<Summary report={report.value} />{:else}{problem}{/if}
  </p>
  <div class="body">
    <div class="picture">
      {#if vehicle.value}<TopView vehicle={vehicle.value} colour={entry.colour} height={128} compact />{/if}
    </div>
    <dl>
      {#each report.value ? headlineOf(report.value, preferences.units) : [] as figure (figure.label)}
        <dt class="muted">{figure.label}</dt>
        <dd class="number">{figure.value}</dd>
      {/each}
    </dl>
  </div>
  <div class="ratings small">
    {#each report.value ? ratedScoresOf(report.value, preferences.units) : [] as { label, value, limit, rating } (label)}
      <span class="muted">{label}</span>
      <span class="number">{value}</span>
      <span class="muted truncate">{limit}</span>
      <span><Rating {rating} /></span>
    {/each}
  </div>
  <footer>
    <Checkbox
      label="Compare"
      checked={compared}
      disabled={!compared && preferences.compared.length >= MOST_COMPARED}
      onchange={(wanted) => (wanted ? addToCompare : removeFromCompare)(entry.id)}
    />
    <span class="spacer"></span>
    <IconButton icon={Copy} label="Duplicate" disabled={!design} onclick={() => design && duplicateDesign(design)} />
    <IconButton
      icon={Download}
      label="Save as a file"
      disabled={!design}
      onclick={() => design && saveDesignFile(design)}
    />
    <IconButton icon={Trash} label="Delete" onclick={ondelete} />
  </footer>
</article>

<style>
  article {
    position: relative;
    gap: 3px;
    padding: 12px 14px 6px;
  }
  article:hover {
    border-color: var(--line-strong);
  }
  article:has(a:focus-visible) {
    outline: 2px solid var(--accent);
  }
  h2 {
    font-size: 14.5px;
  }
  a {
    outline: 0;
    color: inherit;
    text-decoration: none;
  }
  a::after {
    position: absolute;
    inset: 0 0 42px;
    z-index: 1;
    content: '';
  }
  .verdict {
    display: flex;
    min-height: 1lh;
    overflow-wrap: anywhere;
  }
  .body {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) 178px;
    align-items: center;
    gap: 10px;
    padding: 6px 0;
  }
  .picture {
    height: 128px;
  }
  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 4px 8px;
    white-space: nowrap;
  }
  dd {
    font-weight: 540;
    text-align: right;
  }
  .ratings {
    display: grid;
    grid-template-columns: auto 52px minmax(0, 1fr) auto;
    gap: 2px 10px;
    min-height: 70px;
    padding: 6px 0 4px;
    border-top: 1px solid var(--line);
  }
  .ratings .number {
    font-weight: 540;
    text-align: right;
  }
  footer {
    display: flex;
    align-items: center;
    padding-top: 5px;
    border-top: 1px solid var(--line);
  }
</style>
