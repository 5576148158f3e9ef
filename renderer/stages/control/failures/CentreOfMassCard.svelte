<script lang="ts">
  import { LEVELS, type CentreOfMassLimits } from '../../../../src/core/authority/index.ts';
  import { capitalised, VERDICT_LABELS } from '../../../../src/present/failures/wording.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
  import Card from '../../../shared/Card.svelte';
  import { format } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import TopView from '../../../shared/TopView.svelte';
  import type { Selection } from './selection.svelte.ts';
  import { VERDICT_TONES } from '../../../../src/present/design/tones.ts';

  const { vehicle, selection, limits }: { vehicle: Vehicle; selection: Selection; limits: CentreOfMassLimits | null } =
    $props();

  const SCOPES = [
    { id: 'case', name: 'This case' },
    { id: 'any', name: 'Any one failure' },
  ];
  let scope = $state('case');
  const regions = query('failures.centreOfMass', () => ({
    design: vehicle.design,
    ...selection.case,
    anyFailure: scope === 'any',
  }));
  const marks = $derived(
    vehicle.rotors.map((_, index) => ({
      tone: 'neutral' as const,
      failed: scope === 'case' && selection.failed.includes(index + 1),
    })),
  );
</script>

<Card
  title="Centre of mass"
  help="It keeps control while the centre of mass is in the inner region, loses yaw in the outer one, and falls beyond."
>
  {#snippet actions()}
    <Segmented label="Region for" value={scope} choices={SCOPES} onchange={(id) => (scope = id)} />
  {/snippet}
  <Loaded query={regions} height={300}>
    {#snippet children(value)}
      <TopView {vehicle} {marks} height={300}>
        {#snippet overlay(project)}
          {@const [x, y] = vehicle.centreOfMass}
          {#each LEVELS.toReversed() as level (level)}
            <polygon
              class={level}
              data-tone={VERDICT_TONES[level]}
              points={value[level].map(([forward, right]) => project(x + forward, y + right)).join(' ')}
            />
          {/each}
        {/snippet}
      </TopView>
      <div class="row small muted legend">
        {#each LEVELS as level (level)}
          <svg width="22" height="12" aria-hidden="true">
            <polygon class={level} data-tone={VERDICT_TONES[level]} points="1,1 21,1 21,11 1,11" />
          </svg>
          {VERDICT_LABELS[level]}{value[level].length === 0 ? ': nowhere' : ''}
        {/each}
      </div>
    {/snippet}
  </Loaded>
  {#if limits && scope === 'case'}
    <dl>
      {#each Object.entries(limits) as [way, limit] (way)}
        <div>
          <dt class="small muted">{capitalised(way)}</dt>
          <dd class="number">{format(limit, 'offset')}</dd>
        </div>
      {/each}
    </dl>
  {/if}
</Card>

<style>
  polygon {
    fill: color-mix(in srgb, var(--tone) 22%, transparent);
    stroke: var(--tone);
    stroke-width: 1.75;
    stroke-linejoin: round;
  }
  .no-yaw {
    fill: color-mix(in srgb, var(--tone) 9%, transparent);
    stroke-dasharray: 7 3;
  }
  .legend {
    justify-content: center;
  }
  dl {
    display: flex;
    justify-content: space-around;
    text-align: center;
  }
</style>
