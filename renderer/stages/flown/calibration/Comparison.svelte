<!-- @component The design along one flight's path, over what was logged. -->
<script lang="ts">
  import { comparisonCharts } from '../../../../src/present/calibration/charts.ts';
  import { describeEnergy } from '../../../../src/present/calibration/wording.ts';
  import type { Result } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Select from '../../../shared/Select.svelte';

  const { flights }: { flights: Result<'flights.calibrate'>['flights'] } = $props();
  let chosen = $state(0);
  const flight = $derived(flights[chosen] ?? flights[0]);
</script>

<Card
  title="Predicted against flown"
  help="The design flies the logged speeds and climbs at the flight's mass, in the wind that the fit found. Throttle is the mean of the motors' commands."
>
  {#if flights.length > 1}
    <div class="form">
      <Select
        label="Flight"
        value={flights.indexOf(flight)}
        choices={flights.map(({ name }, id) => ({ id, name }))}
        onchange={(index) => (chosen = index)}
      />
    </div>
  {/if}
  <p>{describeEnergy(flight, preferences.units)}</p>
  {#each comparisonCharts(flight) as { title, ...chart } (title)}
    <LineChart {...chart} height={200} />
  {/each}
</Card>
