<script lang="ts">
  import type { AxisMargins } from '../../../../src/core/authority/index.ts';
  import { accelerationRows } from '../../../../src/present/failures/tables.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Table from '../../../shared/Table.svelte';

  const { margins }: { margins: AxisMargins | null } = $props();
</script>

{#if margins}
  <Table
    label="Greatest accelerations"
    hideHeader
    rows={accelerationRows(margins, preferences.units)}
    columns={[0, 2].flatMap((at) => [
      { header: 'Motion', text: (row: string[]) => ({ text: row[at], muted: true }) },
      { header: 'Acceleration', value: (row: string[]) => row[at + 1] },
    ])}
  />
{:else}
  <p class="muted">It falls, so no axis has a margin.</p>
{/if}
