<script lang="ts">
  import type { Report } from '../../../../src/core/design/evaluate.ts';
  import Card from '../../../shared/Card.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { TabProps } from '../../../shared/tab-props.ts';
  import TopView from '../../../shared/TopView.svelte';
  import Warnings from '../../../shared/Warnings.svelte';
  import MassBreakdown from '../parts/MassBreakdown.svelte';
  import { moveRotor } from './rotor-edits.ts';
  import RotorTable from './RotorTable.svelte';

  const { design, vehicle, colour, edit, report }: TabProps & { report: Report | undefined } = $props();
  let selected = $state<number | null>(null);
  let width = $state(0);
</script>

<div class="top">
  <Card
    title="Top view"
    help="To scale, nose up. Drag a rotor, or focus it and use the arrow keys. The chequered dot is the centre of mass. A coaxial pair is drawn as two halves: solid above, dashed below."
  >
    <div bind:clientWidth={width}>
      <TopView
        {vehicle}
        {colour}
        {selected}
        height={Math.min(640, Math.max(340, 0.72 * width))}
        onrotorclick={(index) => (selected = index)}
        onrotormove={(index, x, y) => edit((draft) => moveRotor(draft, vehicle, index, x, y), `move ${index}`)}
      />
    </div>
  </Card>
  <div class="stack">
    {#if design.assumptions?.length}
      <Card
        title="Assumed on import"
        help="The imported file did not state these. Edit them on the left, and the scores follow."
      >
        {#snippet actions()}
          <button type="button" class="quiet" onclick={() => edit((draft) => delete draft.assumptions)}>
            I have checked these
          </button>
        {/snippet}
        <ul>
          {#each design.assumptions as assumption, index (index)}<li>{assumption}</li>{/each}
        </ul>
      </Card>
    {/if}
    <Card title="Warnings">
      {#if report}
        {#if report.warnings.every(({ severity }) => severity === 'note')}<Notice tone="good">
            Nothing is over a limit.
          </Notice>{/if}
        <Warnings warnings={report.warnings} />
      {/if}
    </Card>
    <MassBreakdown {vehicle} />
  </div>
</div>
<RotorTable {design} {vehicle} {colour} {edit} {report} bind:selected />
<Card title="Notes">
  <textarea
    aria-label="Notes"
    rows="3"
    maxlength="20000"
    value={design.notes ?? ''}
    oninput={({ currentTarget: { value } }) => edit((draft) => (draft.notes = value || undefined), 'notes')}></textarea>
</Card>

<style>
  .top {
    display: grid;
    grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr);
    gap: var(--gap);
  }
  .top > .stack > :global(:last-child) {
    flex: 1;
  }
  ul {
    display: grid;
    gap: 4px;
    margin: 0;
    padding-left: 18px;
    overflow-wrap: anywhere;
  }
</style>
