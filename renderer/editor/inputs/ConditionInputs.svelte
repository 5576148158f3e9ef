<script lang="ts">
  import { STANDARD_GRAVITY, type Environment } from '../../../src/core/aero/atmosphere.ts';
  import type { Operation } from '../../../src/core/parts/schema.ts';
  import Field from '../../shared/Field.svelte';
  import { format } from '../../shared/format.ts';
  import type { TabProps } from '../../shared/tab-props.ts';
  import Section from './Section.svelte';

  const { design, vehicle, edit }: TabProps = $props();

  const air = (key: keyof Environment) => {
    const set = (value?: number): void => edit((draft) => (draft.environment = { ...draft.environment, [key]: value }));
    return { value: design.environment?.[key], onchange: set, onclear: set };
  };
  const flying = (key: keyof Operation) => {
    const set = (value?: number): void => edit((draft) => (draft.operation = { ...draft.operation, [key]: value }));
    return { value: design.operation?.[key], onchange: set, onclear: set };
  };
</script>

<Section
  title="Conditions"
  summary="{format(design.environment?.altitudeM ?? 0, 'altitude')}, {format(
    vehicle.air.temperatureC,
    'temperatureC',
    2,
  )}"
  folded
>
  <Field label="Altitude" quantity="altitude" min={-500} max={11_000} fallback={0} {...air('altitudeM')} />
  <Field
    label="Temperature"
    quantity="temperatureC"
    min={-60}
    max={70}
    fallback={vehicle.air.temperatureC}
    {...air('temperatureC')}
  />
  <Field
    label="Air density"
    quantity="density"
    min={0.01}
    max={2}
    fallback={vehicle.air.density}
    {...air('airDensityKgM3')}
  />
  <Field
    label="Gravity"
    quantity="acceleration"
    min={0.1}
    max={100}
    fallback={STANDARD_GRAVITY}
    {...air('gravityMS2')}
  />
  {#if design.battery}
    <Field
      label="Reserve"
      quantity="percent"
      min={0}
      max={0.9}
      help="The share of the pack that is left at landing."
      fallback={vehicle.powertrain.reserve}
      {...flying('reserveFraction')}
    />
    <Field
      label="Accessories"
      quantity="power"
      min={0}
      max={1e5}
      help="Flight controller, radios, camera, gimbal and lights."
      fallback={0}
      {...flying('accessoryPowerW')}
    />
  {/if}
</Section>
