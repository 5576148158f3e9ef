<!-- @component What tilt costs on a flight from rest to rest, when each vehicle flies it on the least energy. -->
<script lang="ts">
  import { radians } from '../../../../src/core/math/scalar.ts';
  import {
    tiltFlightSchema,
    whyNoTiltFlights,
    type TiltFlightOptions,
  } from '../../../../src/core/flight/least-energy/tilt-flight-options.ts';
  import { describeTiltFlights, TILT_NAMES } from '../../../../src/present/missions/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import Field from '../../../shared/Field.svelte';
  import { format, NO_VALUE } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import type { TabProps } from '../../../shared/tab-props.ts';
  import DataTable from '../../autopilot/tuning/DataTable.svelte';
  import { pointsOf } from '../../autopilot/tuning/points.ts';

  const { design, vehicle }: TabProps = $props();
  const options = $state(tiltFlightSchema.parse({}));
  const obstacle = $derived(whyNoTiltFlights(vehicle));
  const compared = query('mission.compareTilts', () => (obstacle ? null : { design, options }));
  const bound = (key: keyof TiltFlightOptions) => ({
    value: options[key],
    onchange: (value: number) => (options[key] = value),
  });
  const DISTANCE = { quantity: 'altitude', min: -5000, max: 5000 } as const;
  const COLUMNS = [
    { title: 'Rotors' },
    { title: 'Least energy' },
    { title: 'Over flat' },
    { title: 'On a plain path', help: 'The energy of an ordinary smooth path in the same time, for comparison.' },
    { title: 'Busiest rotor', help: 'The greatest share of its full thrust that any rotor gives.' },
  ];
</script>

<Card
  title="Least-energy flight"
  wide
  help="From rest to rest in a set time, on the path that takes the least from the battery. With variable tilt the rotors are tilted at both ends and flat in between; the tilting mechanism's own mass and power are not counted."
>
  {#if obstacle}
    <p class="muted">{obstacle}</p>
  {:else}
    <div class="form" style:--field="96px">
      <Field label="North" {...DISTANCE} {...bound('northM')} />
      <Field label="East" {...DISTANCE} {...bound('eastM')} />
      <Field label="Up" {...DISTANCE} {...bound('upM')} />
      <Field label="Turn by" quantity="angle" min={-Math.PI} max={Math.PI} {...bound('headingRad')} />
      <Field label="Duration" unit="s" min={1} max={600} {...bound('durationS')} />
      <Field label="Time to tilt" unit="s" min={0.2} max={60} {...bound('transitionS')} />
      <Field
        label="Try a cant of"
        quantity="angle"
        min={-radians(80)}
        max={radians(80)}
        fallback={compared.value?.tilt?.cantRad ?? 'own'}
        onclear={() => (options.cantRad = undefined)}
        {...bound('cantRad')}
      />
    </div>
    <Loaded query={compared} height={300}>
      {#snippet children(result)}
        <p>{describeTiltFlights(result)}</p>
        <DataTable
          label="Energy with flat, fixed and variable tilt"
          columns={COLUMNS}
          rows={result.cases.map(({ tilt, flight }) => [
            TILT_NAMES[tilt],
            format(flight?.energyJ, 'energy', 4),
            flight?.extraOverFlat == null || tilt === 'flat'
              ? NO_VALUE
              : `${(100 * flight.extraOverFlat).toFixed(1)} %`,
            format(flight?.plainEnergyJ, 'energy', 4),
            format(flight?.peakThrustShare, 'percent', 2),
          ])}
        />
        {#each result.cases as { tilt, reason } (tilt)}
          {#if reason}<Notice tone="warn"><strong>{TILT_NAMES[tilt]}:</strong> {reason}</Notice>{/if}
        {/each}
        {#if result.cases.some(({ flight }) => flight)}
          <LineChart
            height={220}
            x={{ title: 'Time', unit: 's' }}
            y={{ title: 'Power', quantity: 'power' }}
            series={result.cases.flatMap(({ tilt, flight }, dash) =>
              flight ? { name: TILT_NAMES[tilt], dash, points: pointsOf(flight.timeS, flight.powerW) } : [],
            )}
          />
        {/if}
      {/snippet}
    </Loaded>
  {/if}
</Card>
