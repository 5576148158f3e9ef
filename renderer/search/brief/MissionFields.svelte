<script lang="ts">
  import type { Brief } from '../../../src/core/studies/index.ts';
  import Section from '../../editor/inputs/Section.svelte';
  import Checkbox from '../../shared/Checkbox.svelte';
  import Field from '../../shared/Field.svelte';
  import Labelled from '../../shared/Labelled.svelte';
  import Select from '../../shared/Select.svelte';
  import { BLANK_BRIEF, session } from '../session.svelte.ts';
  import { numberField, sectionField } from './fields.ts';

  type Survival = NonNullable<Brief['survive']>;
  const USUAL_SURVIVAL: Survival = { failures: 1, verdict: 'full', thrustMargin: 0.1 };
  const FAILURES = ['No failure', 'Any one motor stopping', 'Any two motors stopping', 'Any three motors stopping'].map(
    (name, id) => ({ id, name }),
  );
  const VERDICTS = [
    { id: 'full', name: 'Keep control' },
    { id: 'no-yaw', name: 'May lose yaw' },
  ] as const;

  const { survive, allUpMassKg, maxMassKg, minHoverTimeMin, name } = $derived(session.draft);
  const setSurvival = (changes: Partial<Survival>): void =>
    session.change({ survive: changes.failures === 0 ? undefined : { ...USUAL_SURVIVAL, ...survive, ...changes } });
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
  <Select
    label="Must survive"
    wide
    choices={FAILURES}
    value={survive?.failures ?? 0}
    onchange={(failures) => setSurvival({ failures })}
  />
  {#if survive}
    <Select
      label="With"
      help="Keeping control takes eight rotors as a rule. Six lose yaw, and need an autopilot that gives it up."
      choices={VERDICTS}
      value={survive.verdict}
      onchange={(verdict) => setSurvival({ verdict })}
    />
    <Field
      label="Thrust to spare"
      quantity="percent"
      min={0}
      max={2}
      help="The share of its weight that it could carry on top after the failure, to climb and to meet a gust."
      value={survive.thrustMargin}
      onchange={(thrustMargin) => setSurvival({ thrustMargin })}
    />
  {/if}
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
    help="What the flight controller, radios, camera, gimbal and lights draw."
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
