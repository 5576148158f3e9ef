<!-- @component The designs that are in Compare, each judged on one route. -->
<script lang="ts">
  import type { Mission } from '../../../../src/core/flight/index.ts';
  import { call } from '../../../shared/api.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import { route } from '../../../shared/navigation.svelte.ts';
  import { describeCase } from '../../../../src/present/missions/wording.ts';
  import { routeComparisonColumns } from '../../../../src/present/missions/columns.ts';
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import Table from '../../../shared/Table.svelte';

  const { design, mission }: { design: Design; mission: Mission } = $props();
  const checked = queryWith(
    () => ({ design, mission, ids: preferences.compared.filter((id) => id !== Number(route.rest[0])) }),
    async ({ design, mission, ids }, signal) => {
      const inUse = (await call('designs.list', {}, { signal })).filter(({ id }) => ids.includes(id));
      const others = await Promise.all(inUse.map(({ id }) => call('designs.get', { id }, { signal })));
      const designs = [design, ...others.map((other) => other.design)];
      return Promise.all(
        designs.map(async (design) => (await call('mission.check', { design, mission }, { signal })).report),
      );
    },
  );
</script>

<Card title="Other designs on this route" help="This design, and then those that are in Compare, all on the same path.">
  <Loaded query={checked} height={120}>
    {#snippet children(reports)}
      {#if reports.length < 2}
        <p class="muted">Add designs to Compare to see whether they can fly this route.</p>
      {:else}
        <Table
          label="Designs on this route"
          columns={routeComparisonColumns(preferences.units)}
          rows={reports}
          note={({ healthy }) => (healthy.verdict === 'feasible' ? null : describeCase(healthy, preferences.units))}
        />
      {/if}
    {/snippet}
  </Loaded>
</Card>
