<script lang="ts">
  import { LEAST_SAVING, trimVerdict } from '../../../../src/present/allocation/wording.ts';
  import { leastPower } from '../../../../src/core/allocation/index.ts';
  import Card from '../../../shared/Card.svelte';
  import { displayUnit, formatNumber } from '../../../shared/format.ts';
  import Table from '../../../shared/Table.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import type { Situation } from './situation.ts';

  const { situation, onchoose }: { situation: Situation; onchoose(id: string): void } = $props();
  const trim = query('allocation.leastPowerTrim', () => ({ design: situation.design, failed: situation.failed }));
</script>

<Card
  wide
  title="Least-power hover"
  help="The standard trim loads rotors by their size. Where some are more efficient than others, such as the upper rotors of coaxial pairs, another share takes less power. With ideal propulsors, power is estimated by momentum theory."
>
  <Loaded query={trim} height={40}>
    {#snippet children(result)}
      {#if !result}
        <p class="muted">It cannot hover like this, so there is no trim to improve.</p>
      {:else if result.saving < LEAST_SAVING}
        <p>{trimVerdict(result)}</p>
      {:else}
        {@const unit = displayUnit('force', Math.max(...result.standard.thrustsN))}
        {@const hasPower = result.standard.powerW !== null}
        <div class="row">
          <p>{trimVerdict(result)}</p>
          <span class="spacer"></span>
          {#if situation.allocator.id !== leastPower.id}
            <button type="button" onclick={() => onchoose(leastPower.id)}>Use the least-power allocator</button>
          {/if}
        </div>
        <Table
          label="Hover trims"
          rows={[
            { name: 'Standard', ...result.standard },
            { name: 'Least power', ...result.leastPower },
          ]}
          columns={[
            { header: 'Trim', text: ({ name }) => name },
            hasPower && { header: 'Power', value: ({ powerW }) => powerW, quantity: 'power', digits: 4 },
            hasPower && {
              header: 'Hover time',
              value: ({ timeMin }) => timeMin && 60 * timeMin,
              quantity: 'flightTime',
              digits: 4,
            },
            {
              header: 'Margin',
              help: 'The share of its range that the busiest rotor has left.',
              value: ({ margin }) => margin,
              quantity: 'percent',
              digits: 2,
            },
            {
              header: `Thrust of each rotor (${unit.symbol})`,
              text: ({ thrustsN }) =>
                thrustsN.map((thrust) => formatNumber(unit.convert(Math.abs(thrust) < 1e-9 ? 0 : thrust))).join(', '),
            },
          ]}
        />
      {/if}
    {/snippet}
  </Loaded>
</Card>
