<script lang="ts">
  import { radians } from '../../../../src/core/math/index.ts';
  import {
    hasStraightLegs,
    isTimed,
    MISSION_DEFAULTS,
    MOST_SMOOTH_WAYPOINTS,
    type Mission,
  } from '../../../../src/core/flight/index.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import OutingFields from './OutingFields.svelte';
  import Fields from '../../../shared/Fields.svelte';
  import type { EditMission } from './mission-edits.ts';

  const { design, mission, editMission }: { design: Design; mission: Mission; editMission: EditMission } = $props();
  const { speedMS, climbSpeedMS, tiltLimitRad, thrustBandFraction } = MISSION_DEFAULTS;
  const speed = $derived({ quantity: 'speed', min: 0.05, disabled: isTimed(mission.waypoints) } as const);
</script>

<div class="form" style:--field="120px">
  <Fields
    values={{ ...mission, legs: hasStraightLegs(mission) ? 'straight' : 'smooth' }}
    onchange={(changes) => editMission((draft) => Object.assign(draft, changes))}
    fields={{
      legs: {
        label: 'Legs',
        choices: [
          { id: 'straight', name: 'Straight' },
          { id: 'smooth', name: 'Smooth' },
        ],
        disabled: mission.waypoints.length > MOST_SMOOTH_WAYPOINTS,
        help: `Straight, as an autopilot flies them, or one smooth curve through up to ${MOST_SMOOTH_WAYPOINTS} waypoints.`,
      },
      speedMS: {
        label: 'Top speed',
        ...speed,
        max: 100,
        fallback: speedMS,
        help: 'Over the ground, on legs without a speed of their own. It has no effect while you set the arrival times.',
      },
      climbSpeedMS: { label: 'Climb speed', ...speed, max: 50, fallback: climbSpeedMS, help: 'The most, up or down.' },
      tiltLimitRad: {
        label: 'Tilt limit',
        quantity: 'angle',
        min: radians(1),
        max: radians(45),
        fallback: tiltLimitRad,
        help: "The most that the path's accelerations may call for. Drag adds to it.",
      },
      thrustBandFraction: {
        label: 'Thrust band',
        quantity: 'percent',
        min: 0.01,
        max: 0.8,
        fallback: thrustBandFraction,
        help: "How far above or below the weight the path's accelerations may take the thrust.",
      },
    }}
  />
  <OutingFields
    {design}
    outing={mission}
    onchange={(changes) => editMission((draft) => Object.assign(draft, changes))}
  />
</div>
