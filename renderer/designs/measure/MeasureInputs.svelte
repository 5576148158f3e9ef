<!-- @component The fields of "Measure my frame", in the order in which one works at the bench. -->
<script lang="ts">
  import { range } from '../../../src/core/math/index.ts';
  import { LEAST_ROTORS, MOST_ROTORS, motorName, pairName } from '../../../src/core/structure/index.ts';
  import { capitalised } from '../../../src/present/failures/wording.ts';
  import Checkbox from '../../shared/Checkbox.svelte';
  import Field from '../../shared/Field.svelte';
  import Fields from '../../shared/Fields.svelte';
  import Hint from '../../shared/Hint.svelte';
  import Segmented from '../../shared/Segmented.svelte';
  import Select from '../../shared/Select.svelte';
  import type { Measuring } from './measuring.svelte.ts';

  const { measuring: form }: { measuring: Measuring } = $props();
  const METHODS = [
    { id: 'distances', name: 'Between motors' },
    { id: 'arms', name: 'Arms and angles' },
  ] as const;
  const NOSES = [
    { id: 'between', name: 'Between motors (X)' },
    { id: 'motor', name: 'On a motor (+)' },
  ] as const;
  const BALANCES = [
    { id: 'front', name: 'Front motors' },
    { id: 'middle', name: 'Middle' },
    { id: 'motors', name: 'Each motor' },
  ] as const;
  const COUNTS = range(MOST_ROTORS + 1)
    .slice(LEAST_ROTORS)
    .map((id) => ({ id, name: String(id) }));
  const TAPE = { quantity: 'offset', min: 0.001, max: 20 } as const;
  const OFFSET = { quantity: 'offset', min: -20, max: 20 } as const;

  const nameOf = (motor: number): string => motorName(motor + 1, form.survey);
  const isQuadX = $derived(form.motors === 4 && form.nose === 'between');
  const spins = $derived([
    { id: 'kept', name: 'As in the design' },
    { id: 'ccw', name: isQuadX ? 'Props in' : 'Anticlockwise' },
    { id: 'cw', name: isQuadX ? 'Props out' : 'Clockwise' },
  ] as const);

  /** Ties a field to one entry of a record. */
  const entry = <Key extends string | number>(record: Record<Key, number | undefined>, key: Key) => ({
    value: record[key],
    onchange: (value: number) => (record[key] = value),
    onclear: () => (record[key] = undefined),
  });
</script>

<div class="stack">
  <div class="form shape">
    <Select label="Arms" choices={COUNTS} value={form.motors} onchange={(count) => (form.motors = count)} />
    <Select label="Nose" choices={NOSES} value={form.nose} onchange={(nose) => (form.nose = nose)} />
    <Select
      label={isQuadX ? 'Spin' : `Spin of ${nameOf(0)}`}
      help="Seen from above; each neighbour turns the other way. With props in, the front right motor turns anticlockwise."
      choices={spins}
      value={form.firstSpin}
      onchange={(spin) => (form.firstSpin = spin)}
    />
  </div>
  <div class="row flags">
    <Checkbox label="Left mirrors right" checked={form.symmetric} onchange={(now) => (form.symmetric = now)} />
    <Checkbox label="Two motors on each arm" checked={form.coaxial} onchange={(now) => (form.coaxial = now)} />
  </div>

  <div class="row heading">
    <h3>Motors</h3>
    <Hint
      text={form.method === 'arms'
        ? 'From any one point on the centre line to each shaft. Angles run clockwise from the nose, seen from above.'
        : 'From shaft to shaft, level. An optional distance is not needed, but shows up a mistake in the others.'}
    />
    <span class="spacer"></span>
    <Segmented label="Measured" choices={METHODS} value={form.method} onchange={(method) => (form.method = method)} />
  </div>
  <div class="form pairs">
    {#if form.method === 'distances'}
      {#each form.pairs as { between, needed } (between.join())}
        <Field
          label={capitalised(pairName(between, form.survey))}
          fallback={needed ? null : 'optional'}
          {...TAPE}
          {...entry(form.distances, between.join())}
        />
      {/each}
      <Field
        label="A reading is good to"
        help="Distances that fit one frame within this are taken to agree."
        quantity="offset"
        min={1e-4}
        max={0.1}
        value={form.toleranceM}
        onchange={(tolerance) => (form.toleranceM = tolerance)}
      />
    {:else}
      {#each range(form.motors).filter((motor) => form.original(motor) === motor) as motor (motor)}
        <Field label="{capitalised(nameOf(motor))}, length" {...TAPE} {...entry(form.armLengths, motor)} />
        <Field
          label="{capitalised(nameOf(motor))}, angle"
          quantity="angle"
          min={-2 * Math.PI}
          max={2 * Math.PI}
          fallback={form.usualAngle(motor)}
          {...entry(form.armAngles, motor)}
        />
      {/each}
    {/if}
  </div>

  <div class="row heading">
    <h3>Balance point, from</h3>
    <Hint text="Ready to fly, with the battery on, rest the vehicle on a ruler's edge and mark where it balances." />
    <span class="spacer"></span>
    <Segmented
      label="Balance point, from"
      choices={BALANCES}
      value={form.balanceMethod}
      onchange={(method) => ([form.balanceMethod, form.balanceAlong] = [method, undefined])}
    />
  </div>
  <div class="form pairs">
    {#if form.balanceMethod === 'motors'}
      {#each range(form.motors) as motor (motor)}
        <Field label="To {nameOf(motor)}" fallback="any three" {...TAPE} {...entry(form.toBalance, motor)} />
      {/each}
    {:else}
      {@const along = form.balanceMethod === 'front' ? 'Behind the front motors' : 'Forward of the middle'}
      <Fields
        values={form}
        onchange={(changes) => Object.assign(form, changes)}
        fields={{
          balanceAlong: { label: along, fallback: null, ...OFFSET },
          balanceRight: { label: 'Right of the centre line', fallback: 0, ...OFFSET },
        }}
      />
    {/if}
  </div>
</div>

<style>
  .shape {
    grid-template-columns: 64px 1.1fr 1fr;
  }
  .flags {
    gap: 20px;
  }
  .pairs {
    grid-template-columns: 1fr 1fr;
  }
  .heading {
    gap: 4px;
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
</style>
