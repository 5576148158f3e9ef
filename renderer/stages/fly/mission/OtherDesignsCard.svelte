<!-- @component Other designs, each judged on one mission. -->
<script lang="ts">
  import type { Design } from '../../../../src/core/design/index.ts';
  import { profileIn, type Mission } from '../../../../src/core/flight/index.ts';
  import { routeComparisonColumns } from '../../../../src/present/missions/columns.ts';
  import { describeProfileCase, profileComparisonColumns } from '../../../../src/present/missions/profiles.ts';
  import { describeCase } from '../../../../src/present/missions/wording.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { MOST_COMPARED, route } from '../../../shared/navigation.svelte.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import Table from '../../../shared/Table.svelte';
  import { setPayloads } from './mission-edits.ts';

  const { design, mission }: { design: Design; mission: Mission } = $props();
  const { units } = $derived(preferences);
  const isProfile = $derived(profileIn(mission) !== undefined);
  let samePayload = $state(true);
  /** Each check of a route this long takes seconds, so it waits to be asked for. */
  const LONG_ROUTE = 500;
  let isAsked = $state(false);
  const waits = $derived(!isProfile && mission.waypoints.length > LONG_ROUTE && !isAsked);

  async function othersThan(own: number, compared: number[], signal: AbortSignal): Promise<Design[]> {
    const ids = (await call('designs.list', {}, { signal })).map(({ id }) => id).filter((id) => id !== own);
    const chosen = ids.filter((id) => compared.includes(id));
    const shown = chosen.length > 0 ? chosen : ids.slice(0, MOST_COMPARED);
    return Promise.all(shown.map(async (id) => (await call('designs.get', { id }, { signal })).design));
  }

  const checked = queryWith(
    () => (waits ? null : { design, mission, samePayload, own: Number(route.rest[0]), compared: preferences.compared }),
    async ({ design, mission, samePayload, own, compared }, signal) => {
      const others = await othersThan(own, compared, signal);
      const profile = profileIn(mission);
      if (profile && samePayload) {
        // Another airframe has its own place for a load.
        const masses = (design.payloads ?? []).map(({ massKg }) => ({ massKg }));
        for (const other of others) {
          setPayloads(
            other,
            masses.map((payload) => ({ ...payload, positionM: other.payloads?.at(-1)?.positionM })),
          );
        }
      }
      const each = <T,>(check: (design: Design) => Promise<{ report: T }>): Promise<T[]> =>
        Promise.all([design, ...others].map(async (one) => (await check(one)).report));
      return {
        profiles: profile ? await each((design) => call('profile.compare', { design, profile }, { signal })) : [],
        routes: profile ? [] : await each((design) => call('mission.check', { design, mission }, { signal })),
      };
    },
  );
</script>

<Card
  title="Other designs on this {isProfile ? 'job' : 'route'}"
  help="This design, and then those that are in Compare. While Compare is empty, the first on the Designs screen."
>
  {#snippet actions()}
    {#if isProfile}
      <Checkbox label="Each with this design’s payload" checked={samePayload} onchange={(now) => (samePayload = now)} />
    {:else if waits}
      <button type="button" onclick={() => (isAsked = true)}>Check them</button>
    {/if}
  {/snippet}
  <Loaded query={checked} height={120}>
    {#snippet children({ profiles, routes })}
      {#if profiles.length > 0}
        <Table
          label="Designs on this job"
          columns={profileComparisonColumns(units)}
          rows={profiles}
          note={({ healthy }) => (healthy.verdict === 'feasible' ? null : describeProfileCase(healthy, units))}
        />
      {:else}
        <Table
          label="Designs on this route"
          columns={routeComparisonColumns(units)}
          rows={routes}
          note={({ healthy }) => (healthy.verdict === 'feasible' ? null : describeCase(healthy, units))}
        />
      {/if}
    {/snippet}
  </Loaded>
</Card>
