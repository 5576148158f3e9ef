<script lang="ts">
  import Section from '../../editor/inputs/Section.svelte';
  import Checkbox from '../../shared/Checkbox.svelte';
  import Field from '../../shared/Field.svelte';
  import Labelled from '../../shared/Labelled.svelte';
  import SurvivalFields from '../../shared/SurvivalFields.svelte';
  import { BLANK_BRIEF, session } from '../session.svelte.ts';
  import { numberField, sectionField } from './fields.ts';

  const { survive, allUpMassKg, maxMassKg, minHoverTimeMin, name } = $derived(session.draft);
</script>

<Section title="Mission">
  <Field
    label="Payload"
    quantity="mass"
    min={0}
    max={1000}
    help="All that it carries besides itself and its battery: camera, gimbal, cargo."
    {...numberField('payloadKg')}
  />
  <Field
    label="Least hover time"
    quantity="flightTime"
    min={0}
    max={60_000}
    help="With the payload, from a full battery to the reserve."
    value={60 * minHoverTimeMin}
    onchange={(seconds) => session.change({ minHoverTimeMin: seconds / 60 })}
    onclear={() => session.change({ minHoverTimeMin: BLANK_BRIEF.minHoverTimeMin })}
  />
  <SurvivalFields value={survive} onchange={(changed) => session.change({ survive: changed })} />
  <Field
    label="Greatest size"
    quantity="length"
    min={0.01}
    max={50}
    fallback="Any"
    help="Over the propeller tips."
    {...numberField('maxDiameterM')}
  />
  <Field
    label="Thrust to weight"
    min={1.2}
    max={30}
    help="The least, on a half-charged battery. 2 suits camera work; freestyle wants 5 or more."
    {...numberField('minThrustToWeight')}
  />
  <Field
    label={allUpMassKg === undefined ? 'Greatest mass' : 'All-up mass'}
    quantity="mass"
    min={0.001}
    max={2000}
    fallback="Any"
    help="At take-off, with the payload."
    {...numberField(allUpMassKg === undefined ? 'maxMassKg' : 'allUpMassKg')}
  />
  <Field
    label="Accessories"
    quantity="power"
    min={0}
    max={1e5}
    fallback={0}
    help="What the flight controller, radios, camera, gimbal and lights draw, besides any equipment under Parts."
    {...sectionField('operation', 'accessoryPowerW')}
  />
  {#if allUpMassKg ?? maxMassKg}
    <Checkbox
      label="Load it to exactly this mass"
      wide
      help="Whatever the parts leave of this mass is payload, which must be no less than the payload above."
      checked={allUpMassKg !== undefined}
      onchange={() => session.change({ allUpMassKg: maxMassKg, maxMassKg: allUpMassKg })}
    />
  {/if}
  <Labelled label="Name" wide>
    {#snippet children(id)}
      <input
        {id}
        type="text"
        maxlength="200"
        placeholder={session.brief.name}
        bind:value={() => name, (typed) => session.change({ name: typed })}
      />
    {/snippet}
  </Labelled>
</Section>
