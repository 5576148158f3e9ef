<script lang="ts">
  import { DEFAULT_POSITION_TOLERANCE, DEFAULT_THRUST_TOLERANCE } from '../../../../src/core/authority/index.ts';
  import Card from '../../../shared/Card.svelte';
  import Fields from '../../../shared/Fields.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Warnings from '../../../shared/Warnings.svelte';
  import CaseTable from './CaseTable.svelte';
  import { editAnalysis } from './edit-analysis.ts';
  import FlownGaps from './FlownGaps.svelte';
  import GroupEditor from './GroupEditor.svelte';
  import PairMatrix from './PairMatrix.svelte';
  import type { Selection } from './selection.svelte.ts';

  interface Props extends Pick<DesignProps, 'design' | 'edit'> {
    selection: Selection;
  }
  const { design, edit, selection }: Props = $props();
  const overview = query('failures.overview', () => ({ design, health: selection.health }));
  const report = query('failures.report', () => ({ design, health: selection.health }));
  const flights = query('failures.flights', () => {
    if (!report.value || report.loading) return null;
    const { sound, cases, groups } = report.value;
    const sets = [sound, ...cases, ...groups].map(({ rotors }) => rotors);
    return { design, health: selection.health, sets, withRemedies: true };
  });
  /** These notes only explain the nulls of the JSON report; here the dashes speak for themselves. */
  const SILENT = ['no-hover', 'no-limit'];
</script>

<Card title="Each failure">
  <Loaded query={report} height={220}>
    {#snippet children(value)}
      <CaseTable report={value} flights={flights.value} {selection} />
      <Loaded query={flights} height={40}>
        {#snippet children(flown)}<FlownGaps flights={flown} {edit} />{/snippet}
      </Loaded>
      <Warnings warnings={value.warnings.filter(({ code }) => !SILENT.includes(code))} />
    {/snippet}
  </Loaded>
  <details>
    <summary class="small muted">When a verdict counts as fragile</summary>
    <div class="form">
      <Fields
        values={design.analysis}
        onchange={(changes) => editAnalysis(edit, changes)}
        fields={{
          positionToleranceM: {
            label: 'Hubs out of place by',
            quantity: 'offset',
            min: 0,
            max: 0.5,
            fallback: DEFAULT_POSITION_TOLERANCE,
          },
          thrustTolerance: {
            label: 'Thrust off by',
            quantity: 'percent',
            min: 0,
            max: 0.5,
            fallback: DEFAULT_THRUST_TOLERANCE,
          },
        }}
      />
    </div>
  </details>
</Card>
{#if overview.value}
  <div class="columns" style:--column="{Math.max(340, 26 * design.rotors.length + 60)}px">
    <PairMatrix overview={overview.value} {selection} />
    <GroupEditor {design} {edit} verdicts={overview.value.groups} {selection} />
  </div>
{/if}

<style>
  .form {
    margin-top: 8px;
  }
</style>
