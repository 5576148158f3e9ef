<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { isTimed } from '../../../../src/core/flight/routes/planner.ts';
  import {
    LONGEST_MISSION,
    MOST_WAYPOINTS,
    type Mission,
    type Waypoint,
  } from '../../../../src/core/flight/routes/settings.ts';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Field from '../../../shared/Field.svelte';
  import { displayUnit } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
  import { insertWaypoint, setArrivals, type EditMission } from './mission-edits.ts';

  interface Props {
    mission: Mission;
    editMission: EditMission;
    selected: number | null;
    /** As planned [s]. */
    arrivals?: number[];
  }
  let { mission, editMission, selected = $bindable(), arrivals }: Props = $props();
  const { waypoints } = $derived(mission);
  const timed = $derived(isTimed(waypoints));
  const planned = $derived(arrivals?.length === waypoints.length ? arrivals : null);
  const PLACES = [
    ['northM', 'North'],
    ['eastM', 'East'],
    ['upM', 'Up'],
  ] as const;
  /** From the last waypoint to one that is added by the button [m]. */
  const STRIDE = 10;

  const set = (index: number, change: Partial<Waypoint>): void =>
    editMission((draft) => Object.assign(draft.waypoints[index], change));

  function add(): void {
    const last = waypoints.at(-1);
    editMission((draft) =>
      insertWaypoint(draft, waypoints.length - 1, last ? last.northM + STRIDE : 0, last?.eastM ?? 0),
    );
  }
</script>

<div class="stack">
  {#if waypoints.length > 0}
    <div class="scroll-x list">
      <table class="data" aria-label="Waypoints">
        <thead>
          <tr>
            <th scope="col" class="narrow">No.</th>
            {#each PLACES as [key, name] (key)}<th scope="col">
                {name}
                <div class="unit">{displayUnit('altitude').symbol}</div>
              </th>{/each}
            <th scope="col">
              Arrive
              <div class="unit">s</div>
            </th>
            <th scope="col">
              Hold <Hint text="How long to hover here. 0 is a stop; leave it empty to fly through." />
              <div class="unit">s</div>
            </th>
            <th scope="col" class="narrow"><span class="visually-hidden">Remove</span></th>
          </tr>
        </thead>
        <tbody>
          {#each waypoints as waypoint, index (index)}
            {@const of = `of waypoint ${index + 1}`}
            <tr class:selected={index === selected} onfocusin={() => (selected = index)}>
              <th scope="row">{index + 1}</th>
              {#each PLACES as [key, name] (key)}
                <td>
                  <Field
                    label="{name} {of}"
                    hideLabel
                    hideUnit
                    quantity="altitude"
                    min={-50_000}
                    max={50_000}
                    value={waypoint[key]}
                    onchange={(value) => set(index, { [key]: value })}
                  />
                </td>
              {/each}
              <td>
                {#if timed && index > 0}
                  <Field
                    label="Arrival {of}"
                    hideLabel
                    hideUnit
                    unit="s"
                    min={0}
                    max={LONGEST_MISSION}
                    value={waypoint.timeS}
                    onchange={(timeS) => set(index, { timeS })}
                  />
                {:else}
                  <span class="muted planned">{(waypoint.timeS ?? planned?.[index])?.toFixed(1)}</span>
                {/if}
              </td>
              <td>
                <Field
                  label="Hold {of}"
                  hideLabel
                  hideUnit
                  unit="s"
                  min={0}
                  max={LONGEST_MISSION}
                  value={waypoint.holdS}
                  onchange={(holdS) => set(index, { holdS })}
                  onclear={() => set(index, { holdS: undefined })}
                />
              </td>
              <td>
                <button
                  type="button"
                  class="quiet icon"
                  aria-label="Remove waypoint {index + 1}"
                  onclick={() => editMission((draft) => draft.waypoints.splice(index, 1))}
                >
                  <X />
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
  <div class="row">
    <button type="button" disabled={waypoints.length >= MOST_WAYPOINTS} onclick={add}><Plus />Add waypoint</button>
    <Checkbox
      label="Set the arrival times myself"
      checked={timed}
      disabled={!timed && !planned}
      onchange={(byHand) => editMission((draft) => setArrivals(draft, byHand ? planned : null))}
    />
  </div>
</div>

<style>
  .list {
    max-height: 300px;
  }
  table.data {
    table-layout: fixed;
  }
  table.data :is(th, td) {
    padding: 3px;
  }
  thead th {
    position: sticky;
    z-index: 1;
    top: 0;
    vertical-align: top;
    white-space: nowrap;
    background: var(--surface);
  }
  .unit {
    font-weight: 400;
  }
  .narrow {
    width: 32px;
  }
  .planned {
    padding-left: 8px;
    font-variant-numeric: tabular-nums;
  }
</style>
