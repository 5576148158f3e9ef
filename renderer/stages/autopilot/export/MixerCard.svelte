<!-- @component The constant mixers that a table of factors can hold, side by side, and the choice among them. -->
<script lang="ts">
  import type { WordedMixer } from '../../../../src/present/firmware/export.ts';
  import { MIXER_NAMES, type MixerId } from '../../../../src/core/firmware/index.ts';
  import Card from '../../../shared/Card.svelte';
  import Table from '../../../shared/Table.svelte';

  interface Props {
    mixers: readonly WordedMixer[];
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
  <Table
    label="Mixers"
    rows={mixers}
    selected={({ id }) => id === chosen}
    note={({ whyNot }) => whyNot}
    columns={[
      { header: 'Written into the file', cell: choice },
      { header: 'Reach', value: ({ scores }) => scores.reach, quantity: 'percent' },
      { header: 'Efficiency', value: ({ scores }) => scores.whole, quantity: 'percent' },
      { header: 'At hover thrust', value: ({ scores }) => scores.atHover, quantity: 'percent' },
    ]}
  />
</Card>

{#snippet choice({ id, whyNot }: WordedMixer)}
  <label class="row" class:muted={whyNot}>
    <input type="radio" name={group} checked={id === chosen} disabled={whyNot !== null} onchange={() => onchoose(id)} />
    {MIXER_NAMES[id]}
  </label>
{/snippet}
