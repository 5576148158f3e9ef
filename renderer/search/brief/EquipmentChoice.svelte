<!-- @component The devices that every result carries besides its payload. -->
<script lang="ts">
  import { ROLES, type PartOfKind } from '../../../src/core/parts/index.ts';
  import Select from '../../shared/Select.svelte';
  import { session } from '../session.svelte.ts';
  import Chip from './Chip.svelte';

  const { offered }: { offered: PartOfKind['equipment'][] } = $props();
  const chosen = $derived(session.draft.equipment ?? []);
  const choices = $derived([
    { id: -1, name: 'Add a device…', disabled: true },
    ...offered
      .map(({ name = '', role = 'other' }, id) => ({ id, name, group: ROLES[role].name }))
      .sort((a, b) => a.group.localeCompare(b.group)),
  ]);
  const set = (equipment: typeof chosen): void =>
    session.change({ equipment: equipment.length > 0 ? equipment : undefined });
</script>

<div class="wide">
  {#key chosen}
    <Select
      label="Equipment"
      help="Its mass and power count besides the payload. The mass of a flight controller and a receiver is allowed for until you list one."
      {choices}
      value={-1}
      onchange={(id) => set([...chosen, offered[id]])}
    />
  {/key}
  {#each chosen as { name }, index (index)}
    <Chip text={name ?? 'Device'} onremove={() => set(chosen.toSpliced(index, 1))} />
  {/each}
</div>
