<!-- @component The allocators to compare. One may be listed twice, with different options. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { FAMILY_NAMES } from '../../src/present/allocation/wording.ts';
  import { ALLOCATORS, type AllocatorChoice } from '../../src/core/allocation/index.ts';
  import IconButton from '../shared/IconButton.svelte';
  import OptionsForm from '../shared/OptionsForm.svelte';
  import Select from '../shared/Select.svelte';
  import { session } from './session.svelte.ts';

  const MOST_ALLOCATORS = 6;
  const OWN = '';
  const CHOICES = [
    { id: OWN, name: 'Each design’s own' },
    ...ALLOCATORS.map(({ id, name, family }) => ({ id, name, group: FAMILY_NAMES[family] })),
  ];
  /** Offered first when the list grows: the plain baseline, then the best. */
  const USUAL = ['pseudo-inverse', 'px4', 'ardupilot', 'wls'];

  function replace(index: number, choice: AllocatorChoice | null): void {
    session.allocators = session.allocators.with(index, choice);
  }

  function add(): void {
    const unused = [...USUAL, ...ALLOCATORS.map(({ id }) => id)].find(
      (id) => ALLOCATORS.some((known) => known.id === id) && !session.allocators.some((choice) => choice?.id === id),
    );
    session.allocators = [...session.allocators, { id: unused ?? ALLOCATORS[0].id }];
  }
</script>

{#each session.allocators as choice, index (index)}
  {@const definition = ALLOCATORS.find(({ id }) => id === choice?.id)}
  <div>
    <div class="choice">
      <Select
        label="Allocator {index + 1}"
        help={definition?.summary ??
          'Its firmware, as the export sets it up, unless another allocator is chosen on its Allocation page.'}
        value={choice?.id ?? OWN}
        choices={CHOICES}
        onchange={(id) => replace(index, id === OWN ? null : { id })}
      />
      {#if session.allocators.length > 1}
        <IconButton
          icon={X}
          label="Remove allocator {index + 1}"
          onclick={() => (session.allocators = session.allocators.toSpliced(index, 1))}
        />
      {/if}
    </div>
    {#if definition && definition.options.length > 0}
      <details>
        <summary class="small muted">Options</summary>
        <div class="form">
          <OptionsForm
            specs={definition.options}
            values={choice?.options}
            onchange={(options) => replace(index, { id: definition.id, options })}
          />
        </div>
      </details>
    {/if}
  </div>
{/each}
<div>
  <button type="button" disabled={session.allocators.length >= MOST_ALLOCATORS} onclick={add}>Add an allocator</button>
</div>

<style>
  .choice {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1fr);
    align-items: end;
    gap: 4px;
  }
  summary {
    width: fit-content;
    padding-block: 4px;
  }
</style>
