<script lang="ts">
  import type { AxisMargins } from '../../../../src/core/authority/margins.ts';
  import { capitalised, MOTIONS } from '../../../../src/present/failures/wording.ts';
  import { format } from '../../../shared/format.ts';

  const { margins }: { margins: AxisMargins | null } = $props();
</script>

{#if margins}
  <table class="data" aria-label="Greatest accelerations">
    <tbody>
      {#each [margins.vertical, margins.roll, margins.pitch, margins.yaw] as margin, axis (axis)}
        <tr>
          {#each [margin?.positive, margin?.negative] as value, sense (sense)}
            <th scope="row" class="muted">{capitalised(MOTIONS[axis][sense])}</th>
            <td class="number">
              {margin ? format(value, axis === 0 ? 'acceleration' : 'angularAcceleration') : 'given up'}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
{:else}
  <p class="muted">Control is lost, so no axis has a margin.</p>
{/if}

<style>
  th {
    white-space: nowrap;
  }
</style>
