<script lang="ts">
  import { radians } from '../../../../src/core/math/scalar.ts';
  import { isTimed } from '../../../../src/core/flight/routes/planner.ts';
  import { MISSION_DEFAULTS, type Mission } from '../../../../src/core/flight/routes/settings.ts';
  import Field from '../../../shared/Field.svelte';
  import type { EditMission } from './mission-edits.ts';

  const { mission, editMission }: { mission: Mission; editMission: EditMission } = $props();
  const timed = $derived(isTimed(mission.waypoints));

  const bound = (key: keyof typeof MISSION_DEFAULTS) => ({
    value: mission[key],
    fallback: MISSION_DEFAULTS[key],
    onchange: (value: number) => editMission((draft) => (draft[key] = value)),
    onclear: () => editMission((draft) => (draft[key] = undefined)),
  });
</script>

<div class="form" style:--field="120px">
  <Field
    label="Top speed"
    quantity="speed"
    min={0.05}
    max={100}
    disabled={timed}
    help="Over the ground. It has no effect while you set the arrival times."
    {...bound('speedMS')}
  />
  <Field
    label="Climb speed"
    quantity="speed"
    min={0.05}
    max={50}
    disabled={timed}
    help="The most, up or down."
    {...bound('climbSpeedMS')}
  />
  <Field
    label="Tilt limit"
    quantity="angle"
    min={radians(1)}
    max={radians(45)}
    help="The most that the path's accelerations may call for. Drag adds to it."
    {...bound('tiltLimitRad')}
  />
  <Field
    label="Thrust band"
    quantity="percent"
    min={0.01}
    max={0.8}
    help="How far above or below the weight the path's accelerations may take the thrust."
    {...bound('thrustBandFraction')}
  />
</div>
