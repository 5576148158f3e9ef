<script lang="ts">
  import { EXAMPLE_WAYPOINTS, type Mission } from '../../../../src/core/flight/index.ts';
  import { FEASIBILITY_WORDS, FEASIBILITY_TONES, describeCase } from '../../../../src/present/missions/wording.ts';
  import { call, messageOf } from '../../../shared/api.ts';
  import { base64Of, download, pickFiles } from '../../../shared/files.ts';
  import { format } from '../../../shared/format.ts';
  import type { Job } from '../../../shared/job.svelte.ts';
  import { query } from '../../../shared/query.svelte.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import AnswersTable from './AnswersTable.svelte';
  import Verdict from './Verdict.svelte';
  import { toastError } from '../../../shared/toasts.svelte.ts';
  import { fileStem } from '../../../../src/core/common/index.ts';
  import { setArrivals, type EditMission } from './mission-edits.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import Warnings from '../../../shared/Warnings.svelte';
  import MissionFlightCard from './MissionFlightCard.svelte';
  import RouteLimits from './RouteLimits.svelte';
  import RouteResults from './RouteResults.svelte';
  import OtherDesignsCard from './OtherDesignsCard.svelte';
  import PlanView from './PlanView.svelte';
  import WaypointTable from './WaypointTable.svelte';

  interface Props {
    design: Design;
    mission: Mission;
    editMission: EditMission;
    colour: number;
    flight: Job<'mission.fly'>;
  }
  const { design, mission, editMission, colour, flight }: Props = $props();
  const checked = query('mission.check', () => (mission.waypoints.length < 2 ? null : { design, mission }));
  const answered = query('mission.answers', () => (mission.waypoints.length < 2 ? null : { design, mission }));
  /** Nothing of an earlier route is drawn on this one. */
  const current = $derived(checked.loading ? undefined : checked.value);
  const report = $derived(current?.report);
  let selected = $state<number | null>(null);
  /** What reading a file assumed or left out, while its route is here. */
  let imported = $state.raw<{ name: string; count: number; notes: string[] }>();

  const replace = (route: Pick<Mission, 'waypoints' | 'legs'>): void => {
    selected = null;
    imported = undefined;
    editMission((draft) => Object.assign(draft, { legs: undefined }, route));
  };

  async function importFile(): Promise<void> {
    const [file] = await pickFiles({ accept: '.plan,.waypoints,.csv,.tsv,.txt' });
    if (!file) return;
    try {
      const { notes, ...route } = await call('mission.read', { base64: await base64Of(file) });
      replace(route);
      imported = { name: file.name, count: route.waypoints.length, notes };
    } catch (error) {
      toastError(`${file.name}: ${messageOf(error)}`);
    }
  }

  function saveFile(): void {
    call('mission.write', mission).then(
      (text) => download(`${fileStem(design.name)}-waypoints.csv`, text, 'text/csv'),
      toastError,
    );
  }
</script>

{#if mission.waypoints.length < 2}
  <Notice>Click on the plan to place two or more waypoints, import them, or start from the example.</Notice>
{:else}
  <Verdict query={checked}>
    {#snippet children({ report: { healthy, slowerArrivalsS } })}
      <Notice tone={FEASIBILITY_TONES[healthy.verdict]}>
        <strong>{FEASIBILITY_WORDS[healthy.verdict]}.</strong>
        {describeCase(healthy, preferences.units)}
        {#if slowerArrivalsS}
          <button
            type="button"
            class="link"
            onclick={() => editMission((draft) => setArrivals(draft, slowerArrivalsS))}
          >
            Slow the mission to {format(slowerArrivalsS.at(-1), 'time')}
          </button>
        {:else if healthy.reservation?.cause === 'strays'}
          <button type="button" class="link" onclick={() => editMission((draft) => (draft.legs = 'straight'))}>
            Fly straight legs
          </button>
        {/if}
      </Notice>
    {/snippet}
  </Verdict>
{/if}
{#if imported?.count === mission.waypoints.length}
  <Notice>Read {imported.count} waypoints from {imported.name}. {imported.notes.join(' ')}</Notice>
{/if}

<Card
  title="Route"
  help="Click on the plan to add a waypoint after the selected one. Drag one to move it, or use the arrow keys; Delete removes it. Drag the ground to pan. Import a QGroundControl .plan, a Mission Planner .waypoints, or a CSV with the columns north, east and up, or latitude, longitude and altitude."
>
  {#snippet actions()}
    {#if mission.waypoints.length === 0}
      <button type="button" onclick={() => replace({ waypoints: structuredClone(EXAMPLE_WAYPOINTS) })}>
        Use the example
      </button>
    {:else}
      <button type="button" onclick={() => replace({ waypoints: [] })}>Clear</button>
      <button type="button" onclick={saveFile}>Save CSV</button>
    {/if}
    <button type="button" onclick={importFile}>Import</button>
  {/snippet}
  <div class="columns" style:--column="400px">
    <PlanView
      {mission}
      {editMission}
      {colour}
      bind:selected
      path={current?.path}
      track={flight.value?.track}
      brokenLeg={report?.healthy.broken?.leg}
    />
    <WaypointTable
      {mission}
      {editMission}
      bind:selected
      arrivals={report && [0, ...report.legs.map(({ arrivalS }) => arrivalS)]}
    />
  </div>
  <RouteLimits {design} {mission} {editMission} />
</Card>

{#if !checked.error}
  <Loaded query={checked}>
    {#snippet children({ report, path, trace })}
      <Warnings warnings={report.warnings} />
      <RouteResults {report} {path} {trace} {colour}>
        <Card title="Limits" help="Each is rounded to the safe side. Radius and range enlarge the whole route alike.">
          <Loaded query={answered}>
            {#snippet children({ answers })}<AnswersTable {answers} part="leg" />{/snippet}
          </Loaded>
        </Card>
        <MissionFlightCard {design} {mission} {flight} {colour} duration={report.durationS} />
      </RouteResults>
      <OtherDesignsCard {design} {mission} />
    {/snippet}
  </Loaded>
{/if}
