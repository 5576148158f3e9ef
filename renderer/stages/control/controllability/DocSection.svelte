<script lang="ts">
  import { DEFAULT_RECOVERY_TIME, DEFAULT_STEPS } from '../../../../src/core/authority/index.ts';
  import { limitInWords, proofInWords, STATES } from '../../../../src/present/failures/wording.ts';
  import { editAnalysis } from '../failures/edit-analysis.ts';
  import type { Selection } from '../failures/selection.svelte.ts';
  import type { Result } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { seriesColour } from '../../../shared/colours.ts';
  import Fields from '../../../shared/Fields.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { query } from '../../../shared/query.svelte.ts';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Warnings from '../../../shared/Warnings.svelte';
  import ExactDoc from './ExactDoc.svelte';

  interface Props extends Omit<DesignProps, 'vehicle'> {
    selection: Selection;
    report?: Result<'controllability.report'>;
  }
  const { design, colour, edit, selection, report }: Props = $props();

  const curve = query('controllability.curve', () => ({ design, ...selection.case }));
  const scales = $derived(design.analysis?.stateScales);
  const SCALE_FIELDS = Object.fromEntries(
    Object.entries(STATES).map(([state, { name, quantity }]) => [
      state,
      { label: name, quantity, min: 1e-6, max: 1e6, fallback: 1 },
    ]),
  );
</script>

<div class="columns">
  <Card
    title="DOC against recovery time"
    help="With more time a vehicle undoes larger upsets, and motor lag matters less. Both axes are logarithmic."
  >
    {#if report?.doc.limit}
      <p>{limitInWords(report.doc.limit, report.doc.recoveryTimeS, preferences.units)}</p>
      <p class="muted">{proofInWords(report.doc)}</p>
    {/if}
    <Warnings warnings={report?.warnings ?? []} />
    <Loaded query={curve} height={280}>
      {#snippet children(points)}
        {#if points.some(({ docWithoutLag }) => docWithoutLag > 0)}
          <LineChart
            x={{ title: 'Recovery time', unit: 's', logarithmic: true }}
            y={{ title: 'DOC', logarithmic: true }}
            series={(['doc', 'docWithoutLag'] as const).map((key, dash) => ({
              name: dash ? 'Without' : 'With motor lag',
              colour: seriesColour(colour),
              dash,
              points: points.map((point) => ({ x: point.recoveryTimeS, y: point[key] || null })),
            }))}
            marks={report?.doc.limit
              ? [{ label: formatNumber(report.doc.value), x: report.doc.recoveryTimeS, y: report.doc.value }]
              : []}
            height={300}
          />
        {/if}
      {/snippet}
    </Loaded>
  </Card>
  <div class="stack">
    <Card title="How it is worked out">
      <div class="form">
        <Fields
          values={design.analysis}
          onchange={(changes) => editAnalysis(edit, changes)}
          fields={{
            recoveryTimeS: {
              label: 'Recovery time',
              quantity: 'time',
              min: 0.001,
              max: 10,
              fallback: DEFAULT_RECOVERY_TIME,
            },
            steps: {
              label: 'Steps',
              help: 'The throttles are held over each step. Too few steps understate DOC; 16 is within about 1 % of many more.',
              integer: true,
              min: 2,
              max: 64,
              fallback: DEFAULT_STEPS,
            },
          }}
        />
      </div>
      {#if report?.verdict === 'full'}
        <ExactDoc {design} {selection} steps={report.doc.steps} mostSteps={report.mostExactSteps} />
      {/if}
    </Card>
    <Card
      title="Scales per state"
      help="Plain DOC counts a metre, a radian and a newton alike. Give the upset in each state that matters equally to you; a scaled DOC of 1 then means that the vehicle can just undo any of them. The plain DOC stays as it is."
    >
      <div class="form" style:--field="96px">
        <Fields
          values={scales}
          fields={SCALE_FIELDS}
          onchange={(changes) => editAnalysis(edit, { stateScales: { ...scales, ...changes } })}
        />
      </div>
      {#if report?.scaledDoc?.limit}
        <Notice>
          <strong>Scaled DOC {formatNumber(report.scaledDoc.value)}.</strong>
          {limitInWords(report.scaledDoc.limit, report.doc.recoveryTimeS, preferences.units)}
        </Notice>
      {/if}
    </Card>
  </div>
</div>
