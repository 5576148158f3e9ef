<script lang="ts">
  import {
    outerDiameter,
    prepareShroud,
    SHROUDS,
    type ElectricPropulsor,
    type Shroud,
  } from '../../../src/core/parts/index.ts';
  import Fields from '../../shared/Fields.svelte';
  import Select from '../../shared/Select.svelte';

  const { propulsor, onchange }: { propulsor: ElectricPropulsor; onchange(shroud?: Shroud): void } = $props();
  const { shroud, propeller } = $derived(propulsor);
  const CHOICES = [{ id: 'none', name: 'None' }, ...Object.entries(SHROUDS).map(([id, { name }]) => ({ id, name }))];
</script>

<Select
  label="Duct or guard"
  help="Around each propeller. A duct adds thrust in hover, and a guard takes a little; both add mass, size and drag. All that you leave empty is a rough estimate."
  choices={CHOICES}
  value={shroud?.kind ?? 'none'}
  onchange={(kind) => onchange(kind === 'none' ? undefined : { kind: kind as Shroud['kind'] })}
/>
{#if shroud}
  {@const { kind } = shroud}
  {@const usual = prepareShroud({ kind }, propeller.diameterM)}
  <Fields
    values={shroud}
    onchange={(changes) => onchange({ ...shroud, ...changes })}
    fields={{
      massKg: {
        label: `${SHROUDS[kind].name} mass`,
        quantity: 'mass',
        smallUnit: true,
        min: 0,
        max: 100,
        fallback: usual.mass,
      },
      outerDiameterM: {
        label: 'Outer diameter',
        quantity: 'offset',
        min: propeller.diameterM,
        max: 6,
        fallback: outerDiameter(propeller.diameterM, { kind }),
      },
      thrustFactor: {
        label: 'Thrust with it',
        quantity: 'percent',
        min: 0.3,
        max: 2,
        fallback: usual.thrustFactor,
        help: 'As a share of the open propeller’s, at the same speed and power.',
      },
    }}
  />
{/if}
