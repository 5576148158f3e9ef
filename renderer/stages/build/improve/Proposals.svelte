<script lang="ts">
  import type { LayoutScores } from '../../../../src/core/studies/improve/layout-scores.ts';
  import type { LayoutImprovements, LayoutProposal } from '../../../../src/core/studies/improve/layout.ts';
  import { LAYOUT_COLUMNS } from '../../../../src/present/search/improve-wording.ts';
  import { resolveVehicle } from '../../../../src/core/vehicle/vehicle.ts';
  import { listOf } from '../../../../src/core/common/words.ts';
  import Hint from '../../../shared/Hint.svelte';
  import { compareNewDesign } from '../../../shared/navigation.svelte.ts';
  import type { Edit } from '../../../shared/tab-props.ts';
  import TopView from '../../../shared/TopView.svelte';

  interface Props {
    found: LayoutImprovements;
    /** The index of the proposal that the design now is, or -1. */
    applied: number;
    colour: number;
    edit: Edit;
  }
  const { found, applied, colour, edit }: Props = $props();

  function apply({ design }: LayoutProposal): void {
    edit((draft) => Object.assign(draft, structuredClone(design), { name: draft.name }));
  }

  function compare({ design, freedoms }: LayoutProposal): void {
    void compareNewDesign({ ...design, name: `${design.name.slice(0, 170)}, new ${listOf(freedoms)}` });
  }
</script>

{#snippet row(name: string, scores: LayoutScores)}
  <tr>
    <th scope="row">{name}</th>
    {#each LAYOUT_COLUMNS as column (column.name)}<td class="number">{column.text(scores)}</td>{/each}
  </tr>
{/snippet}

<table class="data" aria-label="Layouts">
  <thead>
    <tr>
      <th>Layout</th>
      {#each LAYOUT_COLUMNS as { name, help } (name)}<th class="number">{name} <Hint text={help} /></th>{/each}
    </tr>
  </thead>
  <tbody>
    {@render row(applied < 0 ? 'As it is' : 'As it was', found.original)}
    {#each found.proposals as { freedoms, scores }, index (index)}
      {@render row(`${index + 1}. New ${listOf(freedoms)}`, scores)}
    {/each}
  </tbody>
</table>
<div class="proposals">
  {#each found.proposals as proposal, index (index)}
    <section class="stack" aria-label="Proposal {index + 1}">
      <div class="row">
        <h3>{index + 1}. New {listOf(proposal.freedoms)}</h3>
        <span class="spacer"></span>
        <button type="button" onclick={() => compare(proposal)}>Compare</button>
        <button type="button" disabled={index === applied} onclick={() => apply(proposal)}>
          {index === applied ? 'Applied' : 'Apply'}
        </button>
      </div>
      <TopView vehicle={resolveVehicle(proposal.design)} {colour} height={250} />
      <ul>
        {#each proposal.instructions as instruction (instruction)}<li>{instruction}</li>{/each}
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
