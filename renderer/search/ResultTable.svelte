<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
  import { AXES, AXIS_IDS, type AxisId } from '../../src/core/studies/search/axes.ts';
  import { describeChoice, designOf, type Finalist } from '../../src/core/studies/search/choice.ts';
  import type { SearchReport } from '../../src/core/studies/search/report.ts';
  import { usesPrices, weightsOf } from '../../src/core/studies/search/ranking.ts';
  import { listOf } from '../../src/core/common/words.ts';
  import { format, NO_VALUE } from '../shared/format.ts';
  import Hint from '../shared/Hint.svelte';
  import { compareNewDesign, openNewDesign } from '../shared/navigation.svelte.ts';
  import { textOf } from './figures.ts';

  interface Props {
    outcome: SearchReport;
    findings: Finalist[];
    /** These have a column whatever the ranking. */
    plotted: AxisId[];
    ranks: Map<string, number>;
    selected: Finalist;
    onselect(finding: Finalist): void;
  }
  const { outcome, findings, plotted, ranks, selected, onselect }: Props = $props();
  const { brief, parts } = $derived(outcome);
  const HEADINGS: Partial<Record<AxisId, string>> = {
    worstAcai: 'Worst ACAI',
    efficiency: 'Allocation',
    hoverTime: 'Hover',
  };

  const columns = $derived.by(() => {
    const wanted = ['doc', 'hoverTime', 'size', ...plotted, ...weightsOf(brief).map(([axis]) => axis)];
    return AXIS_IDS.filter((axis) => (axis === 'price' ? usesPrices(brief) : axis !== 'mass' && wanted.includes(axis)));
  });
  const hasFixedMass = $derived(brief.allUpMassKg !== undefined);

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const next = index + (event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : NaN);
    if (!findings[next]) return;
    event.preventDefault();
    onselect(findings[next]);
    event.currentTarget.closest('tbody')?.rows[next].querySelector('button')?.focus();
  }

  /** Scrolls the table alone, and not the page. */
  function reveal(row: HTMLElement): void {
    const pane = row.closest('div');
    if (!pane) return;
    const [least, most] = [row.offsetTop + row.offsetHeight - pane.clientHeight, row.offsetTop - 30];
    pane.scrollTop = Math.min(Math.max(pane.scrollTop, least), most);
  }
</script>

<div class="scroll-x">
  <table class="data" aria-label="Results">
    <thead>
      <tr>
        <th class="number">#</th>
        <th>Frame</th>
        <th>Motor</th>
        <th>Propeller</th>
        <th>Battery</th>
        {#each columns as axis (axis)}
          <th class="number">{HEADINGS[axis] ?? AXES[axis].name} <Hint text={AXES[axis].help} /></th>
        {/each}
        <th class="number">{hasFixedMass ? 'Payload' : 'All-up'}</th>
        <th><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each findings as finding, index (finding.id)}
        {@const { frame, propulsors, battery, estimated } = describeChoice(parts, finding.choice)}
        {@const isSelected = finding.id === selected.id}
        {@const name = `${frame} with ${propulsors[0].motor}`}
        <tr class:selected={isSelected} onclick={() => onselect(finding)} {@attach isSelected && reveal}>
          <td class="number">
            {#if estimated.length > 0}<abbr title="Estimated: {listOf(estimated)}">≈</abbr>{/if}
            {ranks.get(finding.id) ?? NO_VALUE}
          </td>
          <th scope="row">
            <button type="button" class="link" aria-pressed={isSelected} onkeydown={(event) => onkeydown(event, index)}>
              {frame}
            </button>
          </th>
          <td>
            {#each propulsors as { motor }, kind (kind)}<p>{motor}</p>{/each}
          </td>
          <td>
            {#each propulsors as { propeller }, kind (kind)}<p>{propeller}</p>{/each}
          </td>
          <td class="battery" title={battery.packs}>{battery.summary}</td>
          {#each columns as axis (axis)}<td class="number">{textOf(axis, finding.scores)}</td>{/each}
          <td class="number">{format(hasFixedMass ? finding.scores.payloadKg : finding.scores.massKg, 'mass')}</td>
          <td class="number actions">
            <button
              type="button"
              class="quiet icon"
              title="Open in the Editor"
              aria-label="Open {name}"
              onclick={() => openNewDesign(designOf(brief, parts, finding))}
            >
              <PencilRuler />
            </button><button
              type="button"
              class="quiet icon"
              title="Add to Compare"
              aria-label="Compare {name}"
              onclick={() => compareNewDesign(designOf(brief, parts, finding))}
            >
              <Columns />
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-y: auto;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
    box-shadow: 0 1px var(--line-strong);
  }
  table.data :is(th, td) {
    padding-inline: 6px;
  }
  tbody tr {
    cursor: pointer;
  }
  tbody tr:not(.selected):hover {
    background: var(--sunken);
  }
  tr.selected button.link {
    font-weight: 650;
  }
  th button.link {
    justify-content: start;
    min-width: 42px;
  }
  .battery {
    white-space: nowrap;
  }
  abbr {
    color: var(--muted);
    text-decoration: none;
  }
  table.data td.actions {
    padding: 0;
    line-height: 0;
  }
</style>
