<!-- @component The designs that are in Compare, each judged on one route. -->
<script lang="ts">
  import type { Mission } from '../../../../src/core/flight/routes/settings.ts';
  import { FEASIBILITY_WORDS, tallyFailures, wholePercent } from '../../../../src/present/missions/wording.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import { format } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import DataTable from '../../autopilot/tuning/DataTable.svelte';
  import { FEASIBILITY_TONES } from './feasibility-tones.ts';
  import type { Design } from '../../../../src/core/design/schema.ts';
  import { route } from '../../../shared/navigation.svelte.ts';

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
  const COLUMNS = [
    { title: 'Design' },
    { title: 'Verdict', words: true },
    { title: 'Thrust margin' },
    { title: 'Energy' },
    { title: 'Battery left' },
    { title: 'With a rotor out', words: true },
  ];
</script>

<Card title="Other designs on this route" help="This design, and then those that are in Compare, all on the same path.">
  <Loaded query={checked} height={120}>
    {#snippet children(reports)}
      {#if reports.length < 2}
        <p class="muted">Add designs to Compare to see whether they can fly this route.</p>
      {:else}
        <DataTable
          label="Designs on this route"
          columns={COLUMNS}
          rows={reports.map((report) => [
            report.name,
            { text: FEASIBILITY_WORDS[report.healthy.verdict], tone: FEASIBILITY_TONES[report.healthy.verdict] },
            wholePercent(report.healthy.thrustMargin),
            format(report.healthy.energyJ, 'energy'),
            wholePercent(report.healthy.chargeLeft),
            tallyFailures(report),
          ])}
        />
        {#each reports.slice(1) as { name, healthy }, index (index)}
          {#if healthy.verdict !== 'feasible'}<p class="small muted">{name}: {healthy.summary}</p>{/if}
        {/each}
      {/if}
    {/snippet}
  </Loaded>
</Card>
