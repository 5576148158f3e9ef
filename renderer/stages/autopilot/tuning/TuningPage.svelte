<script lang="ts">
  import { ROTATION_AXES } from '../../../../src/core/control/index.ts';
  import { describeTuning, leastMargins } from '../../../../src/present/tuning/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import { format } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Warnings from '../../../shared/Warnings.svelte';
  import GainsCard from './GainsCard.svelte';
  import LoopRateCard from './LoopRateCard.svelte';
  import ResponseCard from './ResponseCard.svelte';
  import StartingGainsCard from './StartingGainsCard.svelte';
  import TuningSettingsCard from './TuningSettingsCard.svelte';

  const { design, edit, colour }: DesignProps = $props();
  const tuned = query('tuning.report', () => ({ design }));
</script>

<div class="stack">
  <TuningSettingsCard {design} {edit} />
  <Loaded query={tuned} height={400}>
    {#snippet children({ report, plots })}
      {#if report.stable}
        <Notice tone={leastMargins(report)?.met ? 'good' : 'warn'}>{describeTuning(report)}</Notice>
      {/if}
      <Warnings warnings={report.warnings} />
      {#if ROTATION_AXES.some((axis) => report.gains[axis])}
        <GainsCard {report} />
        <ResponseCard {report} {plots} {colour} />
        <StartingGainsCard {design} />
        <LoopRateCard {report} {colour} />
      {/if}
      {#if report.modelReference}
        {@const { usualS, leastWithMarginsS, leastStableS } = report.modelReference}
        <Card
          title="Model-reference control"
          help="A second controller for simulations. It is set by one settling time, for the body rates and the climb rate, so that every design is asked for the same response."
        >
          <div class="stats">
            <Stat label="Well damped at" value={format(usualS, 'time', 2)} detail="the default settling time" />
            <Stat label="Keeps its margins from" value={format(leastWithMarginsS, 'time', 2)} detail="6 dB and 40°" />
            <Stat
              label="Refused below"
              value={format(leastStableS, 'time', 2)}
              detail="the rotors' lag makes it unstable"
            />
          </div>
        </Card>
      {/if}
    {/snippet}
  </Loaded>
</div>
