<script lang="ts">
  import { MOST_ROTORS } from '../../../src/core/structure/index.ts';
  import { starterNearest } from '../../designs/starters.ts';
  import Segmented from '../../shared/Segmented.svelte';
  import type { DesignProps } from '../../shared/page-props.ts';
  import ElectricInputs from './ElectricInputs.svelte';
  import IdealInputs from './IdealInputs.svelte';
  import { addPropulsorKind, removePropulsorKind, switchModel } from './propulsor-edits.ts';
  import Section from './Section.svelte';

  const { design, vehicle, edit }: DesignProps = $props();
  const KINDS = [
    { id: 'electric', name: 'Real parts' },
    { id: 'ideal', name: 'Ideal' },
  ] as const;
  const entries = $derived(Object.entries(design.propulsors));

  function users(key: string): string {
    const numbers = design.rotors.flatMap((rotor, index) => (rotor.propulsor === key ? index + 1 : []));
    return numbers.length > 4
      ? `${numbers.length} rotors`
      : numbers.length > 0
        ? `rotor ${numbers.join(', ')}`
        : 'unused';
  }
</script>

{#each entries as [key, propulsor], index (key)}
  <Section
    title={entries.length > 1 ? `Propulsor “${key}”` : 'Propulsion'}
    summary={entries.length > 1 ? users(key) : undefined}
    folded={entries.length > 3}
  >
    <div class="row wide">
      <Segmented
        label="Model"
        choices={KINDS}
        value={propulsor.kind}
        onchange={() => edit((draft) => switchModel(draft, vehicle, key, starterNearest))}
      />
      <span class="spacer"></span>
      {#if index > 0}
        <button type="button" class="link small" onclick={() => edit((draft) => removePropulsorKind(draft, key))}>
          Remove
        </button>
      {:else if entries.length < MOST_ROTORS}
        <button
          type="button"
          class="link small"
          title="For a vehicle whose rotors differ"
          onclick={() => edit(addPropulsorKind)}
        >
          Add a kind
        </button>
      {/if}
    </div>
    {#if propulsor.kind === 'electric'}
      <ElectricInputs {key} {propulsor} {edit} />
    {:else}
      <IdealInputs {propulsor} onchange={(changes) => edit((draft) => Object.assign(draft.propulsors[key], changes))} />
    {/if}
  </Section>
{/each}
