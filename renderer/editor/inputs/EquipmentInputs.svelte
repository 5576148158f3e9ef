<script lang="ts">
  import { untrack } from 'svelte';
  import { sum } from '../../../src/core/math/index.ts';
  import { ROLES, type PartOfKind } from '../../../src/core/parts/index.ts';
  import { equipmentPower } from '../../../src/core/structure/index.ts';
  import PartPicker from '../../catalogue/PartPicker.svelte';
  import { format } from '../../shared/format.ts';
  import type { DesignProps } from '../../shared/page-props.ts';
  import PartInput from './PartInput.svelte';
  import Section from './Section.svelte';

  const { design, edit }: DesignProps = $props();
  const { equipment = [] } = $derived(design);
  const mass = $derived(sum(equipment.map(({ massKg, count = 1 }) => massKg * count)));
  const summary = $derived(`${format(mass, 'mass')}, ${format(equipmentPower(design), 'power')}`);
  const store = (list: PartOfKind['equipment'][]): void =>
    edit((draft) => (draft.equipment = list.length > 0 ? list : undefined));
</script>

<Section
  title="Equipment"
  summary={equipment.length > 0 ? summary : 'None listed'}
  folded={untrack(() => equipment.length === 0)}
>
  {#each equipment as device, index (index)}
    {@const set = (part: PartOfKind['equipment']) => store(equipment.with(index, { ...part, count: device.count }))}
    <PartInput
      kind="equipment"
      label="{ROLES[device.role ?? 'other'].name}{(device.count ?? 1) > 1 ? ` × ${device.count}` : ''}"
      value={device}
      onpick={set}
      onrevise={set}
      onremove={() => store(equipment.toSpliced(index, 1))}
    />
  {/each}
  <PartPicker kind="equipment" label="Add equipment" value={undefined} onpick={(part) => store([...equipment, part])} />
  <p class="small muted wide">
    Its power adds to the accessory power. Basic avionics that you leave out are estimated.
  </p>
</Section>
