<script lang="ts">
  import Accelerations from '../failures/Accelerations.svelte';
  import RotorPicker from '../failures/RotorPicker.svelte';
  import { selectionFor } from '../failures/selection.svelte.ts';
  import { HELP } from '../../../../src/present/failures/labels.ts';
  import VerdictBadge from '../failures/VerdictBadge.svelte';
  import Card from '../../../shared/Card.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import Stat from '../../../shared/Stat.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Warnings from '../../../shared/Warnings.svelte';
  import AttainableSection from './AttainableSection.svelte';
  import DocSection from './DocSection.svelte';
  import SensitivitySection from './SensitivitySection.svelte';

  const { design, colour, edit }: DesignProps = $props();

  const SECTIONS = [
    { id: 'attainable', name: 'What it can make' },
    { id: 'doc', name: 'DOC explained' },
    { id: 'sensitivity', name: 'What to change' },
  ];
  /** The explanation says the rest. */
  const SHOWN_WARNINGS = ['near-singular-tilt', 'servo-approximation'];
  let section = $state('attainable');
  const selection = $derived(selectionFor(design.rotors.length));
  const report = query('controllability.report', () => ({ design, ...selection.case }));
</script>

<div class="stack">
  <Card>
    <div class="row">
      <h2>{selection.title}</h2>
      {#if report.value}<VerdictBadge verdict={report.value.verdict} />{/if}
      <span class="spacer"></span>
      <span class="small muted" aria-hidden="true">Stop</span>
      <RotorPicker
        label="Stopped rotors"
        count={design.rotors.length}
        chosen={selection.failed}
        ontoggle={(rotor) => selection.toggle(rotor)}
      />
      <button type="button" class="quiet" disabled={selection.isSound} onclick={() => selection.restore()}>
        Restore
      </button>
    </div>
    <Loaded query={report}>
      {#snippet children({ explanation, acai, doc, docWithoutLag, accelerations, warnings })}
        <div class="columns">
          <div class="stack">
            <p>{explanation}</p>
            <div class="stats">
              <Stat label="ACAI" value={formatNumber(acai)} help={HELP.acai} />
              <Stat label="DOC" value={formatNumber(doc.value)} detail="in {doc.recoveryTimeS} s" help={HELP.doc} />
              <Stat
                label="Without lag"
                value={formatNumber(docWithoutLag.value)}
                detail={doc.value > 0 && docWithoutLag.value > doc.value
                  ? `lag costs ${Math.round(100 * (1 - doc.value / docWithoutLag.value))} %`
                  : undefined}
                help="What DOC would be if thrust followed its command at once. The gap is the price of slow propulsors."
              />
            </div>
          </div>
          <div>
            <h3 class="small muted">Greatest acceleration from hover, with the other axes held</h3>
            <Accelerations margins={accelerations} />
          </div>
        </div>
        <Warnings warnings={warnings.filter(({ code }) => SHOWN_WARNINGS.includes(code))} />
      {/snippet}
    </Loaded>
  </Card>
  <div class="row">
    <Segmented label="Section" value={section} choices={SECTIONS} onchange={(id) => (section = id)} />
    <span class="spacer"></span>
    <a class="small" href="#/help/scores">What the scores mean</a>
  </div>
  {#if section === 'attainable'}
    <AttainableSection {design} {selection} weakest={report.value?.weakest} />
  {:else if section === 'doc'}
    <DocSection {design} {colour} {edit} {selection} report={report.value} />
  {:else}
    <SensitivitySection {design} />
  {/if}
</div>

<style>
  .stats {
    grid-template-columns: repeat(3, 1fr);
  }
  h3 {
    padding-left: 8px;
    font-weight: 400;
  }
</style>
