<script lang="ts">
  import { LEAST_SAVING, trimVerdict } from '../../../../src/present/allocation/wording.ts';
  import { leastPower } from '../../../../src/core/allocation/research/least-power.ts';
  import Card from '../../../shared/Card.svelte';
  import { displayUnit, format, formatNumber } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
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
        {@const isElectric = result.standard.powerW !== null}
        <div class="row">
          <p>{trimVerdict(result)}</p>
          <span class="spacer"></span>
          {#if situation.allocator.id !== leastPower.id}
            <button type="button" onclick={() => onchoose(leastPower.id)}>Use the least-power allocator</button>
          {/if}
        </div>
        <div class="scroll-x">
          <table class="data">
            <thead>
              <tr>
                <th>Trim</th>
                {#if isElectric}<th class="number">Power</th><th class="number">Hover time</th>{/if}
                <th class="number">
                  Margin&nbsp;<Hint text="The share of its range that the busiest rotor has left." />
                </th>
                <th>Thrust of each rotor ({unit.symbol})</th>
              </tr>
            </thead>
            <tbody>
              {#each Object.entries( { Standard: result.standard, 'Least power': result.leastPower } ) as [name, cost] (name)}
                <tr>
                  <th scope="row">{name}</th>
                  {#if isElectric}
                    <td class="number">{format(cost.powerW, 'power', 4)}</td>
                    <td class="number">{format(cost.timeMin && 60 * cost.timeMin, 'flightTime', 4)}</td>
                  {/if}
                  <td class="number">{format(cost.margin, 'percent', 2)}</td>
                  <td>
                    {cost.thrustsN
                      .map((thrust) => formatNumber(unit.convert(Math.abs(thrust) < 1e-9 ? 0 : thrust)))
                      .join(', ')}
                  </td>
                </tr>
              {/each}
            </tbody>
          </table>
        </div>
      {/if}
    {/snippet}
  </Loaded>
</Card>
