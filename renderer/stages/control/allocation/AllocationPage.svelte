<script lang="ts">
  import {
    allocatorsInOrder,
    chosenAllocator,
    findAllocator,
    recommendedAllocator,
    whyNotAllocator,
    type AllocatorChoice,
  } from '../../../../src/core/allocation/index.ts';
  import { FAMILY_NAMES, tableVerdict } from '../../../../src/present/allocation/wording.ts';
  import { spansAxes } from '../../../../src/core/firmware/index.ts';
  import { resolveOptions, type OptionSpec, type OptionValues } from '../../../../src/core/common/index.ts';
  import { authorityOf, hasServos, healthWithout } from '../../../../src/core/vehicle/index.ts';
  import { warningMessage } from '../../../../src/present/warnings.ts';
  import RotorPicker from '../failures/RotorPicker.svelte';
  import { selectionFor } from '../failures/selection.svelte.ts';
  import { messageOf } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Hint from '../../../shared/Hint.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { route } from '../../../shared/navigation.svelte.ts';
  import Notice from '../../../shared/Notice.svelte';
  import OptionsForm from '../../../shared/OptionsForm.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Select from '../../../shared/Select.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import AllocatorTable from './AllocatorTable.svelte';
  import AuthorityCard from './AuthorityCard.svelte';
  import DemandCard from './DemandCard.svelte';
  import FidelityCard from './FidelityCard.svelte';
  import TrimCard from './TrimCard.svelte';

  const { design, vehicle, colour, edit }: DesignProps = $props();

  const selection = $derived(selectionFor(design.rotors.length));
  const failed = $derived(selection.failed);
  const health = $derived(
    healthWithout(
      vehicle,
      failed.map((number) => number - 1),
    ),
  );
  const recommended = $derived(recommendedAllocator(vehicle).id);

  /** A design file may name an allocator or an option that does not exist. */
  const chosen = $derived.by(() => {
    try {
      const choice = chosenAllocator(vehicle);
      const definition = findAllocator(choice.id);
      const options = resolveOptions(definition.options, choice.options);
      return { definition, options, choice: { ...choice, id: definition.id } };
    } catch (error) {
      return messageOf(error);
    }
  });
  const situation = $derived(typeof chosen === 'string' ? null : { design, allocator: chosen.choice, failed });
  const measured = query('allocation.chosen', () => situation);

  const pushesSideways = $derived(spansAxes(authorityOf(vehicle, undefined, 6).columns, 6));
  let wantsSixAxes = $state(true);
  const axes = $derived(pushesSideways && wantsSixAxes ? 6 : 4);

  /** A design keeps only the options that differ from their defaults. */
  function withOptions(id: string, specs: readonly OptionSpec[], values: OptionValues): AllocatorChoice {
    const changed = specs.filter((spec) => values[spec.key] !== spec.default).map(({ key }) => [key, values[key]]);
    return changed.length > 0 ? { id, options: Object.fromEntries(changed) } : { id };
  }

  function choose(choice: AllocatorChoice): void {
    edit((draft) => {
      const withoutChoosing = draft.autopilot?.firmware ?? recommended;
      if (choice.id === withoutChoosing && !choice.options) delete draft.allocator;
      else draft.allocator = choice;
    });
  }
</script>

