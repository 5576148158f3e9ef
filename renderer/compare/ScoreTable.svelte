<script lang="ts">
  import { bestOf, isShown, type Cell } from '../../src/present/comparison/rows.ts';
  import { warningMessage } from '../../src/present/warnings.ts';
  import { COST_GROUP, costCells } from '../catalogue/compare-cost.ts';
  import { call, messageOf } from '../shared/api.ts';
  import { seriesColour } from '../shared/colours.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import { NO_VALUE } from '../shared/format.ts';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { query, queryWith } from '../shared/query.svelte.ts';
  import Summary from '../shared/Summary.svelte';
  import Table from '../shared/Table.svelte';
  import type { MarkedCell } from '../shared/table.ts';
  import TableCell from '../shared/TableCell.svelte';
  import TopView from '../shared/TopView.svelte';

  const { designs }: { designs: ComparedDesign[] } = $props();
  const outline = query('comparison.outline', () => ({}));
  const blocks = $derived(outline.value ? [...outline.value, COST_GROUP] : []);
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

  /** By block and design: its cells, or why it has none. Each is shown as it arrives. */
  let filled = $state.raw<Record<string, Cell[] | string>>({});
  const filling = queryWith(
    () => ({
      titles: blocks.map(({ title }) => title),
      units: preferences.units,
      wanted: designs.map(({ id, design }) => ({ id, design })),
    }),
    ({ titles, units, wanted }, signal) =>
      Promise.all(
        titles.flatMap((group) =>
          wanted.map(async ({ id, design }) => {
            const cells = await (
              group === COST_GROUP.title
                ? costCells(design, signal)
                : call('comparison.cells', { design, group, units }, { signal })
            ).catch(messageOf);
            if (!signal.aborted) filled = { ...filled, [`${group} ${id}`]: cells };
          }),
        ),
      ),
  );

  interface Row {
    label: string;
    help?: string;
    /** One for each design. The drawing and the verdict have none. */
    cells?: MarkedCell[];
  }

  function cellsOf(title: string, index: number): MarkedCell[] {
    const columns = designs.map(({ id }): Cell[] | string | undefined => filled[`${title} ${id}`]);
    const best = bestOf(columns.map((column) => (Array.isArray(column) ? column[index] : undefined)));
    return columns.map((column, place) =>
      Array.isArray(column)
        ? { ...column[index], best: best[place] }
        : { text: column === undefined ? '…' : index === 0 ? column : NO_VALUE, muted: true },
    );
  }

  const groups: { title?: string; rows: Row[] }[] = $derived([
    { rows: [{ label: 'Layout' }, { label: 'Verdict' }] },
    ...blocks.flatMap((block: { title: string; rows: Row[]; sparse?: boolean }) => {
      const all = block.rows.map((row, index) => ({ ...row, cells: cellsOf(block.title, index) }));
      const rows = all.filter(({ cells }) => isShown(block, cells));
      return rows.length > 0 ? { title: block.title, rows } : [];
    }),
  ]);
</script>

{#snippet heading(place: string)}
  {@const { id, name, colour } = designs[Number(place)]}
  <a class="truncate" href="#/editor/{id}" title="Edit {name}" style:--ink={seriesColour(colour)}>
    {name || 'Untitled'}
  </a>
{/snippet}
{#snippet cell({ label, cells }: Row, _index: number, place: string)}
  {@const { id, vehicle, colour } = designs[Number(place)]}
  {@const report = reports.value?.get(id)}
  {#if cells}
    <TableCell content={cells[Number(place)]} />
  {:else if label === 'Layout'}
    <div class="picture"><TopView {vehicle} {colour} height={104} compact /></div>
  {:else if report}
    <div class="small">
      <Summary {report} />
      {#each report.warnings.filter(({ severity }) => severity === 'danger') as warning, index (index)}
        <p class="toned" data-tone="bad">{warningMessage(warning, preferences.units)}</p>
      {/each}
    </div>
  {/if}
{/snippet}

{#if docSettings.some((settings) => settings !== docSettings[0])}
  <Notice tone="warn">
    These designs use different recovery times or steps, so their DOCs do not compare. Set them alike on the
    Controllability page.
  </Notice>
{/if}
<div class="scores" style:max-width="{260 + 300 * designs.length}px">
  <Table
    label="Scores"
    aria-busy={outline.loading || reports.loading || filling.loading}
    fixed
    {groups}
    columns={[
      { header: 'A star marks the best of a row', width: '230px', text: ({ label, help }) => ({ text: label, help }) },
      ...designs.map(({ name }, place) => ({ header: name, key: `${place}`, heading, cell, align: 'right' as const })),
    ]}
  />
</div>

<style>
  /* The table scrolls by itself, so that the designs' names stay in view. */
  div.scores {
    display: grid;
    flex: 0 1 auto;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
  }
  a {
    display: block;
    padding-block: 3px 5px;
    color: var(--text);
    font-size: 13px;
    font-weight: 600;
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
