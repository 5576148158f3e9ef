<!-- @component One saved design. It loads and scores itself once it has scrolled into view. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { SCORE_ROWS } from '../../src/present/design/score-rows.ts';
  import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
  import type { DesignEntry } from '../../src/service/designs/commands.ts';
  import { call } from '../shared/api.ts';
  import Checkbox from '../shared/Checkbox.svelte';
  import { addToCompare, MOST_COMPARED, removeFromCompare } from '../shared/navigation.svelte.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { query, queryWith } from '../shared/query.svelte.ts';
  import Summary from '../shared/Summary.svelte';
  import TopView from '../shared/TopView.svelte';
  import { duplicateDesign, saveDesignFile } from './actions.ts';

  const { entry, ondelete }: { entry: DesignEntry; ondelete(): void } = $props();
  const ROWS = [SCORE_ROWS.mass, SCORE_ROWS.hoverTime, SCORE_ROWS.thrustToWeight, SCORE_ROWS.doc, SCORE_ROWS.acai];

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

<article aria-label={entry.name} aria-busy={vehicle.loading || report.loading} {@attach watch}>
  <h2 class="truncate"><a href="#/editor/{entry.id}/layout" title={entry.name}>{entry.name || 'Untitled'}</a></h2>
  <p class="small verdict">
    {#if report.value}<Summary report={report.value} />{:else}{problem}{/if}
  </p>
  <div class="body">
    <div class="picture">
      {#if vehicle.value}<TopView vehicle={vehicle.value} colour={entry.colour} height={128} compact />{/if}
    </div>
    <dl>
      {#each ROWS as row (row.label)}
        <dt class="muted">{row.label}</dt>
        <dd class="number">{report.value ? row.text(report.value, preferences.units) : ''}</dd>
      {/each}
    </dl>
  </div>
  <footer>
    <Checkbox
      label="Compare"
      checked={compared}
      disabled={!compared && preferences.compared.length >= MOST_COMPARED}
      onchange={(wanted) => (wanted ? addToCompare : removeFromCompare)(entry.id)}
    />
    <span class="spacer"></span>
    <button
      type="button"
      class="quiet icon"
      aria-label="Duplicate"
      title="Duplicate"
      disabled={!design}
      onclick={() => design && duplicateDesign(design)}
    >
      <Copy />
    </button>
    <button
      type="button"
      class="quiet icon"
      aria-label="Save as a file"
      title="Save as a file"
      disabled={!design}
      onclick={() => design && saveDesignFile(design)}
    >
      <Download />
    </button>
    <button type="button" class="quiet icon" aria-label="Delete" title="Delete" onclick={ondelete}><Trash /></button>
  </footer>
</article>

<style>
  article {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
    padding: 12px 14px 6px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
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
  footer {
    display: flex;
    align-items: center;
    padding-top: 5px;
    border-top: 1px solid var(--line);
  }
</style>
