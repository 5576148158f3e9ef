<script lang="ts">
  import type { Vec3 } from '../../../../src/core/math/index.ts';
  import type { Favoured } from '../../../../src/core/authority/index.ts';
  import { gimbalsInWords, deflectionColumns, UNATTAINABLE } from '../../../../src/present/tilt/wording.ts';
  import RegionChart from '../failures/RegionChart.svelte';
  import Card from '../../../shared/Card.svelte';
  import Field from '../../../shared/Field.svelte';
  import { format, formatNumber } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Select from '../../../shared/Select.svelte';
  import Stat from '../../../shared/Stat.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Table from '../../../shared/Table.svelte';

  const { design }: Pick<DesignProps, 'design'> = $props();

  const AXES = ['Roll', 'Pitch', 'Yaw'];
  const FAVOURED = [
    { id: 'all', name: 'All three axes' },
    { id: 'pitch-yaw', name: 'Pitch and yaw' },
  ] as const;
  let favoured = $state<Favoured>('all');
  const command = $state<Vec3>([0, 0, 0]);
  const report = query('tilt.gimbals', () => ({ design, favoured, command }));
</script>

<Card
  title="What the gimbals alone can do"
  help="The angular accelerations that the gimbals make by themselves, with every rotor held at its hover thrust. Augmentation is one correction, which changes no acceleration, when the mixer drives a gimbal past its ellipse."
>
  <Loaded query={report} height={300}>
    {#snippet children({ efficiency, volumes, slices })}
      <p role="status">{gimbalsInWords(efficiency)}</p>
      <div class="stats">
        <Stat label="Attainable volume" value={formatNumber(volumes.attainable)} detail="(rad/s²)³" />
        <Stat label="Weighted mixer" value={format(efficiency.mixer, 'percent')} detail="of that volume" />
        <Stat label="Augmented" value={format(efficiency.augmented, 'percent')} detail="of that volume" />
        <Select
          label="Weights favour"
          help="The mixer weighs each deflection by its limit over its effect on these axes."
          choices={FAVOURED}
          value={favoured}
          onchange={(id) => (favoured = id)}
        />
      </div>
      <div class="columns" style:--column="260px">
        {#each slices as { axes, attainable, mixer, augmented }, index (index)}
          <RegionChart
            x={{ title: AXES[axes[0]], quantity: 'angularAcceleration' }}
            y={{ title: AXES[axes[1]], quantity: 'angularAcceleration' }}
            regions={[
              { name: 'Attainable', token: 'series-0', corners: attainable },
              { name: 'Augmented', token: 'text', corners: augmented, dash: 1, outlineOnly: true },
              { name: 'Mixer', token: 'series-1', corners: mixer },
            ]}
            height={260}
          />
        {/each}
      </div>
    {/snippet}
  </Loaded>
</Card>
{#if report.value?.allocation}
  {@const { rotors, allocation } = report.value}
  <Card title="Try a command" help="Augmentation acts only once the mixer takes some gimbal past 100 % of its limit.">
    <div class="form">
      {#each AXES as name, axis (name)}
        <Field
          label={name}
          quantity="angularAcceleration"
          min={-1e6}
          max={1e6}
          value={command[axis]}
          onchange={(value) => (command[axis] = value)}
        />
      {/each}
    </div>
    <Table label="Deflections" rows={rotors} columns={deflectionColumns(rotors, allocation)} />
    {#if !allocation.isAttainable}<Notice tone="warn">{UNATTAINABLE}</Notice>{/if}
  </Card>
{/if}
