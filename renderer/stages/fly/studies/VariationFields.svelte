<!-- @component One row of a study's set-up: what is varied, and over which range. -->
<script lang="ts">
  import {
    keyWarnings,
    NAMED_INPUTS,
    partKeysOf,
    statedNumberKeys,
    usualVariation,
    type Variation,
  } from '../../../../src/core/studies/index.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
  import { describeInput } from '../../../../src/present/studies/inputs.ts';
  import Fields from '../../../shared/Fields.svelte';
  import Select from '../../../shared/Select.svelte';

  interface Props {
    vehicle: Vehicle;
    vary: Variation[];
    place: number;
    onchange(variation: Variation | null): void;
  }
  const { vehicle, vary, place, onchange }: Props = $props();
  const MOST_STEPS = 200;

  const variation: Variation | undefined = $derived(vary[place]);
  const choices = $derived.by(() => {
    const { design } = vehicle;
    const named = Object.keys(NAMED_INPUTS).filter((key) => NAMED_INPUTS[key].present(vehicle) !== undefined);
    const others = statedNumberKeys(design).filter(
      (key) => !named.includes(key) && keyWarnings(design, key).length === 0,
    );
    const groups = { Usual: named, 'Parts from the catalogue': partKeysOf(design), 'Other figures': others };
    return Object.entries(groups).flatMap(([group, keys]) =>
      keys.map((id) => ({ id, group, name: describeInput(id).name, disabled: vary[1 - place]?.key === id })),
    );
  });
</script>

<div class="input">
  <Select
    label={place === 0 ? 'Vary' : 'And vary'}
    value={variation?.key ?? ''}
    choices={place === 0 ? choices : [{ id: '', name: 'Nothing else' }, ...choices]}
    onchange={(key) => onchange(key === '' ? null : usualVariation(vehicle, key, place > 0 || vary.length > 1))}
  />
</div>
{#if variation && 'count' in variation}
  {@const { name, quantity } = describeInput(variation.key)}
  <div class="range" role="group" aria-label="Range of {name}">
    <Fields
      values={variation}
      onchange={(changes) => onchange({ ...variation, ...changes })}
      fields={{
        from: { label: 'From', quantity },
        to: { label: 'To', quantity },
        count: { label: 'Points', integer: true, min: 2, max: MOST_STEPS },
      }}
    />
  </div>
{:else if variation}
  <p class="small muted">Those in the catalogue that suit the rest of the design, and are of about its size.</p>
{/if}

<style>
  .input {
    grid-column: 1;
  }
  .range {
    display: grid;
    grid-column: span 3;
    grid-template-columns: subgrid;
  }
  p {
    grid-column: 2 / -1;
    align-self: end;
    padding-bottom: 6px;
  }
</style>
