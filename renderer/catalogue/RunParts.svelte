<!-- @component What a thrust stand's log does not record: the motor, the propeller and the air. -->
<script lang="ts">
  import { partOf, type Entry, type RunEntry } from '../../src/core/parts/index.ts';
  import { SEA_LEVEL_DENSITY } from '../../src/core/aero/index.ts';
  import Field from '../shared/Field.svelte';
  import PartPicker from './PartPicker.svelte';

  interface Props {
    motor?: Entry<'motor'> | null;
    propeller?: Entry<'propeller'> | null;
    airDensityKgM3?: number;
    onchange(changes: Partial<Pick<RunEntry, 'motorId' | 'propellerId' | 'airDensityKgM3'>>): void;
  }
  const { motor, propeller, airDensityKgM3, onchange }: Props = $props();
</script>

<div class="parts">
  <div>
    <PartPicker
      kind="motor"
      label="Motor"
      value={motor ? partOf(motor) : undefined}
      onpick={({ id }) => onchange({ motorId: id })}
    />
  </div>
  <div>
    <PartPicker
      kind="propeller"
      label="Propeller"
      value={propeller ? partOf(propeller) : undefined}
      onpick={({ id }) => onchange({ propellerId: id })}
    />
  </div>
  <div class="air">
    <Field
      label="Air density"
      quantity="density"
      help="During the test. At 15 °C it is 1.225 at sea level, and falls by about 1 % for each 100 m."
      min={0.1}
      max={2}
      fallback={SEA_LEVEL_DENSITY}
      value={airDensityKgM3}
      onchange={(density) => onchange({ airDensityKgM3: density })}
      onclear={() => onchange({ airDensityKgM3: undefined })}
    />
  </div>
</div>

<style>
  .parts {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 10px;
  }
  .parts > * {
    flex: 1 1 240px;
    min-width: 0;
  }
  .parts > .air {
    flex: 0 0 120px;
  }
</style>
