<!-- @component What is to be flown, with which allocators, and in what conditions. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { CONDITION_OPTIONS, findById, SCENARIOS, SITL_FIRMWARES } from '../../src/core/simulation/index.ts';
  import { CONTROLLERS } from '../../src/core/control/index.ts';
  import Card from '../shared/Card.svelte';
  import { FIRMWARE_NAMES } from '../../src/core/firmware/index.ts';
  import Checkbox from '../shared/Checkbox.svelte';
  import OptionsForm from '../shared/OptionsForm.svelte';
  import Select from '../shared/Select.svelte';
  import AllocatorList from './AllocatorList.svelte';
  import { session } from './session.svelte.ts';
  import TablePicker from './TablePicker.svelte';

  /** The children are the controls that start and stop the run. */
  const { children }: { children: Snippet } = $props();
  const GAINS = CONDITION_OPTIONS.filter(({ key }) => key === 'tuning');
  const OTHER_CONDITIONS = CONDITION_OPTIONS.filter(({ key }) => key !== 'tuning');

  const scenario = $derived(findById(SCENARIOS, session.scenario, 'scenario'));
  const controller = $derived(findById(CONTROLLERS, session.controller, 'controller'));
  const changed = $derived(
    OTHER_CONDITIONS.filter(({ key, default: usual }) => (session.conditions[key] ?? usual) !== usual).map(
      ({ label }) => label.toLowerCase(),
    ),
  );
</script>

<Card
  title="Simulation"
  help="Every design flies the same scenario with every allocator listed. The same settings always give the same result."
>
  <div class="setup">
    <div class="stack">
      <div class="scenario">
        <Select label="Scenario" value={scenario.id} choices={SCENARIOS} onchange={(id) => (session.scenario = id)} />
        <p class="small muted">{scenario.summary}</p>
      </div>
      {#key scenario.id}
        <div class="form">
          <OptionsForm
            specs={scenario.options}
            values={session.scenarioOptions[scenario.id]}
            onchange={(values) => (session.scenarioOptions = { ...session.scenarioOptions, [scenario.id]: values })}
          />
        </div>
        {#if scenario.table}<TablePicker scenario={scenario.id} spec={scenario.table} />{/if}
      {/key}
      <details>
        <summary>
          Conditions <span class="small muted">
            {changed.length > 0 ? `changed: ${changed.join(', ')}` : 'still air, no sensor noise'}
          </span>
        </summary>
        <div class="form">
          <OptionsForm
            specs={OTHER_CONDITIONS}
            values={session.conditions}
            onchange={(values) => (session.conditions = values)}
          />
        </div>
      </details>
    </div>
    <div class="stack side">
      <AllocatorList />
      {#each SITL_FIRMWARES as id (id)}
        <Checkbox
          label="Also in the real {FIRMWARE_NAMES[id]}"
          help="Starts the firmware’s own simulator program, which you name on a design’s Simulate page, and flies the export in it."
          checked={session.realFirmwares.includes(id)}
          onchange={(isOn) =>
            (session.realFirmwares = SITL_FIRMWARES.filter((other) =>
              other === id ? isOn : session.realFirmwares.includes(other),
            ))}
        />
      {/each}
    </div>
    <div class="stack side">
      <Select
        label="Controller"
        help={controller.summary}
        value={controller.id}
        choices={CONTROLLERS}
        onchange={(id) => (session.controller = id)}
      />
      <OptionsForm
        specs={controller.options}
        values={session.controllerOptions[controller.id]}
        onchange={(values) => (session.controllerOptions = { ...session.controllerOptions, [controller.id]: values })}
      />
      <OptionsForm specs={GAINS} values={session.conditions} onchange={(values) => (session.conditions = values)} />
    </div>
  </div>
  {@render children()}
</Card>

<style>
  .setup {
    --field: 116px;
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(200px, 22%) minmax(180px, 19%);
    gap: 16px;
  }
  .side {
    gap: 8px;
    padding-left: 16px;
    border-left: 1px solid var(--line);
  }
  .scenario {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 4px 12px;
  }
  .scenario > :global(:first-child) {
    width: 200px;
  }
  .scenario p {
    display: flex;
    flex: 1 1 260px;
    align-items: center;
    min-height: var(--control-height);
  }
  details .form {
    margin-top: 8px;
  }
  summary span {
    margin-left: 4px;
  }
</style>
