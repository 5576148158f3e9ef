<!-- @component What tilt costs on a flight from rest to rest, when each vehicle flies it on the least energy. -->
<script lang="ts">
  import { radians } from '../../../../src/core/math/index.ts';
  import { tiltFlightRefusal, tiltFlightSchema } from '../../../../src/core/flight/index.ts';
  import { describeTiltFlights, TILT_NAMES, tiltFlightColumns } from '../../../../src/present/missions/tilt-flights.ts';
  import { format } from '../../../shared/format.ts';
  import { query } from '../../../shared/query.svelte.ts';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { pointsOf } from '../../../../src/present/points.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import Fields from '../../../shared/Fields.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import Table from '../../../shared/Table.svelte';

  const { design, vehicle }: DesignProps = $props();
  const options = $state(tiltFlightSchema.parse({}));
  const obstacle = $derived(tiltFlightRefusal(vehicle)?.message);
  const compared = query('mission.compareTilts', () => (obstacle ? null : { design, options }));
  const DISTANCE = { quantity: 'altitude', min: -5000, max: 5000 } as const;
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
      <Fields
        values={options}
        onchange={(changes) => Object.assign(options, changes)}
        fields={{
          northM: { label: 'North', ...DISTANCE },
          eastM: { label: 'East', ...DISTANCE },
          upM: { label: 'Up', ...DISTANCE },
          headingRad: { label: 'Turn by', quantity: 'angle', min: -Math.PI, max: Math.PI },
          durationS: { label: 'Duration', unit: 's', min: 1, max: 600 },
          transitionS: { label: 'Time to tilt', unit: 's', min: 0.2, max: 60 },
          cantRad: {
            label: 'Try a cant of',
            quantity: 'angle',
            min: -radians(80),
            max: radians(80),
            fallback: compared.value?.tilt?.cantRad ?? 'own',
          },
        }}
      />
    </div>
    <Loaded query={compared} height={300}>
      {#snippet children(result)}
        <p>{describeTiltFlights(result)}</p>
        <Table
          label="Energy with flat, fixed and variable tilt"
          columns={tiltFlightColumns(format)}
          rows={result.cases}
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
