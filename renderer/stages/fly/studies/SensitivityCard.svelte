<script lang="ts">
  import type { Design, MetricId } from '../../../../src/core/design/index.ts';
  import {
    drawUncertainty,
    effectColumns,
    uncertaintyCsv,
    uncertaintyTitle,
    uncertaintyVerdict,
  } from '../../../../src/present/studies/sensitivity.ts';
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { query } from '../../../shared/query.svelte.ts';
  import Table from '../../../shared/Table.svelte';
  import { sheetOf, showing } from './pictures.ts';
  import SaveButtons from './SaveButtons.svelte';

  const { design, metric }: { design: Design; metric: MetricId } = $props();
  const uncertainty = query('study.sensitivity', () => ({ design, metric }));
  let width = $state(0);
</script>

<Loaded query={uncertainty} height={300}>
  {#snippet children(found)}
    <Card
      title={uncertaintyTitle(found)}
      help="Each figure that the design leaves to an estimate is moved alone to both ends of its likely range. A figure that you enter drops out."
    >
      {#snippet actions()}
        <SaveButtons
          title="{design.name}: {uncertaintyTitle(found)}"
          disabled={found.effects.length === 0}
          csv={() => uncertaintyCsv(found)}
          draw={(sheet) => drawUncertainty(found, sheet)}
        />
      {/snippet}
      <Notice>{uncertaintyVerdict(found, preferences.units)}</Notice>
      {#if found.effects.length > 0}
        <div bind:clientWidth={width}><div {@attach showing(drawUncertainty(found, sheetOf(width)))}></div></div>
        <Table label="Uncertain figures" rows={found.effects} columns={effectColumns(found, preferences.units)} />
      {/if}
    </Card>
  {/snippet}
</Loaded>

<style>
  div {
    overflow: hidden;
  }
</style>
