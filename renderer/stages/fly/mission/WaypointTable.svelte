<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import {
    hasStraightLegs,
    isTimed,
    LONGEST_MISSION,
    MOST_WAYPOINTS,
    type Mission,
    type Waypoint,
  } from '../../../../src/core/flight/index.ts';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Field from '../../../shared/Field.svelte';
  import { displayUnit } from '../../../shared/format.ts';
  import IconButton from '../../../shared/IconButton.svelte';
  import Table from '../../../shared/Table.svelte';
  import PagedRows from './PagedRows.svelte';
  import { insertWaypoint, setArrivals, type EditMission } from './mission-edits.ts';

  interface Props {
    mission: Mission;
    editMission: EditMission;
    selected: number | null;
    /** As planned [s]. */
    arrivals?: number[];
  }
  interface Row {
    waypoint: Waypoint;
    index: number;
  }
  let { mission, editMission, selected = $bindable(), arrivals }: Props = $props();
  const { waypoints } = $derived(mission);
  const timed = $derived(isTimed(waypoints));
  const planned = $derived(arrivals?.length === waypoints.length ? arrivals : null);
  const PLACES = { northM: 'North', eastM: 'East', upM: 'Up' };
  const SECONDS = { hideLabel: true, hideUnit: true, unit: 's', min: 0, max: LONGEST_MISSION };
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

{#snippet place({ waypoint, index }: Row, _: number, column: string)}
  {@const key = column as keyof typeof PLACES}
  <Field
    label="{PLACES[key]} of waypoint {index + 1}"
    hideLabel
    hideUnit
    quantity="altitude"
    min={-50_000}
    max={50_000}
    value={waypoint[key]}
    onchange={(value) => set(index, { [key]: value })}
  />
{/snippet}

{#snippet arrival({ waypoint: { timeS }, index }: Row)}
  {#if timed && index > 0}
    <Field
      label="Arrival of waypoint {index + 1}"
      {...SECONDS}
      value={timeS}
      onchange={(timeS) => set(index, { timeS })}
    />
  {:else}
    <span class="muted planned">{(timeS ?? planned?.[index])?.toFixed(1)}</span>
  {/if}
{/snippet}

{#snippet hold({ waypoint: { holdS }, index }: Row)}
  <Field
    label="Hold of waypoint {index + 1}"
    {...SECONDS}
    value={holdS}
    onchange={(holdS) => set(index, { holdS })}
    onclear={() => set(index, { holdS: undefined })}
  />
{/snippet}

{#snippet speed({ waypoint: { speedMS }, index }: Row)}
  <Field
    label="Speed to waypoint {index + 1}"
    hideLabel
    hideUnit
    quantity="speed"
    min={0.05}
    max={100}
    value={speedMS}
    onchange={(speedMS) => set(index, { speedMS })}
    onclear={() => set(index, { speedMS: undefined })}
  />
{/snippet}

{#snippet remove({ index }: Row)}
  <IconButton
    icon={X}
    label="Remove waypoint {index + 1}"
    onclick={() => editMission((draft) => draft.waypoints.splice(index, 1))}
  />
{/snippet}

<div class="stack">
  {#if waypoints.length > 0}
    <PagedRows rows={waypoints.map((waypoint, index) => ({ waypoint, index }))} name="Waypoints" shown={selected}>
      {#snippet children(rows)}
        <Table
          label="Waypoints"
          fixed
          maxHeight="300px"
          {rows}
          selected={({ index }) => index === selected}
          onselect={({ index }) => (selected = index)}
          columns={[
            { header: 'No.', unit: '', width: '44px', text: ({ index }) => String(index + 1) },
            ...Object.entries(PLACES).map(([key, header]) => ({
              header,
              key,
              unit: displayUnit('altitude').symbol,
              cell: place,
              controls: true,
            })),
            hasStraightLegs(mission) &&
              !timed && { header: 'Speed', unit: displayUnit('speed').symbol, cell: speed, controls: true },
            { header: 'Arrive', unit: 's', cell: arrival, controls: true },
            {
              header: 'Hold',
              unit: 's',
              help: 'How long to hover here. 0 is a stop; leave it empty to fly through.',
              cell: hold,
              controls: true,
            },
            { header: 'Remove', hideHeader: true, width: '36px', cell: remove, controls: true },
          ]}
        />{/snippet}
    </PagedRows>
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
  .planned {
    padding-left: 8px;
  }
</style>
