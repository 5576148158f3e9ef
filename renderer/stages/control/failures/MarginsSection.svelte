<script lang="ts">
  import {
    LEVELS,
    payloadOf,
    voltageRange,
    type CaseReport,
    type MarginCurves,
  } from '../../../../src/core/authority/index.ts';
  import { VERDICT_LABELS } from '../../../../src/present/failures/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import type { Axis, Mark, Series } from '../../../shared/charts/line-chart.ts';
  import { colour } from '../../../shared/colours.ts';
  import { format } from '../../../shared/format.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { roundDown } from '../../../../src/present/design/plan-drawing.ts';
  import Accelerations from './Accelerations.svelte';
  import CentreOfMassCard from './CentreOfMassCard.svelte';
  import type { Selection } from './selection.svelte.ts';
  import { VERDICT_TONES } from '../../../../src/present/design/tones.ts';
  import { HELP } from '../../../../src/present/failures/labels.ts';
  import { allowedMass, LEVEL_AIMS, trimColumns } from '../../../../src/present/failures/tables.ts';
  import Table from '../../../shared/Table.svelte';
  import { formatLimit, formatSpare, SPARE_PAYLOAD_RULE } from '../../../../src/present/limits.ts';

  interface Props extends Pick<DesignProps, 'vehicle'> {
    report: CaseReport & { curves: MarginCurves };
    selection: Selection;
  }
  const { vehicle, report, selection }: Props = $props();

  const { payload, voltage } = $derived(report.curves);
  const pack = $derived(voltageRange(vehicle));

  function seriesOf<Point extends { acai: number; acaiWithoutYaw: number }>(
    points: Point[],
    x: (point: Point) => number,
  ): Series[] {
    return LEVELS.map((level, dash) => ({
      name: VERDICT_LABELS[level],
      colour: colour(VERDICT_TONES[level]),
      dash,
      points: points.map((point) => ({ x: x(point), y: level === 'full' ? point.acai : point.acaiWithoutYaw })),
    }));
  }

  /** Without yaw the index is tens of times larger, so the axis follows the better level that ever holds. */
  function acaiAxis(points: { acai: number; acaiWithoutYaw: number }[]): Axis {
    const peaks = (['acai', 'acaiWithoutYaw'] as const).map((key) => Math.max(...points.map((point) => point[key])));
    const peak = peaks.find((value) => value > 0);
    if (peak === undefined) return { title: 'ACAI' };
    const step = roundDown(peak / 2);
    return { title: 'ACAI', min: -step, max: step * Math.ceil((1.2 * peak) / step) };
  }

  const limitMarks = (key: 'extraPayloadKg' | 'voltageV'): Mark[] => [
    { label: '', y: 0 },
    ...LEVELS.flatMap((level) => {
      const x = report.limits[level][key];
      return x === null ? [] : { label: '', x, y: 0, colour: colour(VERDICT_TONES[level]) };
    }),
  ];

  const soundLimit: Mark[] = $derived.by(() => {
    const { sparePayloadKg: x, extraPayloadKg } = report.limits['no-yaw'];
    return x !== null && x < (extraPayloadKg ?? 0) - 1e-4 * vehicle.mass ? [{ label: 'Limit when sound', x }] : [];
  });

  function inAll(limits: CaseReport['limits']['full']): string {
    if (limits.sparePayloadKg === null) return 'no mass is light enough';
    const most = (massKg: number | null): string => formatLimit('most', massKg, 'mass', preferences.units);
    const payloadKg = payloadOf(vehicle) + limits.sparePayloadKg;
    return `${most(allowedMass(limits))} in all${payloadKg > 0 ? `, ${most(payloadKg)} of payload` : ''}`;
  }

  function chargeNeeded(lowest: number | null, empty: number): string {
    if (lowest === null) return 'a full battery is too little';
    return lowest <= empty ? 'past the reserve' : 'before the reserve';
  }
</script>

<div class="columns" style:--column="max(340px, 40%)">
  <Card
    title="Payload"
    help="It keeps control while the solid curve is above zero, loses yaw while only the dashed one is, and then falls. The spare payload ends there, or sooner where the sound aircraft reaches a limit. {SPARE_PAYLOAD_RULE}"
  >
    <div class="stats">
      {#each LEVELS as level (level)}
        {@const { sparePayloadKg } = report.limits[level]}
        <Stat
          label="Spare, {LEVEL_AIMS[level].toLowerCase()}"
          value={formatSpare(sparePayloadKg, preferences.units)}
          detail={inAll(report.limits[level])}
        />
      {/each}
    </div>
    <LineChart
      x={{
        title: 'Extra payload',
        quantity: 'mass',
        min: payload[0]?.extraPayloadKg,
        max: payload.at(-1)?.extraPayloadKg,
      }}
      y={acaiAxis(payload)}
      series={seriesOf(payload, (point) => point.extraPayloadKg)}
      marks={[...limitMarks('extraPayloadKg'), { label: 'Now', x: 0 }, ...soundLimit]}
    />
  </Card>
  <Card
    title="Battery voltage"
    help="The lowest resting voltage at which each verdict holds, sag under load included. The verdicts are those at half charge."
  >
    {#if pack}
      <div class="stats">
        {#each LEVELS as level (level)}
          {@const { voltageV } = report.limits[level]}
          <Stat
            label={level === 'full' ? `${VERDICT_LABELS.full} down to` : `${VERDICT_LABELS.lost} below`}
            value={formatLimit('least', voltageV, 'voltage', preferences.units)}
            tone={(voltageV ?? 0) > pack.empty ? 'bad' : undefined}
            detail={chargeNeeded(voltageV, pack.empty)}
          />
        {/each}
      </div>
      <LineChart
        x={{ title: 'Resting voltage', quantity: 'voltage', min: voltage[0]?.voltageV, max: pack.full }}
        y={acaiAxis(voltage)}
        series={seriesOf(voltage, (point) => point.voltageV)}
        marks={[...limitMarks('voltageV'), { label: 'Reserve', x: pack.empty }]}
      />
    {:else}
      <p class="empty">
        Ideal propulsors do not depend on a battery. Choose a motor and a propeller to see this limit.
      </p>
    {/if}
  </Card>
  <CentreOfMassCard {vehicle} {selection} limits={report.centreOfMassM} />
  <Card title="Margin on each axis" help={HELP.accelerations}>
    <Accelerations margins={report.accelerations} />
    {#if report.trim}
      {@const { thrustsN, yawTorqueNm } = report.trim}
      <Table
        label="The new trim"
        rows={[...thrustsN.keys()]}
        columns={trimColumns(report.trim, preferences.units)}
        muted={(rotor) => thrustsN[rotor] === 0}
      />
      {#if yawTorqueNm !== 0}
        <p class="small muted">
          This leaves {format(Math.abs(yawTorqueNm), 'torque')} of yaw torque, which spins it to the {yawTorqueNm > 0
            ? 'right'
            : 'left'}.
        </p>
      {/if}
    {/if}
  </Card>
</div>
