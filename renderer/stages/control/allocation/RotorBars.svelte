<!-- @component Each rotor's thrust between its limits, and its servo's angles. -->
<script lang="ts">
  import type { TriedRotor } from '../../../../src/core/allocation/index.ts';
  import { degrees } from '../../../../src/core/math/index.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
  import { seriesColour } from '../../../shared/colours.ts';
  import { displayUnit } from '../../../shared/format.ts';

  const { vehicle, outcomes, colour }: { vehicle: Vehicle; outcomes: TriedRotor[]; colour: number } = $props();

  const greatest = $derived(Math.max(...vehicle.rotors.map(({ maxThrust }) => maxThrust)));
  const unit = $derived(displayUnit('force', greatest));
  const decimals = $derived(
    Math.max(0, (outcomes.length > 10 ? 1 : 2) - Math.floor(Math.log10(unit.convert(greatest)))),
  );
  const inDegrees = (angle: number): string => `${Math.round(degrees(angle)) + 0}°`;
</script>

<figure>
  <figcaption class="small muted">Each rotor's thrust ({unit.symbol}), between its limits</figcaption>
  <ol aria-label="Rotors" style:--ink={seriesColour(colour)}>
    {#each outcomes as { thrust, angle, sideAngle, stopped, saturated }, index (index)}
      {@const { minThrust, maxThrust, servo } = vehicle.rotors[index]}
      {@const percent = (force: number) => `${(100 * force) / (maxThrust - minThrust)}%`}
      {@const state = stopped ? 'off' : saturated === 0 ? '' : servo ? 'limit' : saturated > 0 ? 'max' : 'min'}
      <li class="small number" class:limited={state} class:stopped>
        <span class="value">{(Number(unit.convert(thrust).toFixed(decimals)) + 0).toFixed(decimals)}</span>
        <div class="track">
          <div
            class="bar"
            style:bottom={percent(Math.min(0, thrust) - minThrust)}
            style:height={percent(Math.abs(thrust))}
          ></div>
          {#if minThrust < 0}<div class="zero" style:bottom={percent(-minThrust)}></div>{/if}
          <span class="state">{state}</span>
        </div>
        <span class="muted"><span class="visually-hidden">Rotor </span>{index + 1}</span>
        {#if servo}
          <span title="Servo angle">
            {inDegrees(angle)}{servo.sideLimit === null ? '' : `, ${inDegrees(sideAngle)}`}
          </span>
        {/if}
      </li>
    {/each}
  </ol>
</figure>

<style>
  ol {
    display: flex;
    gap: 2px;
    margin: 4px 0 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    gap: 1px;
    min-width: 0;
  }
  .track {
    position: relative;
    width: min(100%, 36px);
    height: 88px;
    border: 1px solid var(--line-strong);
    border-radius: 3px;
    background: var(--sunken);
  }
  .bar,
  .zero,
  .state {
    position: absolute;
    inset-inline: 0;
  }
  .bar {
    background: var(--ink);
  }
  .zero {
    border-top: 1px solid var(--text);
  }
  .state {
    top: 36px;
    background: var(--warn-tint);
    color: var(--warn);
    font-size: 10px;
    font-weight: 600;
    text-align: center;
  }
  .limited .track {
    border-color: var(--warn);
  }
  .stopped .track {
    border-color: var(--line-strong);
    border-style: dashed;
  }
  .stopped .state {
    background: none;
    color: var(--muted);
  }
</style>
