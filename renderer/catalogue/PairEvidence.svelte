<!-- @component What a motor and propeller's predictions rest on, and the catalogue's run if the design lacks that. -->
<script lang="ts">
  import { isSameRun, type BenchRun, type ElectricPropulsor } from '../../src/core/parts/index.ts';
  import { airOf } from '../../src/core/aero/index.ts';
  import { prepareDriveModel } from '../../src/core/propulsion/index.ts';
  import { EVIDENCE_NAMES } from '../../src/present/performance/evidence.ts';
  import { countOf } from '../../src/core/common/index.ts';
  import { call } from '../shared/api.ts';
  import Hint from '../shared/Hint.svelte';
  import { queryWith } from '../shared/query.svelte.ts';
  import { edition } from './part-list.svelte.ts';

  const { propulsor, onchange }: { propulsor: ElectricPropulsor; onchange(run: BenchRun | undefined): void } = $props();
  const { motor, propeller, benchRun } = $derived(propulsor);
  const { evidence, calibrated } = $derived(prepareDriveModel(propulsor, airOf()));

  const listed = queryWith(
    () => (motor.id && propeller.id ? { motorId: motor.id, propellerId: propeller.id, ...edition() } : null),
    async (pair, signal) => ({ ...pair, run: await call('runs.ofPair', pair, { signal }) }),
  );
  const offered = $derived.by(() => {
    const { motorId, propellerId, run } = listed.value ?? {};
    const isNews = run && !(benchRun && isSameRun(run, benchRun));
    return isNews && motorId === motor.id && propellerId === propeller.id && !propeller.model ? run : undefined;
  });

  const help = $derived(
    benchRun && calibrated
      ? `${benchRun.name ?? 'A run'}, ${countOf(benchRun.points.length, 'point')}. ${benchRun.source ?? ''}`
      : "The best evidence is a thrust-stand run of this pair, then the propeller's CT and CP, then its size alone. The Performance page gives the error to expect.",
  );
</script>

<div class="evidence small wide" role="group" aria-label="Evidence">
  <p>
    <span class="muted">Evidence</span>
    <span class="badge" data-tone={calibrated ? 'good' : 'neutral'}>
      {calibrated && evidence !== 'bench-run' ? 'Run without power' : EVIDENCE_NAMES[evidence]}
    </span>
    <Hint text={help} />
    <span class="spacer"></span>
    {#if benchRun}<button type="button" class="link" onclick={() => onchange(undefined)}>Drop run</button>{/if}
  </p>
  {#if benchRun && !calibrated && !propeller.model}
    <div class="toned" data-tone="warn">The design's run does not fit these parts, and is not used.</div>
  {/if}
  {#if offered}
    <div class="muted">
      The catalogue has {benchRun ? 'other measurements' : 'a run'} of this pair.
      <button type="button" class="link" title={offered.name} onclick={() => onchange(offered)}>
        {benchRun ? 'Use them' : 'Use it'}
      </button>
    </div>
  {/if}
</div>

<style>
  .evidence {
    display: grid;
    gap: 3px;
  }
  p {
    display: flex;
    align-items: center;
    gap: 5px;
  }
</style>
