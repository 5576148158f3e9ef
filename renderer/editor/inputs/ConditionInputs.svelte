<script lang="ts">
  import { STANDARD_GRAVITY } from '../../../src/core/aero/index.ts';
  import Fields from '../../shared/Fields.svelte';
  import { format } from '../../shared/format.ts';
  import type { DesignProps } from '../../shared/page-props.ts';
  import Section from './Section.svelte';

  const { design, vehicle, edit }: DesignProps = $props();
  const { air, powertrain } = $derived(vehicle);
  const summary = $derived(
    `${format(design.environment?.altitudeM ?? 0, 'altitude')}, ${format(air.temperatureC, 'temperatureC', 2)}`,
  );
  const HELP = {
    reserve: 'The share of the pack that is left at landing.',
    accessories: 'Flight controller, radios, camera, gimbal and lights.',
    cap: 'The most throttle that the autopilot may give, to spare propellers, motors or the pack. The export writes it.',
    packTemperature: 'At take-off; that of the air unless you keep it warm. A cold pack sags more and gives less.',
    health: 'The share of its rated capacity that the pack has left. An aged pack also sags more.',
  };
</script>

<Section title="Conditions" {summary} folded>
  <Fields
    values={design.environment}
    onchange={(changes) => edit((draft) => (draft.environment = { ...draft.environment, ...changes }))}
    fields={{
      altitudeM: { label: 'Altitude', quantity: 'altitude', min: -500, max: 11_000, fallback: 0 },
      temperatureC: { label: 'Temperature', quantity: 'temperatureC', min: -60, max: 70, fallback: air.temperatureC },
      airDensityKgM3: { label: 'Air density', quantity: 'density', min: 0.01, max: 2, fallback: air.density },
      gravityMS2: { label: 'Gravity', quantity: 'acceleration', min: 0.1, max: 100, fallback: STANDARD_GRAVITY },
    }}
  />
  {#if design.battery}
    <Fields
      values={design.operation}
      onchange={(changes) => edit((draft) => (draft.operation = { ...draft.operation, ...changes }))}
      fields={{
        reserveFraction: {
          label: 'Reserve',
          quantity: 'percent',
          min: 0,
          max: 0.9,
          fallback: powertrain.reserve,
          help: HELP.reserve,
        },
        accessoryPowerW: {
          label: 'Accessories',
          quantity: 'power',
          min: 0,
          max: 1e5,
          fallback: 0,
          help: HELP.accessories,
        },
        maxThrottle: { label: 'Throttle cap', quantity: 'percent', min: 0.3, max: 1, fallback: 1, help: HELP.cap },
        batteryTemperatureC: {
          label: 'Pack temperature',
          quantity: 'temperatureC',
          min: -60,
          max: 80,
          fallback: air.temperatureC,
          help: HELP.packTemperature,
        },
        batteryHealth: { label: 'Pack health', quantity: 'percent', min: 0.1, max: 1, fallback: 1, help: HELP.health },
      }}
    />
  {/if}
</Section>
