<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import X from '@lucide/svelte/icons/x';
  import type { Report } from '../../../../src/core/design/evaluate.ts';
  import { LEAST_ROTORS, MOST_ROTORS, type DesignRotor } from '../../../../src/core/structure/schema.ts';
  import Card from '../../../shared/Card.svelte';
  import Field from '../../../shared/Field.svelte';
  import { format } from '../../../shared/format.ts';
  import Select from '../../../shared/Select.svelte';
  import type { TabProps } from '../../../shared/tab-props.ts';
  import { addRotor, markCustom, removeRotor } from './rotor-edits.ts';

  interface Props extends TabProps {
    report: Report | undefined;
    selected: number | null;
  }
  let { design, vehicle, edit, report, selected = $bindable() }: Props = $props();
  const AXES = ['Forward', 'Right', 'Down'];
  const kinds = $derived(Object.keys(design.propulsors).map((id) => ({ id, name: id })));

  const reshape = (index: number, change: (rotor: DesignRotor) => void): void =>
    edit((draft) => {
      change(draft.rotors[index]);
      markCustom(draft);
    });
</script>

<Card
  title="Rotors"
  help="Positions are from the middle of the frame. Spin is seen from above. Cant, reverse thrust and servos are on the Tilt tab."
>
  {#snippet actions()}
    <button type="button" disabled={design.rotors.length >= MOST_ROTORS} onclick={() => edit(addRotor)}>
      <Plus />Add a rotor
    </button>
  {/snippet}
  <div class="scroll-x">
    <table class="data">
      <thead>
        <tr>
          <th>No.</th>
          {#each AXES as axis (axis)}<th>{axis}</th>{/each}
          <th>Spin</th>
          {#if kinds.length > 1}<th>Propulsor</th>{/if}
          <th class="number">Hover</th>
          <th class="number">Full thrust</th>
          <th class="number" title="Reaction torque per unit of thrust">Torque ratio</th>
          <th class="number">Lag</th>
          <th><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        {#each design.rotors as rotor, index (index)}
          {@const name = `Rotor ${index + 1}`}
          <tr class:selected={index === selected} onfocusin={() => (selected = index)}>
            <th scope="row">{index + 1}</th>
            {#each AXES as axis, which (axis)}
              <td class="entry">
                <Field
                  label="{name} {axis.toLowerCase()}"
                  hideLabel
                  quantity="offset"
                  min={-50}
                  max={50}
                  value={rotor.positionM[which]}
                  onchange={(value) => reshape(index, (changed) => (changed.positionM[which] = value))}
                />
              </td>
            {/each}
            <td>
              <button
                type="button"
                class="spin"
                aria-label="{name} spin: {rotor.spin.toUpperCase()}"
                title="Reverse the spin"
                onclick={() => reshape(index, (changed) => (changed.spin = changed.spin === 'cw' ? 'ccw' : 'cw'))}
              >
                {#if rotor.spin === 'cw'}<RotateCw />CW{:else}<RotateCcw />CCW{/if}
              </button>
            </td>
            {#if kinds.length > 1}
              <td>
                <Select
                  label="{name} propulsor"
                  hideLabel
                  choices={kinds}
                  value={rotor.propulsor}
                  onchange={(key) => edit((draft) => (draft.rotors[index].propulsor = key))}
                />
              </td>
            {/if}
            <td class="number">{format(report?.rotors[index]?.hoverThrustN, 'force')}</td>
            <td class="number">{format(vehicle.rotors[index].maxThrust, 'force')}</td>
            <td class="number">{format(vehicle.rotors[index].torqueRatio, 'offset')}</td>
            <td class="number">{format(report?.rotors[index]?.timeConstantS, 'time', 2)}</td>
            <td class="remove">
              <button
                type="button"
                class="quiet icon"
                aria-label="Remove rotor {index + 1}"
                disabled={design.rotors.length <= LEAST_ROTORS}
                onclick={() => edit((draft) => removeRotor(draft, index))}
              >
                <X />
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</Card>

<style>
  table.data :is(td, th) {
    padding: 3px 4px;
  }
  .entry {
    width: 13%;
    min-width: 92px;
  }
  .spin {
    justify-content: start;
    width: 68px;
    padding: 0 6px;
  }
  .remove {
    width: 36px;
  }
</style>
