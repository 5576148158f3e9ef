<script lang="ts">
  import type { LayoutImprovements, LayoutProposal } from '../../../../src/core/studies/index.ts';
  import {
    describeChange,
    LAYOUT_COLUMNS,
    layoutRows,
    proposalName,
  } from '../../../../src/present/search/improve-wording.ts';
  import { resolveVehicle } from '../../../../src/core/vehicle/index.ts';
  import { listOf } from '../../../../src/core/common/index.ts';
  import { compareNewDesign } from '../../../shared/navigation.svelte.ts';
  import type { Edit } from '../../../shared/page-props.ts';
  import Table from '../../../shared/Table.svelte';
  import TopView from '../../../shared/TopView.svelte';
  import { applyDesign, namedColumns } from './state.svelte.ts';

  interface Props {
    found: LayoutImprovements;
    /** The index of the proposal that the design now is, or -1. */
    applied: number;
    colour: number;
    edit: Edit;
  }
  const { found, applied, colour, edit }: Props = $props();

  function compare({ design, freedoms }: LayoutProposal): void {
    void compareNewDesign({ ...design, name: `${design.name.slice(0, 170)}, new ${listOf(freedoms)}` });
  }
</script>

<Table
  label="Layouts"
  rows={layoutRows(found, applied < 0 ? undefined : 'As it was')}
  columns={namedColumns('Layout', LAYOUT_COLUMNS)}
/>
<div class="proposals">
  {#each found.proposals as proposal, index (index)}
    <section class="stack" aria-label="Proposal {index + 1}">
      <div class="row">
        <h3>{proposalName(proposal, index)}</h3>
        <span class="spacer"></span>
        <button type="button" onclick={() => compare(proposal)}>Compare</button>
        <button type="button" disabled={index === applied} onclick={() => applyDesign(edit, proposal.design)}>
          {index === applied ? 'Applied' : 'Apply'}
        </button>
      </div>
      <TopView vehicle={resolveVehicle(proposal.design)} {colour} height={250} />
      <ul>
        {#each describeChange(proposal.change) as instruction (instruction)}<li>{instruction}</li>{/each}
      </ul>
    </section>
  {/each}
</div>

<style>
  .proposals {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(330px, 1fr));
    gap: var(--gap);
  }
  section {
    gap: 4px;
    padding: 8px 10px 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  ul {
    margin: 0;
    padding-left: 18px;
  }
</style>
