<!-- @component What the static check found. `children` go between the margins and the legs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { MissionReport, PathTrace } from '../../../../src/core/flight/routes/report.ts';
  import {
    caseName,
    failureReasons,
    FEASIBILITY_WORDS,
    tallyFailures,
    wholePercent,
  } from '../../../../src/present/missions/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';
  import { displayUnit, format, NO_VALUE } from '../../../shared/format.ts';
  import Stat from '../../../shared/Stat.svelte';
  import DataTable from '../../autopilot/tuning/DataTable.svelte';
  import { FEASIBILITY_TONES } from './feasibility-tones.ts';
  import { pointsOf } from '../../autopilot/tuning/points.ts';

  const {
    report,
    path,
    colour,
    children,
  }: { report: MissionReport; path: PathTrace; colour: number; children: Snippet } = $props();
  const { healthy, failures, legs } = $derived(report);
  const survived = $derived(failures.filter(({ verdict }) => verdict === 'feasible').length);
  const [length, speed] = $derived([displayUnit('altitude'), displayUnit('speed')]);
  const TIME = { title: 'Time', unit: 's' };
  const CASE_COLUMNS = [
    { title: 'Case' },
    { title: 'Verdict', words: true },
    {
      title: 'Thrust margin',
      help: 'Usable thrust over the most that the route needs, less 1. Usable is 90 % of what can be made without torque, at half charge or lower.',
    },
    {
      title: 'Tilt margin',
      help: "From the steepest lean, drag included, to the controller's limit: 45°, or 20° while spinning.",
    },
    {
      title: 'Room to correct',
      help: 'The acceleration that the position controller is sure to have left, on all axes at once, against gusts and errors.',
    },
    { title: 'Battery left', help: 'Estimated from a full battery, with the rotor out for the whole route.' },
  ];
  const pair = (name: string, values: number[], right = false) => ({
    name,
    points: pointsOf(path.timeS, values),
    colour: right ? token('text') : seriesColour(colour),
    dash: Number(right),
    right,
  });
</script>

<Card title="Feasibility" help="Worked out along the path in still air, without flying it.">
  <div class="stats">
    <Stat label="Duration" value={format(report.durationS, report.durationS < 180 ? 'time' : 'flightTime')} />
    <Stat label="Distance" value={format(report.lengthM, 'distance')} />
    <Stat label="Energy" value={format(healthy.energyJ, 'energy')} estimate={healthy.energyJ !== null} />
    <Stat label="With a rotor out" value="{survived} of {failures.length}" detail={tallyFailures(report)} />
  </div>
  <DataTable
    label="Margins, healthy and with each rotor out"
    columns={CASE_COLUMNS}
    rows={[healthy, ...failures].map((one) => [
      caseName(one),
      { text: FEASIBILITY_WORDS[one.verdict], tone: FEASIBILITY_TONES[one.verdict] },
      wholePercent(one.thrustMargin),
      one.tiltMarginDeg === null ? NO_VALUE : `${one.tiltMarginDeg.toFixed(1)}°`,
      format(one.correctionRoomMS2, 'acceleration', 2),
      wholePercent(one.chargeLeft),
    ])}
  />
  {#each failureReasons(report) as reason (reason)}<p class="small muted">{reason}</p>{/each}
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
  <DataTable
    label="Legs"
    height={320}
    columns={[
      { title: 'Leg' },
      { title: 'Length', unit: length.symbol },
      { title: 'Speed', unit: speed.symbol },
      { title: 'Tilt', unit: '°' },
      { title: 'Thrust / weight' },
      {
        title: 'Off the line',
        unit: length.symbol,
        help: 'How far the path swings from the straight line between the two waypoints. A stop at both ends keeps it on the line.',
      },
      { title: 'Energy', unit: 'Wh' },
    ]}
    rows={legs.map((leg) => [
      String(leg.leg),
      ...[length.convert(leg.lengthM), speed.convert(leg.peakSpeedMS), leg.peakTiltDeg].map((value) =>
        value.toFixed(1),
      ),
      leg.peakThrustRatio.toFixed(2),
      length.convert(leg.strayM).toFixed(1),
      leg.energyJ === null ? NO_VALUE : displayUnit('energy').convert(leg.energyJ).toFixed(2),
    ])}
  />
</Card>
