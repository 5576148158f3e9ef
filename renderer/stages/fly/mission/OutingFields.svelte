<!-- @component The wind and the reserve. Put it inside a `.form` grid. -->
<script lang="ts">
  import type { Design } from '../../../../src/core/design/index.ts';
  import { LONGEST_MISSION, STRONGEST_WIND, type Outing } from '../../../../src/core/flight/index.ts';
  import { DEFAULT_RESERVE } from '../../../../src/core/propulsion/index.ts';
  import Fields from '../../../shared/Fields.svelte';

  const {
    design,
    outing,
    onchange,
  }: { design: Pick<Design, 'operation'>; outing: Outing; onchange(changes: Outing): void } = $props();
</script>

<Fields
  values={outing}
  {onchange}
  fields={{
    windMS: { label: 'Wind', quantity: 'speed', min: 0, max: STRONGEST_WIND, fallback: 0 },
    windFromDeg: { label: 'Wind from', unit: '°', min: -360, max: 360, fallback: 0, help: 'Clockwise from north.' },
    reserveFraction: {
      label: 'Reserve',
      quantity: 'percent',
      min: 0,
      max: 0.9,
      fallback: outing.reserveS === undefined ? (design.operation?.reserveFraction ?? DEFAULT_RESERVE) : 'none',
      help: 'The share of the charge to land with. With a time as well, the greater holds.',
    },
    reserveS: {
      label: 'Reserve time',
      quantity: 'flightTime',
      min: 0,
      max: LONGEST_MISSION,
      fallback: 'none',
      help: 'Minutes of hover, at the mass that it lands with, before the pack is spent.',
    },
  }}
/>
