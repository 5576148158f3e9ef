<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
  import type { AxisId, Finalist, SearchReport } from '../../src/core/studies/index.ts';
  import { describeChoice, designOf } from '../../src/present/search/choice.ts';
  import { resultColumns } from '../../src/present/search/scores.ts';
  import { listOf } from '../../src/core/common/index.ts';
  import { NO_VALUE } from '../shared/format.ts';
  import { compareNewDesign, openNewDesign } from '../shared/navigation.svelte.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Table from '../shared/Table.svelte';

  interface Props {
    search: SearchReport;
    finalists: Finalist[];
    /** These have a column whatever the ranking. */
    plotted: AxisId[];
    ranks: Map<string, number>;
    selected: Finalist;
    onselect(finalist: Finalist): void;
  }
  const { search, finalists, plotted, ranks, selected, onselect }: Props = $props();
  const { brief, parts } = $derived(search);
  const rows = $derived(finalists.map((finalist) => ({ ...describeChoice(parts, finalist.choice), finalist })));
  type Row = (typeof rows)[number];

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const next = index + (event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : NaN);
    if (!finalists[next]) return;
    event.preventDefault();
    onselect(finalists[next]);
    event.currentTarget.closest('tbody')?.rows[next].querySelector('button')?.focus();
  }

  /** Brings the selected row into view by scrolling the table alone, and not the page. */
  function reveal(pane: HTMLElement): void {
    const row = pane.querySelector('tbody')?.rows[finalists.findIndex(({ id }) => id === selected.id)];
    if (!row) return;
    const [least, most] = [row.offsetTop + row.offsetHeight - pane.clientHeight, row.offsetTop - 30];
    pane.scrollTop = Math.min(Math.max(pane.scrollTop, least), most);
  }
</script>

{#snippet rank({ finalist, estimated }: Row)}
  {#if estimated.length > 0}<abbr title="Estimated: {listOf(estimated)}">≈</abbr>{/if}
  {ranks.get(finalist.id) ?? NO_VALUE}
{/snippet}
{#snippet frame({ finalist, frame }: Row, index: number)}
  <button
    type="button"
    class="link"
    aria-pressed={finalist.id === selected.id}
    onkeydown={(event) => onkeydown(event, index)}
  >
    {frame}
  </button>
{/snippet}
{#snippet part({ propulsors }: Row, _index: number, header: string)}
  {#each propulsors as { motor, propeller }, kind (kind)}<p>{header === 'Motor' ? motor : propeller}</p>{/each}
{/snippet}
{#snippet battery({ battery }: Row)}<span title={battery.packs}>{battery.summary}</span>{/snippet}
{#snippet actions({ finalist, frame, propulsors }: Row)}
  {@const name = `${frame} with ${propulsors[0].motor}`}
  {@const design = () => designOf(brief, parts, finalist)}
  <div class="actions">
    <button
      type="button"
      class="quiet icon"
      title="Open in the Editor"
      aria-label="Open {name}"
      onclick={() => openNewDesign(design())}
    >
      <PencilRuler />
    </button>
    <button
      type="button"
      class="quiet icon"
      title="Add to Compare"
      aria-label="Compare {name}"
      onclick={() => compareNewDesign(design())}
    >
      <Columns />
    </button>
  </div>
{/snippet}

<Table
  label="Results"
  {rows}
  key={({ finalist }) => finalist.id}
  rowHeader={1}
  selected={({ finalist }) => finalist.id === selected.id}
  onselect={({ finalist }) => onselect(finalist)}
  viewport={reveal}
  columns={[
    { header: '#', cell: rank, align: 'right' },
    { header: 'Frame', cell: frame },
    { header: 'Motor', cell: part },
    { header: 'Propeller', cell: part },
    { header: 'Battery', cell: battery },
    ...resultColumns(brief, plotted, preferences.units).map((column) => ({
      ...column,
      value: ({ finalist }: Row) => column.value(finalist.scores),
    })),
    { header: 'Actions', hideHeader: true, cell: actions, controls: true },
  ]}
/>

<style>
  .link {
    justify-content: start;
    min-width: 42px;
  }
  .link[aria-pressed='true'] {
    font-weight: 650;
  }
  span {
    white-space: nowrap;
  }
  abbr {
    color: var(--muted);
    text-decoration: none;
  }
  .actions {
    display: flex;
    justify-content: end;
    margin-block: -3px;
  }
</style>
