<script lang="ts">
  import { DEFAULT_FAILURE_RATE_PER_HOUR, DEFAULT_FLIGHT_TIME } from '../../../../src/core/authority/settings.ts';
  import { capitalised, oneIn, rotorsNamed } from '../../../../src/present/failures/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import Field from '../../../shared/Field.svelte';
  import { format } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import type { TabProps } from '../../../shared/tab-props.ts';
  import { editAnalysis } from './edit-analysis.ts';
  import type { Selection } from './selection.svelte.ts';
  import VerdictBadge from './VerdictBadge.svelte';

  const { design, edit, selection }: Pick<TabProps, 'design' | 'edit'> & { selection: Selection } = $props();
  const reliability = query('failures.reliability', () => ({ design }));
  const groups = $derived(design.analysis?.failureGroups ?? []);
  const setGroupRate = (index: number, ratePerHour?: number): void =>
    editAnalysis(edit, { failureGroups: groups.with(index, { ...groups[index], ratePerHour }) });
</script>

<div class="columns">
  <Card
    title="Chances per flight"
    help="Summed over every set of rotors that could stop during one flight, starting with all of them sound."
  >
    <Loaded query={reliability}>
      {#snippet children({ anyFailure, losesYaw, losesControl, likeliest })}
        <div class="stats">
          {#each [['A rotor stops', anyFailure], ['Loses yaw', losesYaw], ['Loses control', losesControl]] as const as [label, chance] (label)}
            <Stat
              {label}
              value={capitalised(oneIn(chance))}
              detail={chance >= 1e-5 ? format(chance, 'percent', 2) : undefined}
            />
          {/each}
        </div>
        {#if likeliest.length > 0}
          <table class="data">
            <thead>
              <tr><th>Likeliest ways to go wrong</th><th>Verdict</th><th class="number">Chance</th></tr>
            </thead>
            <tbody>
              {#each likeliest as { rotors, verdict, chance } (rotors.join())}
                <tr class:selected={selection.is(rotors)}>
                  <th scope="row">
                    <button type="button" class="link" onclick={() => (selection.failed = rotors)}>
                      {rotors.length > 0 ? capitalised(rotorsNamed(rotors)) : 'No failure at all'}
                    </button>
                  </th>
                  <td><VerdictBadge {verdict} /></td>
                  <td class="number">{oneIn(chance)}</td>
                </tr>
              {/each}
            </tbody>
          </table>
        {/if}
      {/snippet}
    </Loaded>
  </Card>
  <Card title="Assumptions">
    <div class="form">
      <Field
        label="Failure rate"
        unit="per hour"
        help="Of one motor, propeller and ESC together. One failure in 1,000 hours is 0.001."
        min={0}
        max={10}
        value={design.analysis?.failureRatePerHour}
        fallback={DEFAULT_FAILURE_RATE_PER_HOUR}
        onchange={(failureRatePerHour) => editAnalysis(edit, { failureRatePerHour })}
        onclear={() => editAnalysis(edit, { failureRatePerHour: undefined })}
      />
      <Field
        label="Flight time"
        quantity="flightTime"
        min={1}
        max={1e6}
        value={design.analysis?.flightTimeS}
        fallback={DEFAULT_FLIGHT_TIME}
        onchange={(flightTimeS) => editAnalysis(edit, { flightTimeS })}
        onclear={() => editAnalysis(edit, { flightTimeS: undefined })}
      />
      {#each groups as { name, ratePerHour }, index (index)}
        <Field
          label="Rate of {name}"
          unit="per hour"
          min={0}
          max={10}
          value={ratePerHour}
          fallback={0}
          onchange={(rate) => setGroupRate(index, rate)}
          onclear={() => setGroupRate(index)}
        />
      {/each}
    </div>
    <ul class="muted">
      {#each reliability.value?.assumptions ?? [] as assumption (assumption)}<li>{assumption}</li>{/each}
    </ul>
  </Card>
</div>

<style>
  ul {
    display: grid;
    gap: 4px;
    margin: 0;
    padding-left: 18px;
  }
</style>
