<script lang="ts">
  import type { TiltReport } from '../../../../src/core/authority/tilt/tilt-report.ts';
  import { acaiInWords, TILT_HELP } from '../../../../src/present/tilt/wording.ts';
  import { listOf } from '../../../../src/core/common/words.ts';
  import { HELP } from '../../../../src/present/failures/labels.ts';
  import { format } from '../../../shared/format.ts';
  import Stat from '../../../shared/Stat.svelte';

  const { report }: { report: TiltReport } = $props();
  const { sideForce, lean, fullyActuatedWithout: spare } = $derived(report);
  const RANGE = 'the true value is in this range';
</script>

<h3 role="status">{report.headline}</h3>
<div class="stats">
  <Stat label="Yaw authority" value={format(report.yawAccelerationRadS2, 'angularAcceleration')} help={TILT_HELP.yaw} />
  <Stat
    label="Side force"
    value={sideForce ? format(sideForce.leastN, 'force') : 'None'}
    detail={sideForce ? `${format(report.sideAccelerationMS2, 'acceleration')} while level` : undefined}
    help={TILT_HELP.sideForce}
  />
  <Stat
    label="Lean in hover"
    value={format(lean?.angleRad, 'angle', 2)}
    detail={lean ? (lean.lowSide ? `${lean.lowSide} down` : 'level') : 'no hover'}
    help={TILT_HELP.lean}
  />
  <Stat label="Rank" value="{report.rank} of 6" help={TILT_HELP.rank} />
  <Stat
    label="ACAI"
    value={acaiInWords(report.acai, report.acaiCeiling)}
    detail={report.acaiCeiling === null ? undefined : RANGE}
    help={HELP.acai}
  />
  <Stat
    label="Six-axis ACAI"
    value={acaiInWords(report.sixAxisAcai, report.sixAxisAcaiCeiling)}
    detail={report.sixAxisAcaiCeiling === null ? undefined : RANGE}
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

<style>
  .stats {
    grid-template-columns: repeat(auto-fit, minmax(max(124px, 28%), 1fr));
  }
</style>
