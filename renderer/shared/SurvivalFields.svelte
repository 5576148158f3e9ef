<!-- @component Which failures must be survived, for a brief and for a design's requirements. Put it in a `.form` grid. -->
<script lang="ts">
  import { USUAL_SURVIVAL, type Survival } from '../../src/core/design/index.ts';
  import Field from './Field.svelte';
  import Select from './Select.svelte';

  const { value, onchange }: { value?: Survival; onchange(value?: Required<Survival>): void } = $props();

  const FAILURES = ['No failure', 'Any one motor stopping', 'Any two motors stopping', 'Any three motors stopping'].map(
    (name, id) => ({ id, name }),
  );
  const VERDICTS = [
    { id: 'full', name: 'Keep control' },
    { id: 'no-yaw', name: 'May lose yaw' },
  ] as const;

  const survive = $derived({ ...USUAL_SURVIVAL, ...value });
  const set = (changes: Survival): void => onchange(changes.failures === 0 ? undefined : { ...survive, ...changes });
</script>

<Select
  label="Must survive"
  wide
  choices={FAILURES}
  value={value ? survive.failures : 0}
  onchange={(failures) => set({ failures })}
/>
{#if value}
  <Select
    label="With"
    help="Keeping control takes eight rotors as a rule. Six lose yaw, and need an autopilot that gives it up."
    choices={VERDICTS}
    value={survive.verdict}
    onchange={(verdict) => set({ verdict })}
  />
  <Field
    label="Thrust to spare"
    quantity="percent"
    min={0}
    max={2}
    help="The share of its weight that it could carry on top after the failure, to climb and to meet a gust."
    value={survive.thrustMargin}
    onchange={(thrustMargin) => set({ thrustMargin })}
  />
{/if}
