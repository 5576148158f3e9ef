<script lang="ts">
  import type { TiltReport } from '../../../../src/core/authority/index.ts';
  import { sideForceInWords, WRENCH_MATRIX_COLUMNS } from '../../../../src/present/tilt/wording.ts';
  import RegionChart from '../failures/RegionChart.svelte';
  import Card from '../../../shared/Card.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import type { Query } from '../../../shared/query.svelte.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Table from '../../../shared/Table.svelte';

  const { report }: { report: Query<TiltReport> } = $props();
</script>

<Loaded query={report}>
  {#snippet children({ matrix, singularValues, sideForce })}
    <div class="columns" style:--column="430px">
      <Card
        title="Wrench matrix"
        help="The forces, in N, and the torques, in N m, that one newton of each rotor's thrust makes. A servo adds a line for each direction that it leans the thrust in."
      >
        <Table label="Wrench matrix" rows={matrix} columns={WRENCH_MATRIX_COLUMNS} />
        <p class="small muted">
          Singular values, with torques divided by the arm: {singularValues
            .map((value) => formatNumber(value))
            .join(', ')}.
        </p>
      </Card>
      <Card
        title="Side force at level hover"
        help="Every horizontal force that it can make while it stays level, carries its weight and makes no torque. Seen from above, nose up."
      >
        {#if sideForce}
          {@const axis = {
            quantity: 'force',
            min: -1.1 * sideForce.greatestN,
            max: 1.1 * sideForce.greatestN,
          } as const}
          <p>{sideForceInWords(sideForce, preferences.units)}</p>
          <div class="square">
            <RegionChart
              x={{ title: 'Right', ...axis }}
              y={{ title: 'Forward', ...axis }}
              regions={[
                {
                  name: 'Side force',
                  token: 'series-0',
                  corners: sideForce.outlineN.map(([ahead, right]) => [right, ahead]),
                },
              ]}
              marks={[{ label: 'Hover', x: 0, y: 0 }]}
              height={300}
            />
          </div>
        {:else}
          <p class="empty">
            It must lean to move. Six or more canted rotors, or rotors on servos, can push sideways while level.
          </p>
        {/if}
      </Card>
    </div>
  {/snippet}
</Loaded>

<style>
  .square {
    align-self: center;
    width: min(310px, 100%);
  }
</style>
