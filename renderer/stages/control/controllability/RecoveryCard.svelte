<script lang="ts">
  import type { MotionAxis, RecoveryRegions } from '../../../../src/core/authority/index.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import RegionChart, { type Region } from '../failures/RegionChart.svelte';
  import type { Selection } from '../failures/selection.svelte.ts';
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Select from '../../../shared/Select.svelte';

  const { design, selection }: { design: Design; selection: Selection } = $props();

  const AXES: { id: MotionAxis; name: string }[] = [
    { id: 'roll', name: 'Roll' },
    { id: 'pitch', name: 'Pitch' },
    { id: 'yaw', name: 'Yaw' },
    { id: 'vertical', name: 'Height' },
  ];
  const TIMES = [0.1, 0.2, 0.3, 0.5, 1].map((id) => ({ id, name: `in ${id} s` }));
  let axis = $state<MotionAxis>('roll');
  let timeS = $state(0.2);
  const recovery = query('controllability.recovery', () => ({ design, ...selection.case, axis, timeS }));

  function regionsOf(sound: RecoveryRegions | null, present: RecoveryRegions | null): Region[] {
    const token = selection.isSound ? 'series-0' : 'series-1';
    return [
      { name: 'Every rotor', corners: sound?.rateLimited ?? [], token: 'series-0' },
      ...(selection.isSound ? [] : [{ name: 'This case', corners: present?.rateLimited ?? [], token }]),
      ...(present
        ? [{ name: 'If thrust were instant', corners: present.thrustLimited, token, dash: 1, outlineOnly: true }]
        : []),
    ];
  }
</script>

<Card
  title="Recovery region"
  help="The upsets on one axis that the best possible controller could bring to rest in the time given, while it holds the other axes, within the rotors’ thrust and the rate at which that can change."
>
  {#snippet actions()}
    <Select label="Axis" hideLabel value={axis} choices={AXES} onchange={(id) => (axis = id)} />
    <Select label="Time to recover" hideLabel value={timeS} choices={TIMES} onchange={(id) => (timeS = id)} />
  {/snippet}
  <Loaded query={recovery} height={340}>
    {#snippet children({ axis: shown, sound, present })}
      {@const name = AXES.find(({ id }) => id === shown)?.name ?? ''}
      {#if sound}
        <RegionChart
          x={{ title: name, quantity: shown === 'vertical' ? 'length' : 'angle' }}
          y={shown === 'vertical'
            ? { title: 'Climb rate', quantity: 'speed' }
            : { title: `${name} rate`, quantity: 'angularRate' }}
          regions={regionsOf(sound, present)}
          height={340}
        />
      {:else}
        <p class="empty">This axis is not controllable at hover, so no upset of it can be undone.</p>
      {/if}
    {/snippet}
  </Loaded>
</Card>
