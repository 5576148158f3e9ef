<!-- @component The page on which the Editor opens: the aircraft, a line from each stage, and what is wrong with it. -->
<script lang="ts">
  import Card from '../shared/Card.svelte';
  import Notice from '../shared/Notice.svelte';
  import type { PageProps } from '../shared/page-props.ts';
  import TopView from '../shared/TopView.svelte';
  import Warnings from '../shared/Warnings.svelte';
  import RequirementsCard from './RequirementsCard.svelte';
  import StageLine from './StageLine.svelte';
  import { STAGES } from './stages.ts';

  const props: PageProps = $props();
  const { id, design, vehicle, colour, edit, report } = $derived(props);
  let width = $state(0);
</script>

<div class="overview">
  <div class="stack">
    <Card title="To scale" help="Seen from above, nose up. The chequered dot is the centre of mass.">
      {#snippet actions()}<a class="small" href="#/editor/{id}/layout">Change the layout</a>{/snippet}
      <div bind:clientWidth={width}>
        <TopView {vehicle} {colour} height={Math.min(560, Math.max(280, 0.85 * width))} />
      </div>
    </Card>
    <Card title="Notes">
      <textarea
        aria-label="Notes"
        rows="4"
        maxlength="20000"
        value={design.notes ?? ''}
        oninput={({ currentTarget: { value } }) => edit((draft) => (draft.notes = value || undefined), 'notes')}
      ></textarea>
    </Card>
  </div>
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
    <RequirementsCard {design} {edit} />
    <nav class="surface" aria-label="What each stage says">
      {#each STAGES as stage (stage.id)}<StageLine {stage} {...props} />{/each}
    </nav>
    <Card title="Warnings">
      {#if report.value}
        {@const { warnings } = report.value}
        {#if warnings.every(({ severity }) => severity === 'note')}<Notice tone="good">
            Nothing is over a limit.
          </Notice>{/if}
        <Warnings {warnings} most={4} />
      {/if}
    </Card>
  </div>
</div>

<style>
  .overview {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.25fr);
    gap: var(--gap);
  }
  .stack > :global(:last-child),
  textarea {
    flex: 1 0 auto;
  }
  nav {
    flex: none;
    overflow: hidden;
  }
  ul {
    display: grid;
    gap: 4px;
    margin: 0;
    padding-left: 18px;
    overflow-wrap: anywhere;
  }
</style>
