<script lang="ts">
  import type { AttainableSections } from '../../../../src/core/authority/index.ts';
  import type { Point2, Polygon } from '../../../../src/core/math/index.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import { WRENCH_AXES } from '../../../../src/core/vehicle/index.ts';
  import { listOf } from '../../../../src/core/common/index.ts';
  import RegionChart, { type Region } from '../failures/RegionChart.svelte';
  import type { Selection } from '../failures/selection.svelte.ts';
  import Card from '../../../shared/Card.svelte';
  import { colour } from '../../../shared/colours.ts';
  import { format } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Scene3D from '../../../shared/scene/Scene3D.svelte';
  import Slider from '../../../shared/Slider.svelte';
  import RecoveryCard from './RecoveryCard.svelte';
  import { buildTorqueSet, reachOf } from './torque-set-scene.ts';

  const { design, selection, weakest }: { design: Design; selection: Selection; weakest?: number[] } = $props();

  /** Null follows the weight. */
  let chosenThrust = $state<number | null>(null);
  const sections = query('controllability.sections', () => ({
    design,
    ...selection.case,
    thrustN: chosenThrust ?? undefined,
  }));

  type Sets = { sound: AttainableSections; failed: AttainableSections | null };
  const regionsOf = ({ sound, failed }: Sets, key: 'rollPitch' | 'yawThrust'): Region[] => [
    { name: 'Every rotor', corners: sound[key], token: 'series-0' },
    ...(failed ? [{ name: 'This case', corners: failed[key], token: 'series-1' }] : []),
  ];

  /** The weakest direction as this slice sees it, a quarter of the outline long; none where it lies across the slice. */
  function arrowIn(
    outline: Polygon,
    from: Point2,
    across: number,
    up: number,
  ): { name: string; from: Point2; to: Point2 } | null {
    if (!weakest || outline.length === 0) return null;
    const direction = [weakest[across], weakest[up]];
    const spans = [0, 1].map(
      (k) => Math.max(...outline.map((corner) => corner[k])) - Math.min(...outline.map((corner) => corner[k])),
    );
    if (Math.hypot(...direction) < 1e-3) return null;
    const length = 0.25 / Math.hypot(direction[0] / spans[0], direction[1] / spans[1]);
    return { name: 'Weakest direction', from, to: [from[0] + length * direction[0], from[1] + length * direction[1]] };
  }
</script>

<Loaded query={sections} height={360}>
  {#snippet children(sets)}
    {@const { sound, failed, weightN, thrustN, thrustRangeN, greatestTorqueNm: reach } = sets}
    {@const atHover = thrustN === weightN}
    <div class="thrust">
      <Slider
        label="Total thrust of the slices"
        min={thrustRangeN[0]}
        max={thrustRangeN[1]}
        value={chosenThrust ?? weightN}
        text="{format(thrustN, 'force')}, {format(thrustN / weightN, 'percent', 2)} of the weight"
        onchange={(value) => (chosenThrust = value)}
      />
      <button type="button" disabled={chosenThrust === null} onclick={() => (chosenThrust = null)}>
        Back to hover
      </button>
    </div>
    <div class="columns" style:--column="max(340px, 40%)">
      <Card
        title="Roll against pitch"
        help="The roll and pitch torques that the rotors can make at this thrust with no yaw torque. The dashed line allows any yaw torque. Hover must lie inside."
      >
        <RegionChart
          x={{ title: 'Roll torque, right', quantity: 'torque', min: -reach, max: reach }}
          y={{ title: 'Pitch torque, up', quantity: 'torque', min: -reach, max: reach }}
          regions={[
            ...regionsOf(sets, 'rollPitch'),
            {
              name: 'Yaw given up',
              corners: (failed ?? sound).rollPitchAnyYaw,
              token: failed ? 'series-1' : 'series-0',
              dash: 1,
              outlineOnly: true,
            },
          ]}
          marks={[{ label: atHover ? 'Hover' : 'Level', x: 0, y: 0, colour: colour('text') }]}
          arrow={atHover ? arrowIn(sound.rollPitch, [0, 0], 1, 2) : null}
          height={360}
        />
      </Card>
      <Card
        title="Thrust against yaw"
        help="The thrusts and yaw torques that the rotors can make with no roll or pitch torque. Hover must lie inside."
      >
        <RegionChart
          x={{ title: 'Yaw torque, right', quantity: 'torque' }}
          y={{ title: 'Thrust', quantity: 'force', min: thrustRangeN[0] < 0 ? undefined : 0 }}
          regions={regionsOf(sets, 'yawThrust')}
          marks={[
            { label: 'Hover', x: 0, y: weightN, colour: colour('text') },
            ...(atHover ? [] : [{ label: 'Slice', y: thrustN }]),
          ]}
          arrow={arrowIn(sound.yawThrust, [0, weightN], 3, 0)}
          height={360}
        />
      </Card>
      <Card
        title="All three torques"
        help="Every mix of roll, pitch and yaw torque at this thrust. Yaw is stretched, since it is so much weaker. Drag to turn it."
      >
        <Scene3D
          label="The torques that the rotors can make"
          build={(stage) => buildTorqueSet(stage, sound.torques, failed?.torques)}
        />
        <p class="small muted">
          {#if sound.torques.length === 0}
            The rotors cannot make this thrust with any torque to spare.
          {:else if failed}
            The cage is with every rotor, the solid is this case, and the dot is no torque.
          {:else}
            Stop a rotor to see what is left inside this solid.
          {/if}
          With every rotor it reaches {listOf(
            reachOf(sound.torques).map((torque, axis) => `${format(torque, 'torque', 2)} of ${WRENCH_AXES[axis + 1]}`),
          )}.
        </p>
      </Card>
      <RecoveryCard {design} {selection} />
    </div>
  {/snippet}
</Loaded>

<style>
  .thrust {
    display: grid;
    grid-template-columns: minmax(0, 520px) max-content;
    align-items: end;
    gap: 12px;
  }
  .thrust :global(.number) {
    min-width: 24ch;
    text-align: left;
  }
</style>
