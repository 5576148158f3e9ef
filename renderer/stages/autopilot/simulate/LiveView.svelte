<!-- @component A flight that the user commands from a ground station, as it happens. -->
<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { countOf } from '../../../../src/core/common/index.ts';
  import { FIRMWARE_NAMES } from '../../../../src/core/firmware/index.ts';
  import { pitchOf, rollOf } from '../../../../src/core/math/index.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import { seriesColour } from '../../../shared/colours.ts';
  import Field from '../../../shared/Field.svelte';
  import { format } from '../../../shared/format.ts';
  import Scene3D from '../../../shared/scene/Scene3D.svelte';
  import type { Stage } from '../../../shared/scene/stage.ts';
  import { vehicleMesh } from '../../../shared/scene/vehicle-mesh.ts';
  import { live, type LiveState } from './live.svelte.ts';

  const { served, now }: { served: NonNullable<typeof live.served>; now: LiveState } = $props();
  const HEIGHT = 210;
  const x = { title: 'Time', unit: 's' };
  let pose = $state.raw<(state: LiveState) => void>();

  const curve = (name: string, y: (state: LiveState) => number | null, right = false) => ({
    name,
    right,
    points: live.history.map((state) => ({ x: state.timeS, y: y(state) })),
  });

  function build(stage: Stage): void {
    const mesh = vehicleMesh(served.vehicle, seriesColour(served.colour));
    stage.content.add(mesh.group);
    stage.frame(mesh.radius, [0, 0, 0]);
    pose = ({ attitude: [w, ...axis], thrustsN, anglesRad }) => {
      mesh.group.quaternion.set(axis[0], axis[1], axis[2], w);
      thrustsN.forEach((thrust, rotor) =>
        mesh.setRotor(rotor, { angle: anglesRad[rotor], sideAngle: 0, stopped: thrust === 0 }),
      );
      stage.redraw();
    };
  }
  $effect(() => pose?.(now));

  function stopRotor(rotor: number, isStopped: boolean): void {
    const others = live.controls.stoppedRotors.filter((other) => other !== rotor);
    live.control({ stoppedRotors: isStopped ? [...others, rotor] : others });
  }
</script>

<Card title="Live: {served.vehicle.design.name} in {FIRMWARE_NAMES[served.firmware]}">
  {#snippet actions()}
    <button type="button" onclick={() => live.job.cancel()}><Square />End</button>
  {/snippet}
  {#if now.steps === 0}
    <p class="lead">Waiting for {FIRMWARE_NAMES[served.firmware]} on 127.0.0.1, port {now.port}.</p>
    <p>Its files are in <code>{served.folder}</code>.</p>
    <ol>
      {#each served.steps as { text, command } (text)}
        <li>
          {text}{#if command}<br /><code>{command}</code>{/if}
        </li>
      {/each}
    </ol>
  {:else}
    <p class="lead">
      {format(Math.max(0, -now.place_W[2]), 'altitude', 3)} above the ground{#if now.battery}, with {format(
          now.battery.charge,
          'percent',
          2,
        )} of the battery left{/if}.
    </p>
    <div class="row controls">
      <Field
        label="Wind"
        quantity="speed"
        min={0}
        max={40}
        value={live.controls.windMS}
        onchange={(windMS) => live.control({ windMS })}
      />
      <Field
        label="Wind from"
        quantity="angle"
        value={live.controls.windFromRad}
        onchange={(windFromRad) => live.control({ windFromRad })}
      />
      {#each served.vehicle.rotors.keys() as index (index)}
        <Checkbox
          label="Stop rotor {index + 1}"
          checked={live.controls.stoppedRotors.includes(index + 1)}
          onchange={(isStopped) => stopRotor(index + 1, isStopped)}
        />
      {/each}
    </div>
    <div class="views">
      <Scene3D {build} height={HEIGHT} label="The vehicle’s attitude" />
      <LineChart
        height={HEIGHT}
        {x}
        y={{ title: 'Height', quantity: 'altitude' }}
        series={[curve('Height', ({ place_W }) => -place_W[2])]}
      />
      <LineChart
        height={HEIGHT}
        {x}
        y={{ title: 'Angle', quantity: 'angle' }}
        series={[
          curve('Roll', ({ attitude }) => rollOf(Float64Array.from(attitude))),
          curve('Pitch', ({ attitude }) => pitchOf(Float64Array.from(attitude))),
        ]}
      />
      {#if now.battery}
        <LineChart
          height={HEIGHT}
          {x}
          y={{ title: 'Current', quantity: 'current' }}
          right={{ title: 'Voltage', quantity: 'voltage' }}
          series={[
            curve('Current', ({ battery }) => battery?.currentA ?? null),
            curve('Voltage', ({ battery }) => battery?.voltageV ?? null, true),
          ]}
        />
      {/if}
    </div>
  {/if}
  {#if now.malformed > 0}<p class="small muted">{countOf(now.malformed, 'malformed packet')} ignored.</p>{/if}
</Card>

<style>
  .controls {
    align-items: end;
  }
  .controls > :global(:nth-child(-n + 2)) {
    width: 110px;
  }
  .views {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
  }
  ol {
    margin: 0;
    padding-left: 20px;
  }
  code {
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
