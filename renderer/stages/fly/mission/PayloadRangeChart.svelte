<script lang="ts">
  import type { Design } from '../../../../src/core/design/index.ts';
  import {
    distanceOf,
    wayHome,
    type BothWays,
    type PayloadReach,
    type Profile,
  } from '../../../../src/core/flight/index.ts';
  import Card from '../../../shared/Card.svelte';
  import LineChart from '../../../shared/charts/LineChart.svelte';
  import { colour as token, seriesColour } from '../../../shared/colours.ts';
  import { carriedBy } from './mission-edits.ts';

  interface Props {
    design: Design;
    profile: Profile;
    payloadRange: BothWays<PayloadReach[]>;
    colour: number;
  }
  const { design, profile, payloadRange, colour }: Props = $props();
  const isRoundTrip = $derived(!wayHome(profile));
  const planned = $derived(
    distanceOf(isRoundTrip ? profile.segments.filter(({ kind }) => kind === 'cruise').slice(0, 1) : profile.segments),
  );
  const curve = (points: PayloadReach[]) =>
    points.flatMap(({ payloadKg, radiusM, rangeM }) => {
      const x = isRoundTrip ? radiusM : rangeM;
      return x === null ? [] : { x, y: payloadKg };
    });
</script>

<Card
  title="Payload against range"
  help="The same job, wind and speeds, with the payload scaled and the same share of it released. The frame stays as it is. What lies under a curve can be flown."
>
  <LineChart
    height={250}
    x={{
      title: isRoundTrip ? 'Radius of action' : 'Range',
      quantity: 'distance',
      min: 0,
      max: 1.1 * Math.max(planned, curve(payloadRange.healthy)[0]?.x ?? 0),
    }}
    y={{ title: 'Payload', quantity: 'mass', min: 0 }}
    series={[
      { name: 'Healthy', points: curve(payloadRange.healthy), colour: seriesColour(colour) },
      { name: 'Rotor out', points: curve(payloadRange.rotorOut), colour: token('text'), dash: 1 },
    ].filter(({ points }) => points.length > 0)}
    marks={[{ label: 'This job', x: planned, y: carriedBy(design) }]}
  />
</Card>
