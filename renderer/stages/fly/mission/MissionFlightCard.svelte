<script lang="ts">
  import type { Mission } from '../../../../src/core/flight/index.ts';
  import { describeFlight, flightRemarks } from '../../../../src/present/missions/wording.ts';
  import { wholePercent } from '../../../../src/present/missions/findings.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import { seriesColour } from '../../../shared/colours.ts';
  import { format, formatNumber } from '../../../shared/format.ts';
  import type { Job } from '../../../shared/job.svelte.ts';
  import { pointsOf } from '../../../../src/present/points.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { OUTCOME_TONES } from '../../../../src/present/simulation/wording.ts';
  import Play from '@lucide/svelte/icons/play';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import Field from '../../../shared/Field.svelte';
  import JobProgress from '../../../shared/JobProgress.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import Select from '../../../shared/Select.svelte';
  import Stat from '../../../shared/Stat.svelte';
  import Warnings from '../../../shared/Warnings.svelte';

  interface Props {
    design: Design;
    mission: Mission;
    flight: Job<'mission.fly'>;
    colour: number;
    /** [s] */
    duration: number;
  }
  const { design, mission, flight, colour, duration }: Props = $props();
  let chosenRotor = $state(0);
  let chosenTime = $state<number>();
  const rotor = $derived(chosenRotor <= design.rotors.length ? chosenRotor : 0);
  const halfway = $derived(Math.floor(duration / 2));
  let flownLoss = $state.raw<{ rotor: number; timeS: number }>();

  function fly(): void {
    flownLoss = rotor > 0 ? { rotor, timeS: chosenTime ?? halfway } : undefined;
    void flight.start({ design, mission, loss: flownLoss });
  }
</script>

<Card
  title="Flight"
  help="The mission in the simulator, from a full battery, at this design's own tuning and with its own allocator. The position controller's commands cannot pass the tilt and thrust limits."
>
  <div class="row controls">
    <Select
      label="Failure"
      value={rotor}
      choices={[
        { id: 0, name: 'None' },
        ...design.rotors.map((_, index) => ({ id: index + 1, name: `Rotor ${index + 1} stops` })),
      ]}
      onchange={(id) => (chosenRotor = id)}
    />
    {#if rotor > 0}
      <div class="time">
        <Field
          label="It stops at"
          unit="s"
          min={0}
          max={Math.floor(duration)}
          value={chosenTime}
          fallback={halfway}
          onchange={(time) => (chosenTime = time)}
          onclear={() => (chosenTime = undefined)}
        />
      </div>
    {/if}
    <button type="button" class="primary" onclick={fly}><Play />Fly the mission</button>
    {#if flight.running}<JobProgress text="Flying" fraction={flight.progress} oncancel={() => flight.cancel()} />{/if}
  </div>
  {#if flight.error}
    <Notice tone="bad" alert>{flight.error}</Notice>
  {:else if flight.value}
    {@const { flight: flown, track } = flight.value}
    <Notice tone={flown.arrived ? OUTCOME_TONES[flown.outcome] : 'bad'}>
      {describeFlight(flown, preferences.units)}
    </Notice>
    <div class="stats">
      <Stat label="Energy used" value={format(flown.metrics.energyJ, 'energy')} detail="with 3 s of final hover" />
      <Stat label="Battery left" value={wholePercent(flown.metrics.endCharge)} />
      <Stat
        label="Greatest error"
        value={format(flown.peakErrorM, 'length')}
        help="The distance from where the path is at that moment."
      />
      <Stat
        label="Error integral"
        value="{formatNumber(flown.errorIntegralMS)} m s"
        help="That distance, summed over the time of the flight."
      />
      <Stat label="Peak tilt" value={format(flown.metrics.peakTiltRad, 'angle')} />
    </div>
    <LineChart
      height={180}
      x={{ title: 'Time', unit: 's' }}
      y={{ title: 'Error', quantity: 'length', min: 0 }}
      series={[{ name: 'Error', points: pointsOf(track.timeS, track.errorM), colour: seriesColour(colour) }]}
      marks={flownLoss ? [{ label: `Rotor ${flownLoss.rotor} stops`, x: flownLoss.timeS }] : []}
    />
    <Warnings warnings={flightRemarks(flown)} />
  {/if}
</Card>

<style>
  .controls {
    align-items: flex-end;
  }
  .time {
    width: 110px;
  }
</style>
