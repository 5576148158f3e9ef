<script lang="ts">
  import type { IdealPropulsor } from '../../../src/core/parts/index.ts';
  import Fields from '../../shared/Fields.svelte';

  const { propulsor, onchange }: { propulsor: IdealPropulsor; onchange(changes: Partial<IdealPropulsor>): void } =
    $props();
  const HELP = {
    torque: "Reaction torque per unit of thrust: about 5 % of the propeller's diameter.",
    lag: 'The time to make 63 % of a change of thrust.',
  };
</script>

<Fields
  values={propulsor}
  {onchange}
  fields={{
    maxThrustN: { label: 'Full thrust', quantity: 'force', min: 1e-4, max: 1e5 },
    torqueRatioM: { label: 'Torque ratio', quantity: 'offset', min: 0, max: 10, help: HELP.torque },
    timeConstantS: { label: 'Lag', quantity: 'time', smallUnit: true, min: 1e-4, max: 100, help: HELP.lag },
    diameterM: { label: 'Propeller', quantity: 'propellerSize', min: 0.005, max: 5, fallback: 'unstated' },
    massKg: { label: 'Mass, each', quantity: 'mass', smallUnit: true, min: 0, max: 100, fallback: 0 },
  }}
/>
