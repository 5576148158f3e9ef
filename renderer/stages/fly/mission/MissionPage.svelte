<script lang="ts">
  import type { Mission } from '../../../../src/core/flight/index.ts';
  import { Job } from '../../../shared/job.svelte.ts';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import type { EditMission } from './mission-edits.ts';
  import ProfileSection from './ProfileSection.svelte';
  import RouteSection from './RouteSection.svelte';

  const { design, edit, colour }: DesignProps = $props();
  const mission = $derived<Mission>(design.mission ?? { waypoints: [] });
  const editMission: EditMission = (change, gesture) =>
    edit((draft) => change((draft.mission ??= { waypoints: [] })), gesture);
  const kind = $derived(mission.kind ?? (mission.profile || mission.waypoints.length === 0 ? 'profile' : 'route'));

  /** A flight is shown only beside the design and the mission that flew it. */
  const flight = $derived.by(() => (void design, new Job('mission.fly')));
  $effect(() => {
    const current = flight;
    return () => current.cancel();
  });
</script>

<div class="stack">
  <div class="row">
    <Segmented
      label="Kind of mission"
      value={kind}
      choices={[
        { id: 'profile', name: 'Profile' },
        { id: 'route', name: 'Route' },
      ]}
      onchange={(chosen) => editMission((draft) => (draft.kind = chosen))}
    />
    <span class="small muted">
      {kind === 'profile'
        ? 'A job in segments: climb, cruise, hover, drop, spray, descend.'
        : 'Waypoints, drawn here or read from a ground station.'}
    </span>
  </div>
  {#if kind === 'profile'}
    <ProfileSection {design} {edit} {mission} {editMission} {colour} {flight} />
  {:else}
    <RouteSection {design} {mission} {editMission} {colour} {flight} />
  {/if}
</div>
