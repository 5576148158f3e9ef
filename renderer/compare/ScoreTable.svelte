<script lang="ts">
  import { COST_GROUP, costCells } from '../catalogue/compare-cost.ts';
  import { call } from '../shared/api.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import { seriesColour } from '../shared/colours.ts';
  import Notice from '../shared/Notice.svelte';
  import { query, queryWith } from '../shared/query.svelte.ts';
  import Summary from '../shared/Summary.svelte';
  import TopView from '../shared/TopView.svelte';
  import ScoreGroup from './ScoreGroup.svelte';

  const { designs }: { designs: ComparedDesign[] } = $props();
  const outline = query('comparison.outline', () => ({}));
  const reports = queryWith(
    () => designs.map(({ id, design }) => ({ id, design })),
    async (wanted) =>
      new Map(
        await Promise.all(
          wanted.map(async ({ id, design }) => [id, await call('design.evaluate', { design })] as const),
        ),
      ),
  );
  const docSettings = $derived(
    [...(reports.value?.values() ?? [])].map(({ doc }) => `${doc.recoveryTimeS} ${doc.steps}`),
  );
</script>

{#if docSettings.some((settings) => settings !== docSettings[0])}
  <Notice tone="warn">
    These designs use different recovery times or steps, so their DOCs do not compare. Set them alike on the
    Controllability tab.
  </Notice>
{/if}
<table
  aria-label="Scores"
  aria-busy={outline.loading || reports.loading}
  style:max-width="{260 + 300 * designs.length}px"
>
  <thead>
    <tr>
      <th scope="col" class="corner small muted">A star marks the best of a row</th>
      {#each designs as { id, name, colour } (id)}
        <th scope="col" class="name truncate" style:--ink={seriesColour(colour)}>
          <a href="#/editor/{id}/layout" title="Edit {name}">{name || 'Untitled'}</a>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    <tr>
      <th scope="row">Layout</th>
      {#each designs as { id, vehicle, colour } (id)}<td>
          <div class="picture"><TopView {vehicle} {colour} height={104} compact /></div>
        </td>{/each}
    </tr>
    <tr>
      <th scope="row">Verdict</th>
      {#each designs as { id } (id)}
        {@const report = reports.value?.get(id)}
        <td class="small">
          {#if report}
            <Summary {report} />
            {#each report.warnings.filter(({ severity }) => severity === 'danger') as { message }, index (index)}
              <p class="toned" data-tone="bad">{message}</p>
            {/each}
          {/if}
        </td>
      {/each}
    </tr>
  </tbody>
  {#each outline.value ?? [] as group (group.title)}<ScoreGroup {group} {designs} />{/each}
  {#if outline.value}<ScoreGroup group={COST_GROUP} {designs} cellsOf={costCells} />{/if}
</table>

<style>
  table {
    width: 100%;
    border: 1px solid var(--line);
    border-radius: 8px;
    border-spacing: 0;
    background: var(--surface);
    font-variant-numeric: tabular-nums;
    table-layout: fixed;
  }
  th,
  td {
    padding: 6px 24px 6px 12px;
    font-weight: 400;
    text-align: left;
    vertical-align: top;
  }
  td {
    text-align: right;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding-block: 9px;
    border-radius: 8px 8px 0 0;
    background: var(--surface);
    box-shadow: 0 1px var(--line);
    vertical-align: middle;
  }
  .corner {
    width: 230px;
    padding-right: 0;
  }
  .name {
    font-weight: 600;
    text-align: right;
  }
  a {
    color: inherit;
    text-decoration: underline 2px var(--ink);
    text-underline-offset: 4px;
  }
  .picture {
    width: 112px;
    max-width: 100%;
    margin: 0 -6px 0 auto;
  }
  p {
    margin-top: 4px;
  }
</style>
