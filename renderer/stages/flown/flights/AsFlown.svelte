<!-- @component Asks for what no log holds, says whether the aircraft as flown survives a failure, and saves it as a design. -->
<script lang="ts">
  import type { FlightLog } from '../../../../src/core/logs/index.ts';
  import { describeSurvival, designNameOf } from '../../../../src/present/logs/wording.ts';
  import { call } from '../../../shared/api.ts';
  import Fields from '../../../shared/Fields.svelte';
  import { importing } from '../../../shared/importing.svelte.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { navigate } from '../../../shared/navigation.svelte.ts';
  import Notice from '../../../shared/Notice.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import { toastError } from '../../../shared/toasts.svelte.ts';
  import { repeatsDoubleClick } from '../../../shared/double-click.ts';

  interface Measured {
    massKg?: number;
    wheelbaseM?: number;
  }
  interface Props {
    log: FlightLog;
    name: string;
    /** What stands in until the user types otherwise. */
    fallback?: Measured;
    onsaved?(designId: number): void;
  }
  const { log, name, fallback = {}, onsaved }: Props = $props();

  let typed = $state.raw<Measured>({});
  const flown = queryWith(
    () => {
      const { massKg = fallback.massKg, wheelbaseM = fallback.wheelbaseM } = typed;
      return massKg && wheelbaseM ? { massKg, wheelbaseM } : null;
    },
    (measured, signal) => call('log.design', { log, name: designNameOf(name), measured }, { signal }),
  );

  async function save(): Promise<void> {
    if (!flown.value) return;
    if (repeatsDoubleClick()) return;
    const { id } = await call('designs.create', { design: flown.value.design });
    await call('flights.add', { designId: id, name, log });
    importing.count++;
    navigate(`editor/${id}/overview`);
    onsaved?.(id);
  }
</script>

<div class="form">
  <Fields
    values={typed}
    onchange={(changes) => (typed = { ...typed, ...changes })}
    fields={{
      massKg: {
        label: 'Take-off mass',
        quantity: 'mass',
        min: 0.005,
        max: 10_000,
        fallback: fallback.massKg,
        help: 'With the battery and all that it carried on this flight.',
      },
      wheelbaseM: {
        label: 'Wheelbase',
        quantity: 'offset',
        min: 0.02,
        max: 20,
        fallback: fallback.wheelbaseM,
        help: 'Between the shafts of the two motors that are farthest apart.',
      },
    }}
  />
</div>
{#if flown.value || flown.error || flown.loading}
  <Loaded query={flown} height={60}>
    {#snippet children({ survival, design })}
      <div role="status">
        <Notice tone={survival.failures.every(({ verdict }) => verdict === 'full') ? 'good' : 'warn'}>
          {describeSurvival(survival, preferences.units)}
        </Notice>
      </div>
      <p class="small muted">
        {design.assumptions?.filter((text) => /^(Layout|Full thrust|Centre of mass):/.test(text)).join(' ')}
      </p>
      <div>
        <button type="button" class:primary={onsaved} onclick={() => save().catch(toastError)}>
          Open as a new design
        </button>
      </div>
    {/snippet}
  </Loaded>
{/if}
