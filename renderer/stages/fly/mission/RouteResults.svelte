<!-- @component What the static check found. `children` go between the margins and the legs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { CourseTrace, MissionReport, PathTrace } from '../../../../src/core/flight/index.ts';
  import { describeCase, failureReasons, tallyFailures } from '../../../../src/present/missions/wording.ts';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';
  import { format } from '../../../shared/format.ts';
  import { pointsOf } from '../../../../src/present/points.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { caseColumns, legColumns } from '../../../../src/present/missions/columns.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import CourseCharts from './CourseCharts.svelte';
  import PagedRows from './PagedRows.svelte';
  import Stat from '../../../shared/Stat.svelte';
  import Table from '../../../shared/Table.svelte';

  interface Props {
    report: MissionReport;
    path: PathTrace;
    trace: CourseTrace;
    colour: number;
    children: Snippet;
  }
  const { report, path, trace, colour, children }: Props = $props();
  const { healthy, failures, legs } = $derived(report);
  const survived = $derived(failures.filter(({ verdict }) => verdict === 'feasible').length);
  const TIME = { title: 'Time', unit: 's' };
  const pair = (name: string, values: number[], right = false) => ({
    name,
    points: pointsOf(path.timeS, values),
    colour: right ? token('text') : seriesColour(colour),
    dash: Number(right),
    right,
  });
</script>

<Card title="Feasibility" help="Worked out along the path, in the mission's wind, without flying it.">
  <div class="stats">
    <Stat label="Duration" value={format(report.durationS, report.durationS < 180 ? 'time' : 'flightTime')} />
    <Stat label="Distance" value={format(report.lengthM, 'distance')} />
    <Stat label="Energy" value={format(healthy.energyJ, 'energy')} estimate={healthy.energyJ !== null} />
    <Stat label="With a rotor out" value="{survived} of {failures.length}" detail={tallyFailures(report)} />
  </div>
  <Table
    label="Margins, healthy and with each rotor out"
    columns={caseColumns(preferences.units)}
    rows={[healthy, ...failures]}
  />
  {#each failureReasons(report, preferences.units, describeCase) as reason (reason)}<p class="small muted">
      {reason}
    </p>{/each}
</Card>

{@render children()}

<Card title="Along the route" help="Tilt and thrust include this vehicle's drag. The table gives each leg's peaks.">
  <div class="columns" style:--column="280px">
    <LineChart
      height={210}
      x={TIME}
      y={{ title: 'Height', quantity: 'altitude' }}
      right={{ title: 'Speed', quantity: 'speed', min: 0 }}
      series={[pair('Height', path.upM), pair('Speed', path.speedMS, true)]}
    />
    <LineChart
      height={210}
      x={TIME}
      y={{ title: 'Tilt', unit: '°', min: 0 }}
      right={{ title: 'Thrust / weight' }}
      series={[pair('Tilt', path.tiltDeg), pair('Thrust / weight', path.thrustRatio, true)]}
    />
  </div>
  <CourseCharts {trace} reserve={healthy.reserve} {colour} />
  <PagedRows rows={legs} name="Legs">
    {#snippet children(rows)}<Table
        label="Legs"
        maxHeight="320px"
        columns={legColumns(preferences.units)}
        {rows}
      />{/snippet}
  </PagedRows>
</Card>
