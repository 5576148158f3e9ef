<script lang="ts">
  import { isAnotherPart, isIntegrated, type ElectricPropulsor } from '../../../src/core/parts/index.ts';
  import PairEvidence from '../../catalogue/PairEvidence.svelte';
  import { call } from '../../shared/api.ts';
  import type { Edit } from '../../shared/page-props.ts';
  import { toastError } from '../../shared/toasts.svelte.ts';
  import PartInput from './PartInput.svelte';
  import ShroudInputs from './ShroudInputs.svelte';
  import { changePair, changeParts, type PairChange } from './propulsor-edits.ts';

  const { key, propulsor, edit }: { key: string; propulsor: ElectricPropulsor; edit: Edit } = $props();
  const change = (changes: Partial<ElectricPropulsor>): void => edit((draft) => changeParts(draft, key, changes));

  /** The run is fetched first, so that the part and its run are one step to undo. */
  async function pick(changes: PairChange): Promise<void> {
    const { motor, propeller } = { ...propulsor, ...changes };
    const pair = motor.id && propeller.id ? { motorId: motor.id, propellerId: propeller.id } : null;
    const run = pair && (await call('runs.ofPair', pair).catch(toastError));
    edit((draft) => changePair(draft, key, changes, pair && run ? { ...pair, run } : undefined));
  }

  function revise<Kind extends 'motor' | 'propeller'>(kind: Kind, part: ElectricPropulsor[Kind]): void {
    change(isAnotherPart(kind, propulsor[kind], part) ? { [kind]: part, benchRun: undefined } : { [kind]: part });
  }
</script>

<PartInput
  kind="motor"
  label="Motor"
  value={propulsor.motor}
  partnerId={propulsor.propeller.id}
  hasRun={Boolean(propulsor.benchRun)}
  onpick={(motor) => pick({ motor })}
  onrevise={(motor) => revise('motor', motor)}
/>
<PartInput
  kind="propeller"
  label="Propeller"
  value={propulsor.propeller}
  partnerId={propulsor.motor.id}
  hasRun={Boolean(propulsor.benchRun)}
  onpick={(propeller) => pick({ propeller })}
  onrevise={(propeller) => revise('propeller', propeller)}
/>
<PairEvidence {propulsor} onchange={(benchRun) => change({ benchRun })} />
{#if isIntegrated(propulsor.motor) && !propulsor.esc}
  <p class="small muted wide">An integrated drive: its mass includes its own ESC and propeller.</p>
{:else}
  <PartInput
    kind="esc"
    label="ESC"
    value={propulsor.esc}
    onpick={(esc) => change({ esc })}
    onrevise={(esc) => change({ esc })}
    onremove={() => change({ esc: undefined })}
  />
{/if}
<ShroudInputs {propulsor} onchange={(shroud) => change({ shroud })} />