{#if typeof chosen === 'string' || !situation}
  <Notice tone="bad" alert>
    The design names an allocator that cannot be used: {chosen}.
    <button type="button" class="link" onclick={() => choose({ id: recommended })}>Use the recommended one</button>
  </Notice>
{:else}
  {@const { definition, options, choice } = chosen}
  {@const { id } = definition}
  {@const applies = whyNotAllocator(vehicle, choice, { health }) === null}
  {@const whyNotOnAxes = applies ? whyNotAllocator(vehicle, choice, { health, axes }) : null}
  <div class="stack">
    <Card>
      <div class="head">
        <div class="verdict" role="status">
          <Loaded query={measured} height={22}>
            {#snippet children(table)}<p class="lead">{tableVerdict(table)}</p>{/snippet}
          </Loaded>
        </div>
        <a class="small" href="#/help/allocators">How to read this</a>
      </div>
      <div class="controls">
        <Select
          label="Allocator"
          help="It shares thrust and torques out among the rotors. It is saved with the design, and flies it in simulations."
          value={id}
          choices={allocatorsInOrder(vehicle).map(({ id, name, family }) => ({
            id,
            name,
            group: id === recommended ? 'Recommended' : FAMILY_NAMES[family],
          }))}
          onchange={(id) => choose({ id })}
        />
        <div class="stopped">
          <span class="small muted">
            Stopped rotors
            <Hint
              text="Press a rotor to stop it. Every allocator is told; those that take no notice of a failure carry on as before."
            />
          </span>
          <RotorPicker
            label="Stopped rotors"
            count={design.rotors.length}
            chosen={failed}
            ontoggle={(rotor) => selection.toggle(rotor)}
          />
        </div>
        {#if pushesSideways}
          <Checkbox
            label="Six axes"
            help="The demand and the authority also hold the sideways forces. Efficiency is always over thrust and the three torques."
            checked={wantsSixAxes}
            onchange={(checked) => (wantsSixAxes = checked)}
          />
        {/if}
      </div>
      <p class="muted">
        {definition.summary}
        {#if definition.family === 'mixer'}
          Where it beats the pseudo-inverse, <a href="#/editor/{route.rest[0]}/export/ardupilot">
            the export offers it
          </a>.
        {/if}
      </p>
      {#if definition.options.length > 0}
        <details>
          <summary class="small">Options{choice.options ? ', changed' : ''}</summary>
          <div class="form" style:--field="170px">
            <OptionsForm
              specs={definition.options}
              values={options}
              onchange={(values) => choose(withOptions(id, definition.options, values))}
            />
          </div>
        </details>
      {/if}
      {#if id === 'px4' && failed.length > 0 && options.failure !== 'ignore' && !design.autopilot?.px4RemovesFailedMotor}
        <Notice tone="warn">
          This shows PX4 taking the stopped motor out of its mixer. The export leaves that off until you turn it on
          under Autopilot.
        </Notice>
      {/if}
      {#if hasServos(vehicle) && applies && definition.family === 'autopilot'}
        <Notice>
          {definition.name} sets its servos from the yaw command alone, and leaves the propellers' own torque to the controller.
          So it scores low here, although it may fly well: try it in a simulation.
        </Notice>
      {:else if hasServos(vehicle)}
        <Notice>
          A rotor on a servo reaches a curved set of forces. The attainable set shown here lies inside the true one, so
          some demands beyond its edge can still be met.
        </Notice>
      {/if}
      {#if whyNotOnAxes}<Notice tone="warn">
          {definition.name} does not apply on six axes. {warningMessage(whyNotOnAxes)}
        </Notice>{/if}
    </Card>
    {#if applies && !whyNotOnAxes}<DemandCard {situation} {vehicle} setup={{ health, axes }} {colour} />{/if}
    <AllocatorTable {situation} {vehicle} chosenRow={measured.value?.allocators[0]} onchoose={(id) => choose({ id })} />
    <div class="columns" style:--column="420px">
      {#if applies && !whyNotOnAxes}<AuthorityCard {situation} {vehicle} {axes} {colour} />{/if}
      {#if applies}<FidelityCard {situation} />{/if}
      {#if !hasServos(vehicle)}<TrimCard {situation} onchoose={(id) => choose({ id })} />{/if}
    </div>
  </div>
{/if}

<style>
  .head {
    display: flex;
    align-items: baseline;
    gap: 16px;
  }
  .verdict {
    flex: 1;
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px 20px;
  }
  .stopped {
    display: flex;
    flex-direction: column;
    gap: 3px;
  }
  details > .form {
    margin-top: 6px;
  }
</style>
