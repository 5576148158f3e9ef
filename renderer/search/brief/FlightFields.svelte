<!-- @component The flight that every result must finish, and how far it must reach. -->
<script lang="ts">
  import {
    distanceOf,
    PROFILE_TEMPLATE_IDS,
    PROFILE_TEMPLATES,
    profileFor,
    releasedBy,
    type Profile,
    type ProfileJob,
  } from '../../../src/core/flight/index.ts';
  import Section from '../../editor/inputs/Section.svelte';
  import Field from '../../shared/Field.svelte';
  import Fields from '../../shared/Fields.svelte';
  import { format } from '../../shared/format.ts';
  import Select from '../../shared/Select.svelte';
  import { toastError } from '../../shared/toasts.svelte.ts';
  import { jobFields } from '../../stages/fly/mission/job-fields.ts';
  import OutingFields from '../../stages/fly/mission/OutingFields.svelte';
  import { session } from '../session.svelte.ts';
  import { numberField } from './fields.ts';

  const { profile, payloadKg, minRangeM, minRadiusM } = $derived(session.draft);
  const job = $derived(profile?.template);
  const choices = $derived([
    { id: 'none' as const, name: 'None' },
    ...PROFILE_TEMPLATE_IDS.map((id) => ({ id, name: PROFILE_TEMPLATES[id].name })),
    ...(profile && !job ? [{ id: 'own' as const, name: 'From the brief file' }] : []),
  ]);
  const distance = $derived(profile ? distanceOf(profile.segments) : (minRangeM ?? (minRadiusM && 2 * minRadiusM)));
  const releasedOn = (flown?: Profile): number => Number(releasedBy(flown?.segments ?? []).toPrecision(10));

  /** The payload follows the cargo, and keeps what it holds besides. */
  function setJob(changed: ProfileJob): void {
    try {
      const made = profileFor(changed, profile);
      const [before, cargo] = [releasedOn(profile), releasedOn(made)];
      const carried = changed.id === job?.id ? payloadKg - before + cargo : payloadKg;
      session.change({ profile: made, payloadKg: Math.max(Number(carried.toPrecision(10)), cargo) });
    } catch (error) {
      toastError(error);
    }
  }

  function choose(id: (typeof choices)[number]['id']): void {
    if (id === 'none') session.change({ profile: undefined });
    else if (id !== 'own') setJob({ id, cargoKg: payloadKg });
  }
</script>

<Section title="Flight" summary={distance === undefined ? 'Hover only' : format(distance, 'distance')} folded>
  <Select
    label="Flight to finish"
    wide
    help="A design that must keep control after a failure must also finish it with its worst rotor out."
    {choices}
    value={job?.id ?? (profile ? 'own' : 'none')}
    onchange={choose}
  />
  {#if job}
    <Fields values={job} fields={jobFields(job)} onchange={(changes) => setJob({ ...job, ...changes })} />
  {/if}
  {#if profile}
    <OutingFields
      design={session.draft}
      outing={profile}
      onchange={(changes) => session.change({ profile: { ...profile, ...changes } })}
    />
  {/if}
  <Field
    label="Least range"
    quantity="distance"
    min={1}
    max={1e6}
    fallback="Any"
    help="The whole distance, with every cruise stretched alike. Without a flight above: out and back in still air, at 12 m/s."
    {...numberField('minRangeM')}
  />
  <Field
    label="Least radius"
    quantity="distance"
    min={1}
    max={5e5}
    fallback="Any"
    help="How far away the job may be, with the way home."
    {...numberField('minRadiusM')}
  />
</Section>
