<script lang="ts">
  import type { Report } from '../../src/core/design/evaluate.ts';
  import { SCORE_ROWS } from '../../src/present/design/score-rows.ts';
  import { call } from '../shared/api.ts';
  import Card from '../shared/Card.svelte';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import Loaded from '../shared/Loaded.svelte';
  import { queryWith } from '../shared/query.svelte.ts';
  import CurveCharts from './CurveCharts.svelte';
  import ScoreBars from './ScoreBars.svelte';

  const { designs }: { designs: ComparedDesign[] } = $props();
  const { doc, acai, worstAcai, hoverTime, thrustToWeight, efficiency, volume } = SCORE_ROWS;
  const CHARTS = [
    ...[doc, acai, worstAcai, hoverTime, thrustToWeight].map((row) => ({ row, value: row.merit })),
    {
      row: { ...efficiency, text: (report: Report) => `${efficiency.text(report)}\nof ${volume.text(report)}` },
      value: (report: Report) => report.efficiency.whole,
    },
  ];

  const scored = queryWith(
    () => designs.map(({ name, colour, design }) => ({ name, colour, design })),
    (wanted) =>
      Promise.all(
        wanted.map(async ({ design, ...shown }) => ({ ...shown, report: await call('design.evaluate', { design }) })),
      ),
  );
</script>

<Loaded query={scored}>
  {#snippet children(bars)}
    <div class="columns bars">
      {#each CHARTS as { row, value } (row.label)}
        <Card title={row.label} help={row.help}><ScoreBars {bars} {row} {value} /></Card>
      {/each}
    </div>
  {/snippet}
</Loaded>
<CurveCharts {designs} />

<style>
  .bars {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
</style>
