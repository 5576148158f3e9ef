<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import X from '@lucide/svelte/icons/x';
  import { LEAST_ROTORS, MOST_ROTORS, type DesignRotor } from '../../../../src/core/structure/index.ts';
  import Card from '../../../shared/Card.svelte';
  import Field from '../../../shared/Field.svelte';
  import IconButton from '../../../shared/IconButton.svelte';
  import Select from '../../../shared/Select.svelte';
  import type { PageProps } from '../../../shared/page-props.ts';
  import Table from '../../../shared/Table.svelte';
  import { addRotor, removeRotor, reverseSpin, setRotorCoordinate } from './rotor-edits.ts';

  let { id, design, vehicle, edit, report, selected = $bindable() }: PageProps & { selected: number | null } = $props();
  const AXES = ['Forward', 'Right', 'Down'];
  const kinds = $derived(Object.keys(design.propulsors).map((id) => ({ id, name: id })));

  const hover = $derived(report.value?.rotors);
</script>

{#snippet position(rotor: DesignRotor, index: number, axis: string)}
  <Field
    label="Rotor {index + 1} {axis.toLowerCase()}"
    hideLabel
    quantity="offset"
    min={-50}
    max={50}
    value={rotor.positionM[AXES.indexOf(axis)]}
    onchange={(value) => edit((draft) => setRotorCoordinate(draft, index, AXES.indexOf(axis), value))}
  />
{/snippet}
{#snippet spin({ spin }: DesignRotor, index: number)}
  <button
    type="button"
    class="spin"
    aria-label="Rotor {index + 1} spin: {spin.toUpperCase()}"
    title="Reverse the spin"
    onclick={() => edit((draft) => reverseSpin(draft, index))}
  >
    {#if spin === 'cw'}<RotateCw />CW{:else}<RotateCcw />CCW{/if}
  </button>
{/snippet}
{#snippet propulsor(rotor: DesignRotor, index: number)}
  <Select
    label="Rotor {index + 1} propulsor"
    hideLabel
    choices={kinds}
    value={rotor.propulsor}
    onchange={(key) => edit((draft) => (draft.rotors[index].propulsor = key))}
  />
{/snippet}
{#snippet remove(_: DesignRotor, index: number)}
  <IconButton
    icon={X}
    label="Remove rotor {index + 1}"
    disabled={design.rotors.length <= LEAST_ROTORS}
    onclick={() => edit((draft) => removeRotor(draft, index))}
  />
{/snippet}

<Card title="Rotors" help="Positions are from the middle of the frame. Spin is seen from above.">
  {#snippet actions()}
    <a class="small" href="#/editor/{id}/tilt">Cant, servos and reverse thrust</a>
    <button type="button" disabled={design.rotors.length >= MOST_ROTORS} onclick={() => edit(addRotor)}>
      <Plus />Add a rotor
    </button>
  {/snippet}
  <Table
    label="Rotors"
    rows={design.rotors}
    selected={(_, index) => index === selected}
    onselect={(_, index) => (selected = index)}
    columns={[
      { header: 'No.', text: (_, index) => `${index + 1}` },
      ...AXES.map((header) => ({ header, cell: position, controls: true, width: '100px' })),
      { header: 'Spin', cell: spin, controls: true },
      kinds.length > 1 && { header: 'Propulsor', cell: propulsor, controls: true },
      { header: 'Hover', value: (_, index) => hover?.[index]?.hoverThrustN, quantity: 'force' },
      { header: 'Full thrust', value: (_, index) => vehicle.rotors[index].maxThrust, quantity: 'force' },
      {
        header: 'Torque ratio',
        value: (_, index) => vehicle.rotors[index].torqueRatio,
        quantity: 'offset',
        help: 'Reaction torque per unit of thrust.',
      },
      { header: 'Lag', value: (_, index) => hover?.[index]?.timeConstantS, quantity: 'time', digits: 2 },
      { header: 'Remove', hideHeader: true, cell: remove, controls: true, width: '36px' },
    ]}
  />
</Card>

<style>
  .spin {
    justify-content: start;
    width: 68px;
    padding: 0 6px;
  }
</style>
