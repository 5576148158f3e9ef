<script lang="ts">
  import type { IdealPropulsor } from '../../../src/core/parts/schema.ts';
  import Field from '../../shared/Field.svelte';

  const { propulsor, onchange }: { propulsor: IdealPropulsor; onchange(changes: Partial<IdealPropulsor>): void } =
    $props();
</script>

<Field
  label="Full thrust"
  quantity="force"
  min={1e-4}
  max={1e5}
  value={propulsor.maxThrustN}
  onchange={(maxThrustN) => onchange({ maxThrustN })}
/>
<Field
  label="Torque ratio"
  quantity="offset"
  min={0}
  max={10}
  help="Reaction torque per unit of thrust: about 5 % of the propeller's diameter."
  value={propulsor.torqueRatioM}
  onchange={(torqueRatioM) => onchange({ torqueRatioM })}
/>
<Field
  label="Lag"
  quantity="time"
  min={1e-4}
  max={100}
  help="The time to make 63 % of a change of thrust."
  value={propulsor.timeConstantS}
  onchange={(timeConstantS) => onchange({ timeConstantS })}
/>
<Field
  label="Propeller"
  quantity="propellerSize"
  min={0.005}
  max={5}
  fallback="unstated"
  value={propulsor.diameterM}
  onchange={(diameterM) => onchange({ diameterM })}
  onclear={() => onchange({ diameterM: undefined })}
/>
<Field
  label="Mass, each"
  quantity="mass"
  min={0}
  max={100}
  fallback={0}
  value={propulsor.massKg}
  onchange={(massKg) => onchange({ massKg })}
  onclear={() => onchange({ massKg: undefined })}
/>
