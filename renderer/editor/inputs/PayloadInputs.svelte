<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { sum } from '../../../src/core/math/index.ts';
  import type { Payload } from '../../../src/core/structure/index.ts';
  import Field from '../../shared/Field.svelte';
  import { format } from '../../shared/format.ts';
  import IconButton from '../../shared/IconButton.svelte';
  import Labelled from '../../shared/Labelled.svelte';
  import type { DesignProps } from '../../shared/page-props.ts';
  import Section from './Section.svelte';
  import VectorField from './VectorField.svelte';

  const { design, edit }: DesignProps = $props();
  const MOST_PAYLOADS = 32;
  /** With none, an empty one stands ready to be typed into. */
  const payloads: Payload[] = $derived(design.payloads?.length ? design.payloads : [{ massKg: 0 }]);
  const store = (list: Payload[]): void => edit((draft) => (draft.payloads = list.length > 0 ? list : undefined));
  const change = (index: number, changes: Partial<Payload>): void =>
    store(payloads.with(index, { ...payloads[index], ...changes }));
</script>

<Section title="Payload" summary={format(sum(payloads.map(({ massKg }) => massKg)), 'mass')}>
  {#each payloads as payload, index (index)}
    {@const title = payloads.length > 1 ? `Payload ${index + 1}` : 'Payload'}
    <Field
      label="{title} mass"
      quantity="mass"
      min={0}
      max={5000}
      value={payload.massKg}
      onchange={(massKg) => change(index, { massKg })}
      onclear={() => change(index, { massKg: 0 })}
    />
    <Labelled label="What it is">
      {#snippet children(id)}
        <div class="name">
          <input
            {id}
            maxlength="200"
            value={payload.name ?? ''}
            oninput={({ currentTarget }) => currentTarget.toggleAttribute('data-typing', true)}
            onchange={({ currentTarget }) => {
              currentTarget.removeAttribute('data-typing');
              change(index, { name: currentTarget.value || undefined });
            }}
          />
          {#if payloads.length > 1}<IconButton
              icon={X}
              label="Remove {title.toLowerCase()}"
              onclick={() => store(payloads.toSpliced(index, 1))}
            />{/if}
        </div>
      {/snippet}
    </Labelled>
    <VectorField
      label="{title} position"
      value={payload.positionM}
      onchange={(positionM) => change(index, { positionM })}
    />
  {/each}
  {#if design.massKg !== undefined}
    <p class="small muted wide">The all-up mass is set by hand below, so a payload moves mass but adds none.</p>
  {/if}
  {#if payloads.length < MOST_PAYLOADS}
    <button type="button" class="link small" onclick={() => store([...payloads, { massKg: 0 }])}>Add another</button>
  {/if}
</Section>

<style>
  .name {
    display: flex;
  }
  input {
    flex: 1;
    width: 0;
    text-overflow: ellipsis;
  }
  .link {
    justify-self: start;
  }
</style>
