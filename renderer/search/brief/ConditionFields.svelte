<script lang="ts">
  import { airOf } from '../../../src/core/aero/index.ts';
  import { DEFAULT_RESERVE } from '../../../src/core/propulsion/index.ts';
  import Section from '../../editor/inputs/Section.svelte';
  import Field from '../../shared/Field.svelte';
  import { format } from '../../shared/format.ts';
  import { session } from '../session.svelte.ts';
  import { sectionField } from './fields.ts';

  const { environment } = $derived(session.draft);
  const { temperatureC } = $derived(airOf(environment));
</script>

<Section
  title="Conditions"
  summary="{format(environment?.altitudeM ?? 0, 'altitude')}, {format(temperatureC, 'temperatureC', 2)}"
  folded
>
  <Field
    label="Altitude"
    quantity="altitude"
    min={-500}
    max={11_000}
    fallback={0}
    {...sectionField('environment', 'altitudeM')}
  />
  <Field
    label="Temperature"
    quantity="temperatureC"
    min={-60}
    max={70}
    fallback={temperatureC}
    {...sectionField('environment', 'temperatureC')}
  />
  <Field
    label="Reserve"
    quantity="percent"
    min={0}
    max={0.9}
    help="The share of the pack that is left at landing."
    fallback={DEFAULT_RESERVE}
    {...sectionField('operation', 'reserveFraction')}
  />
</Section>
