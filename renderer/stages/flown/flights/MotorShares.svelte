<!-- @component Each motor's share of the thrust in steady flight, on the top view and in a table. -->
<script lang="ts">
  import type { Balance } from '../../../../src/core/logs/index.ts';
  import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
  import { durationText, motorShareColumns, shareText } from '../../../../src/present/logs/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Table from '../../../shared/Table.svelte';
  import type { RotorMark } from '../../../shared/top-view.ts';
  import TopView from '../../../shared/TopView.svelte';

  const { balance, vehicle, colour }: { balance: Balance; vehicle: Vehicle; colour: number } = $props();
  const UNEVEN = 0.1;

  const marks = $derived(
    vehicle.rotors.map((_, index): RotorMark | undefined => {
      const share = balance.motors.find(({ rotor }) => rotor === index + 1)?.share;
      return share === undefined
        ? undefined
        : { text: shareText(share), tone: share > 1 + UNEVEN ? 'warn' : undefined };
    }),
  );
  const isDrawn = $derived(marks.every(Boolean));
  const centre = $derived.by(() => {
    const arm = Math.max(...vehicle.rotors.map(({ position_B: [x, y] }) => Math.hypot(x, y)));
    return balance.offset?.map((share, axis) => vehicle.centreOfMass[axis] + share * arm);
  });
</script>

<Card title="Each motor's share" help="Its thrust against the mean of all. In balance, each would be near zero.">
  <div class="columns">
    {#if isDrawn}
      <TopView {vehicle} {colour} {marks} height={300}>
        {#snippet overlay(project)}
          {#if centre}
            {@const [cx, cy] = project(centre[0], centre[1])}
            <circle {cx} {cy} r="4" />
          {/if}
        {/snippet}
      </TopView>
    {/if}
    <div class="stack">
      <Table
        label="Each motor's share"
        rows={balance.motors}
        columns={motorShareColumns(balance.motors, preferences.units)}
      />
      <p class="small muted">
        From the motors' {balance.basis === 'rpm' ? 'measured speeds' : 'commands'} in {durationText(balance.timeS)} of steady
        flight.
        {#if isDrawn && balance.offset}
          {Math.hypot(...balance.offset) < 0.02
            ? 'The flight puts the centre of mass where the design has it.'
            : "The chequered dot is the design's centre of mass, and the plain one is where the flight puts it."}
        {/if}
      </p>
    </div>
  </div>
</Card>

<style>
  .columns {
    --column: 280px;
    align-items: center;
  }
  circle {
    fill: var(--warn);
    stroke: var(--surface);
  }
</style>
