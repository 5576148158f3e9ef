<script lang="ts">
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import type { RotorMark } from '../../../shared/top-view.ts';
  import TopView from '../../../shared/TopView.svelte';
  import CasePanel from './CasePanel.svelte';
  import CasesSection from './CasesSection.svelte';
  import MarginsSection from './MarginsSection.svelte';
  import ReliabilitySection from './ReliabilitySection.svelte';
  import { selectionFor } from './selection.svelte.ts';
  import { VERDICT_TONES } from '../../../../src/present/design/tones.ts';
  import { VERDICT_LABELS } from '../../../../src/present/failures/wording.ts';
  import WearSection from './WearSection.svelte';

  const { design, vehicle, colour, edit }: DesignProps = $props();

  const SECTIONS = [
    { id: 'cases', name: 'Cases' },
    { id: 'margins', name: 'Margins' },
    { id: 'wear', name: 'Wear' },
    { id: 'reliability', name: 'Reliability' },
  ];
  let section = $state('cases');
  const selection = $derived(selectionFor(design.rotors.length));

  const chosen = query('failures.case', () => ({ design, ...selection.case }));

  const marks = $derived(
    design.rotors.map((_, index): RotorMark => {
      const verdict = chosen.value?.next[index];
      if (selection.failed.includes(index + 1)) return { failed: true, tone: 'neutral' };
      return verdict ? { tone: VERDICT_TONES[verdict], text: VERDICT_LABELS[verdict] } : {};
    }),
  );
</script>

<div class="stack">
  <Card>
    <div class="row">
      <h2>If a rotor stops</h2>
      <span class="spacer"></span>
      <a class="small" href="#/help/failures">How to read this</a>
    </div>
    <div class="columns" style:--column="300px">
      <div>
        <TopView {vehicle} {colour} {marks} height={320} onrotorclick={(index) => selection.toggle(index + 1)} />
        <p class="small muted caption">
          Each rotor shows what its loss would mean{selection.failed.length > 0 ? ' next' : ''}.
          {#if selection.isSound}
            Click one to stop it.
          {:else}
            <button type="button" class="link" onclick={() => selection.restore()}>Restore all rotors</button>
          {/if}
        </p>
      </div>
      <section class="stack" aria-label="Chosen case">
        <Loaded query={chosen} height={300}>
          {#snippet children(report)}<CasePanel title={selection.title} {report} {vehicle} />{/snippet}
        </Loaded>
      </section>
    </div>
  </Card>
  <Segmented label="Section" value={section} choices={SECTIONS} onchange={(id) => (section = id)} />
  {#if section === 'cases'}
    <CasesSection {design} {edit} {selection} />
  {:else if section === 'margins'}
    <Loaded query={chosen}>
      {#snippet children(report)}<MarginsSection {vehicle} {report} {selection} />{/snippet}
    </Loaded>
  {:else if section === 'wear'}
    <WearSection {design} {selection} />
  {:else}
    <ReliabilitySection {design} {edit} {selection} />
  {/if}
</div>

<style>
  .caption {
    text-align: center;
  }
</style>
