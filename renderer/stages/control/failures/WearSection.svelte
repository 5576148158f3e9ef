<script lang="ts">
  import {
    leastHealthInWords,
    LEAST_HEALTH_HEADERS,
    VERDICT_LABELS,
  } from '../../../../src/present/failures/wording.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import Card from '../../../shared/Card.svelte';
  import { colour } from '../../../shared/colours.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Select from '../../../shared/Select.svelte';
  import Slider from '../../../shared/Slider.svelte';
  import RegionChart from './RegionChart.svelte';
  import type { Selection } from './selection.svelte.ts';
  import { LEVELS, type Level } from '../../../../src/core/authority/index.ts';
  import Table from '../../../shared/Table.svelte';

  const { design, selection }: { design: Design; selection: Selection } = $props();

  const rotors = $derived(design.rotors.map((_, index) => index + 1));
  let wanted = $state.raw([1, 2, 5]);
  /** Across, up and on the slider: always three different rotors that exist. */
  const shown = $derived([...new Set([...wanted.filter((rotor) => rotor <= rotors.length), ...rotors])].slice(0, 3));
  const choices = $derived(rotors.map((id) => ({ id, name: `Rotor ${id}` })));
  const wear = query('failures.wear', () => ({
    design,
    ...selection.case,
    pair: [shown[0], shown[1]] as [number, number],
  }));

  /** A rotor that already has another role swaps with the one that it replaces. */
  function choose(role: number, rotor: number): void {
    wanted = shown.map((other) => (other === rotor ? shown[role] : other)).with(role, rotor);
  }

  const healthOf = (rotor: number): number => (selection.failed.includes(rotor) ? 0 : selection.health[rotor - 1]);

  function leastHealth(rotor: number, level: Level): string | undefined {
    const least = wear.value?.leastHealth[rotor - 1];
    return least && leastHealthInWords(least[level]);
  }

  function setHealth(rotor: number, share: number): void {
    if (selection.failed.includes(rotor) !== (share === 0)) selection.toggle(rotor);
    selection.wear(rotor, share || 1);
  }
</script>

{#snippet slider(rotor: number, label: string, hideLabel: boolean)}
  <Slider
    {label}
    {hideLabel}
    wide
    min={0}
    max={1}
    step={0.01}
    value={healthOf(rotor)}
    text="{Math.round(100 * healthOf(rotor))} %"
    onchange={(share) => setHealth(rotor, share)}
  />
{/snippet}

{#snippet health(rotor: number)}{@render slider(rotor, `Health of rotor ${rotor}`, true)}{/snippet}

<div class="columns">
  <Card
    title="Health of each rotor"
    help="Health is the share of its thrust that a rotor still gives: a chipped propeller, a tired motor. Each least health holds while the others stay as you have set them."
  >
    <Table
      label="Health of each rotor"
      rows={rotors}
      columns={[
        { header: 'Rotor', text: String },
        { header: 'Health', cell: health, controls: true, width: '50%' },
        ...LEVELS.map((level) => ({
          header: LEAST_HEALTH_HEADERS[level],
          value: (rotor: number) => leastHealth(rotor, level),
        })),
      ]}
    />
  </Card>
  <Card
    title="Two rotors wearing together"
    help="It keeps control while the two healths lie in the filled region, loses yaw out to the dashed line, and falls beyond."
  >
    <div class="form" style:--field="90px">
      {#each ['Across', 'Up', 'Third'] as label, role (label)}
        <Select {label} value={shown[role]} {choices} onchange={(rotor) => choose(role, rotor)} />
      {/each}
      {@render slider(shown[2], `Third rotor’s health (rotor ${shown[2]})`, false)}
    </div>
    <Loaded query={wear} height={280}>
      {#snippet children({ regions })}
        <RegionChart
          x={{ title: `Health of rotor ${shown[0]}`, quantity: 'percent', min: 0, max: 1 }}
          y={{ title: `Health of rotor ${shown[1]}`, quantity: 'percent', min: 0, max: 1 }}
          regions={[
            { name: VERDICT_LABELS['no-yaw'], corners: regions['no-yaw'], token: 'warn', dash: 1, outlineOnly: true },
            { name: VERDICT_LABELS.full, corners: regions.full, token: 'good' },
          ]}
          marks={[{ label: 'Now', x: healthOf(shown[0]), y: healthOf(shown[1]), colour: colour('text') }]}
        />
      {/snippet}
    </Loaded>
  </Card>
</div>
