<script lang="ts">
  import { METRICS } from '../../src/core/design/index.ts';
  import { METRIC_WORDING } from '../../src/present/design/metrics.ts';
  import { call } from '../shared/api.ts';
  import Card from '../shared/Card.svelte';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import Loaded from '../shared/Loaded.svelte';
  import { queryWith } from '../shared/query.svelte.ts';
  import CurveCharts from './CurveCharts.svelte';
  import ScoreBars from './ScoreBars.svelte';

  const { designs }: { designs: ComparedDesign[] } = $props();
  const CHARTED = [
    'hoverTime',
    'range',
    'thrustToWeight',
    'doc',
    'acai',
    'worstAcai',
    'rollAcceleration',
    'yawAcceleration',
    'efficiency',
  ] as const;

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
      {#each CHARTED as id (id)}
        <Card title={METRICS[id].name} help={METRIC_WORDING[id].help}><ScoreBars {bars} {id} /></Card>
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
