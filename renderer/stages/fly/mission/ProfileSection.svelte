<script lang="ts">
  import type { Design } from '../../../../src/core/design/index.ts';
  import { atSpeeds, worstCase, type Mission } from '../../../../src/core/flight/index.ts';
  import { wholePercent } from '../../../../src/present/missions/findings.ts';
  import {
    describeProfileCase,
    describeWorstFailure,
    numbered,
    profileCaseColumns,
    segmentColumns,
  } from '../../../../src/present/missions/profiles.ts';
  import { failureReasons, FEASIBILITY_TONES, FEASIBILITY_WORDS } from '../../../../src/present/missions/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import { format } from '../../../shared/format.ts';
  import type { Job } from '../../../shared/job.svelte.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { Edit } from '../../../shared/page-props.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { query } from '../../../shared/query.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import Table from '../../../shared/Table.svelte';
  import Warnings from '../../../shared/Warnings.svelte';
  import AnswersTable from './AnswersTable.svelte';
  import CourseCharts from './CourseCharts.svelte';
  import type { EditMission } from './mission-edits.ts';
  import MissionFlightCard from './MissionFlightCard.svelte';
  import OtherDesignsCard from './OtherDesignsCard.svelte';
  import PayloadRangeChart from './PayloadRangeChart.svelte';
  import ProfileCard from './ProfileCard.svelte';
  import Verdict from './Verdict.svelte';

  interface Props {
    design: Design;
    edit: Edit;
    mission: Mission;
    editMission: EditMission;
    colour: number;
    flight: Job<'mission.fly'>;
  }
  const { design, edit, mission, editMission, colour, flight }: Props = $props();
  const { profile } = $derived(mission);
  const { units } = $derived(preferences);
  const checked = query('profile.check', () => (profile ? { design, profile } : null));
  const answered = query('profile.answers', () => (profile ? { design, profile } : null));
  /** Those that hold with a rotor out too, where there are such. */
  const bestSpeeds = $derived.by(() => {
    const { healthy, rotorOut } = answered.value?.answers ?? {};
    return healthy?.bestSpeedsMS.map((speed, index) => rotorOut?.bestSpeedsMS[index] ?? speed) ?? [];
  });
  const quickest = $derived(profile && atSpeeds(profile, bestSpeeds));
</script>

{#if !profile}
  <Notice>Choose the job to start from. Every figure of it can then be changed.</Notice>
{:else}
  <Verdict query={checked}>
    {#snippet children({ report })}
      <Notice tone={FEASIBILITY_TONES[report.healthy.verdict]}>
        <strong>{FEASIBILITY_WORDS[report.healthy.verdict]}.</strong>
        {describeProfileCase(report.healthy, units)}
      </Notice>
      {#if !report.healthy.broken}
        <Notice tone={FEASIBILITY_TONES[worstCase(report.failures).verdict]}>
          {describeWorstFailure(report, units)}
        </Notice>
      {/if}
    {/snippet}
  </Verdict>
{/if}

<ProfileCard {design} {edit} {profile} onchange={(changed) => editMission((draft) => (draft.profile = changed))} />

{#if profile && !checked.error}
  <Loaded query={answered} height={260}>
    {#snippet children({ answers, payloadRange })}
      <div class="columns" style:--column="420px">
        <Card title="Limits" help="Each is rounded to the safe side, with everything else as it is set.">
          {#snippet actions()}
            <button
              type="button"
              disabled={answered.loading || JSON.stringify(quickest) === JSON.stringify(profile)}
              onclick={() => editMission((draft) => (draft.profile = quickest))}
            >
              Use the best speeds
            </button>
          {/snippet}
          <AnswersTable {answers} part="segment" />
        </Card>
        {#if payloadRange.healthy.length > 0}
          <PayloadRangeChart {design} {profile} {payloadRange} {colour} />
        {/if}
      </div>
    {/snippet}
  </Loaded>
  <Loaded query={checked}>
    {#snippet children({ report, trace })}
      {@const { healthy, failures } = report}
      <Warnings warnings={report.warnings} />
      <OtherDesignsCard {design} {mission} />
      <Card
        title="Along the mission"
        help="Each segment in steady flight, from a full battery, by the same physics as the Performance page."
      >
        <div class="stats">
          <Stat label="Duration" value={format(report.durationS, 'flightTime')} />
          <Stat label="Distance flown" value={format(report.lengthM, 'distance')} />
          <Stat label="Energy" value={format(healthy.energyJ, 'energy')} estimate={healthy.energyJ !== null} />
          <Stat label="Battery left" value={wholePercent(healthy.chargeLeft)} />
        </div>
        <CourseCharts {trace} reserve={healthy.reserve} {colour} withHeight />
        <Table
          label="Segments as flown"
          maxHeight="320px"
          columns={segmentColumns(units)}
          rows={numbered(report.segments)}
        />
      </Card>
      <Card title="With a rotor out">
        <Table
          label="Healthy and with each rotor out"
          columns={profileCaseColumns(units)}
          rows={[healthy, ...failures]}
        />
        {#each failureReasons(report, units, describeProfileCase) as reason (reason)}
          <p class="small muted">{reason}</p>
        {/each}
      </Card>
      <MissionFlightCard {design} {mission} {flight} {colour} duration={report.durationS} />
    {/snippet}
  </Loaded>
{/if}
