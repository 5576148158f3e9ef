<!-- @component The constant mixers that a table of factors can hold, side by side, and the choice among them. -->
<script lang="ts">
  import type { MixerChoice } from '../../../../src/core/firmware/mixer-choice.ts';
  import { MIXER_NAMES, type MixerId } from '../../../../src/core/firmware/settings.ts';
  import Card from '../../../shared/Card.svelte';
  import { format } from '../../../shared/format.ts';

  interface Props {
    mixers: readonly MixerChoice[];
    chosen: MixerId;
    onchoose(id: MixerId): void;
  }
  const { mixers, chosen, onchoose }: Props = $props();
  const group = $props.id();
</script>

<Card
  title="Mixer"
  help="All three keep the axes apart. Reach is the largest demand on roll, pitch and yaw together that saturates no motor about hover, as a share of the authority. Efficiency is the share of all attainable demands that is met unclipped. A gain in one usually costs the other."
>
  <table class="data">
    <thead>
      <tr>
        <th>Written into the file</th>
        <th class="number">Reach</th>
        <th class="number">Efficiency</th>
        <th class="number">At hover thrust</th>
      </tr>
    </thead>
    <tbody>
      {#each mixers as { id, scores, whyNot } (id)}
        <tr class:selected={id === chosen}>
          <td>
            <label class="row" class:muted={whyNot}>
              <input
                type="radio"
                name={group}
                checked={id === chosen}
                disabled={whyNot !== null}
                onchange={() => onchoose(id)}
              />
              {MIXER_NAMES[id]}
            </label>
            {#if whyNot}<div class="small muted why">{whyNot}</div>{/if}
          </td>
          {#each [scores.reach, scores.whole, scores.atHover] as share, column (column)}
            <td class="number">{format(share, 'percent')}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  .why {
    padding-left: 21px;
  }
</style>
