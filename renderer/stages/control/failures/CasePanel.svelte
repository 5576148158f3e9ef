<!-- @component The chosen case in words, and its figures. -->
<script lang="ts">
  import { buildToleranceOf, isNoticeable, type CaseReport } from '../../../../src/core/authority/index.ts';
  import { fragilityInWords } from '../../../../src/present/failures/wording.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
  import { format, formatNumber } from '../../../shared/format.ts';
  import Notice from '../../../shared/Notice.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import { HELP } from '../../../../src/present/failures/labels.ts';
  import VerdictBadge from './VerdictBadge.svelte';
  import type { WordedDiagnosis } from '../../../../src/present/failures/diagnosis.ts';
  import { caseFigures } from '../../../../src/present/failures/tables.ts';
  import { leanInWords } from '../../../../src/present/tilt/wording.ts';

  const { title, report, vehicle }: { title: string; report: WordedDiagnosis<CaseReport>; vehicle: Vehicle } = $props();
  const { trim } = $derived(report);
  const figures = $derived(caseFigures(report, preferences.units));
  const fragility = $derived(fragilityInWords(report.fragility, buildToleranceOf(vehicle), preferences.units));
</script>

<div class="row" role="status">
  <h3>{title}</h3>
  <VerdictBadge verdict={report.verdict} />
</div>
<p>{report.explanation}</p>
<div class="stats">
  <Stat label="ACAI" value={figures.acai} help={HELP.acai} detail="{formatNumber(report.acaiWithoutYaw)} without yaw" />
  <Stat label="DOC" value={figures.doc} help={HELP.doc} />
  {#if trim}
    <Stat label="Top throttle" value={figures.throttle} detail="rotor {trim.hardest.rotor}" help={HELP.throttle} />
    {#if trim.timeMin !== null}
      <Stat
        label="Motor current"
        help={HELP.motorCurrent}
        value={figures.current}
        estimate
        tone={trim.hardest.overCurrentLimit ? 'bad' : undefined}
        detail={trim.hardest.overCurrentLimit ? 'over the motor’s limit' : `${format(trim.powerW, 'power')} in all`}
      />
      <Stat label="Hover time" value={figures.hoverTime} estimate detail="on a full battery" help={HELP.hoverTime} />
    {/if}
    <Stat label="Spare payload" value={figures.payload} detail="up to {figures.mass} in all" help={HELP.payload} />
  {/if}
</div>
{#if trim && isNoticeable(trim.lean)}<Notice tone="neutral">{leanInWords(trim.lean)}</Notice>{/if}
{#if report.remark}<Notice tone="warn">{report.remark}</Notice>{/if}
{#if fragility}<Notice tone={report.fragility.worse ? 'warn' : 'neutral'}>{fragility}</Notice>{/if}
