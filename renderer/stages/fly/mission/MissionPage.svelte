<script lang="ts">
  import { EXAMPLE_WAYPOINTS, type Mission } from '../../../../src/core/flight/index.ts';
  import { FEASIBILITY_WORDS, FEASIBILITY_TONES, describeCase } from '../../../../src/present/missions/wording.ts';
  import { call, messageOf } from '../../../shared/api.ts';
  import { base64Of, download, pickFiles } from '../../../shared/files.ts';
  import { format } from '../../../shared/format.ts';
  import { Job } from '../../../shared/job.svelte.ts';
  import { query } from '../../../shared/query.svelte.ts';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { toast, toastError } from '../../../shared/toasts.svelte.ts';
  import { fileStem } from '../../../../src/core/common/index.ts';
  import { setArrivals, type EditMission } from './mission-edits.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import Warnings from '../../../shared/Warnings.svelte';
  import MissionFlightCard from './MissionFlightCard.svelte';
  import MissionLimits from './MissionLimits.svelte';
  import MissionResults from './MissionResults.svelte';
  import OtherDesignsCard from './OtherDesignsCard.svelte';
  import PlanView from './PlanView.svelte';
  import WaypointTable from './WaypointTable.svelte';

  const { design, edit, colour }: DesignProps = $props();
  const mission = $derived<Mission>(design.mission ?? { waypoints: [] });
  const editMission: EditMission = (change, gesture) =>
    edit((draft) => change((draft.mission ??= { waypoints: [] })), gesture);
  const checked = query('mission.check', () => (mission.waypoints.length < 2 ? null : { design, mission }));
  const report = $derived(checked.value?.report);
  let selected = $state<number | null>(null);

  /** A flight is shown only beside the design that flew it. */
  const flight = $derived.by(() => (void design, new Job('mission.fly')));
  $effect(() => {
    const current = flight;
    return () => current.cancel();
  });

  async function importFile(): Promise<void> {
    const [file] = await pickFiles({ accept: '.csv,.tsv,.txt' });
    if (!file) return;
    try {
      const { waypoints, notes } = await call('mission.read', { base64: await base64Of(file) });
      selected = null;
      editMission((draft) => (draft.waypoints = waypoints));
      toast([`Read ${waypoints.length} waypoints.`, ...notes].join(' '));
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

<div class="stack">
  {#if report}
    {@const { healthy, slowerArrivalsS } = report}
    <Notice tone={FEASIBILITY_TONES[healthy.verdict]}>
      <strong>{FEASIBILITY_WORDS[healthy.verdict]}.</strong>
      {describeCase(healthy, preferences.units)}
      {#if slowerArrivalsS}
        <button
          type="button"
          class="link"
          disabled={checked.loading}
          onclick={() => editMission((draft) => setArrivals(draft, slowerArrivalsS))}
        >
          Slow the mission to {format(slowerArrivalsS.at(-1), 'time')}
        </button>
      {/if}
    </Notice>
  {:else if checked.error}
    <Notice tone="bad" alert>{checked.error}</Notice>
  {:else}
    <Notice>Click on the plan to place two or more waypoints, import them, or start from the example.</Notice>
  {/if}

  <Card
    title="Route"
    help="Click on the plan to add a waypoint after the selected one. Drag one to move it, or use the arrow keys; Delete removes it. Drag the ground to pan. A CSV needs the columns north, east and up, or latitude, longitude and altitude."
  >
    {#snippet actions()}
      {#if mission.waypoints.length === 0}
        <button
          type="button"
          onclick={() => editMission((draft) => (draft.waypoints = structuredClone(EXAMPLE_WAYPOINTS)))}
        >
          Use the example
        </button>
      {:else}
        <button type="button" onclick={() => editMission((draft) => (draft.waypoints = []))}>Clear</button>
        <button type="button" onclick={saveFile}>Save CSV</button>
      {/if}
      <button type="button" onclick={importFile}>Import CSV</button>
    {/snippet}
    <div class="columns" style:--column="400px">
      <PlanView
        {mission}
        {editMission}
        {colour}
        bind:selected
        path={checked.value?.path}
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
    <MissionLimits {mission} {editMission} />
  </Card>

  {#if !checked.error}
    <Loaded query={checked}>
      {#snippet children({ report, path })}
        <Warnings warnings={report.warnings} />
        <MissionResults {report} {path} {colour}>
          <MissionFlightCard {design} {mission} {flight} {colour} duration={report.durationS} />
        </MissionResults>
        <OtherDesignsCard {design} {mission} />
      {/snippet}
    </Loaded>
  {/if}
</div>
