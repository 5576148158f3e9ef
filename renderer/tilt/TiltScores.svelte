<script lang="ts">
  import type { TiltReport } from '../../src/core/tilt/tilt-report.ts';
  import { acaiInWords, TILT_HELP } from '../../src/core/tilt/wording.ts';
  import { listOf } from '../../src/core/words.ts';
  import { HELP } from '../../src/core/controllability/labels.ts';
  import Card from '../shared/Card.svelte';
  import { format } from '../shared/format.ts';
  import Loaded from '../shared/Loaded.svelte';
  import type { Query } from '../shared/query.svelte.ts';
  import Stat from '../shared/Stat.svelte';
  import Warnings from '../shared/Warnings.svelte';

  const { report }: { report: Query<TiltReport> } = $props();
  const RANGE = 'the true value is in this range';
</script>

<Card title="What the tilt gives">
  <Loaded query={report}>
    {#snippet children(value)}
      {@const { sideForce, lean, fullyActuatedWithout: spare } = value}
      <h3 role="status">{value.headline}</h3>
      <div class="stats">
        <Stat
          label="Yaw authority"
          value={format(value.yawAccelerationRadS2, 'angularAcceleration')}
          help={TILT_HELP.yaw}
        />
        <Stat
          label="Side force"
          value={sideForce ? format(sideForce.leastN, 'force') : 'None'}
          detail={sideForce ? `${format(value.sideAccelerationMS2, 'acceleration')} while level` : undefined}
          help={TILT_HELP.sideForce}
        />
        <Stat
          label="Lean in hover"
          value={format(lean?.angleRad, 'angle', 2)}
          detail={lean ? (lean.lowSide ? `${lean.lowSide} down` : 'level') : 'no hover'}
          help={TILT_HELP.lean}
        />
        <Stat label="Rank" value="{value.rank} of 6" help={TILT_HELP.rank} />
        <Stat
          label="ACAI"
          value={acaiInWords(value.acai, value.acaiCeiling)}
          detail={value.acaiCeiling === null ? undefined : RANGE}
          help={HELP.acai}
        />
        <Stat
          label="Six-axis ACAI"
          value={acaiInWords(value.sixAxisAcai, value.sixAxisAcaiCeiling)}
          detail={value.sixAxisAcaiCeiling === null ? undefined : RANGE}
          help={TILT_HELP.sixAxisAcai}
        />
      </div>
      {#if sideForce}
        <p>
          {spare.length === 0
            ? 'With any one rotor stopped, it is no longer fully actuated.'
            : `It stays fully actuated if rotor ${listOf(spare, 'or')} stops.`}
        </p>
      {/if}
      <Warnings warnings={value.warnings} />
    {/snippet}
  </Loaded>
</Card>

<style>
  .stats {
    grid-template-columns: repeat(auto-fit, minmax(max(124px, 28%), 1fr));
  }
</style>
