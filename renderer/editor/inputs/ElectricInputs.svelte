<script lang="ts">
  import type { ElectricPropulsor } from '../../../src/core/propulsion/parts.ts';
  import type { Edit } from '../../shared/tab-props.ts';
  import PartInput from './PartInput.svelte';
  import { changeParts } from './propulsor-edits.ts';

  const { key, propulsor, edit }: { key: string; propulsor: ElectricPropulsor; edit: Edit } = $props();
  const change = (changes: Partial<ElectricPropulsor>): void => edit((draft) => changeParts(draft, key, changes));

  /** A thrust-stand run belongs to one pair, so it changes with either part. */
  function changePair(changes: Partial<ElectricPropulsor>): void {
    change({ ...changes, benchRun: undefined });
  }
</script>

<PartInput kind="motor" label="Motor" value={propulsor.motor} onchange={(motor) => changePair({ motor })} />
<PartInput
  kind="propeller"
  label="Propeller"
  value={propulsor.propeller}
  onchange={(propeller) => changePair({ propeller })}
/>
<PartInput kind="esc" label="ESC" value={propulsor.esc} onchange={(esc) => change({ esc })} />
