<!-- @component How many candidates each requirement removed, and how many were left after it. -->
<script lang="ts">
  import type { SearchReport } from '../../src/core/studies/index.ts';
  import { formatCount, removalRows } from '../../src/present/search/wording.ts';
  import Table from '../shared/Table.svelte';

  const { search }: { search: SearchReport } = $props();
</script>

<Table
  label="Candidates left out"
  rows={removalRows(search)}
  columns={[
    { header: 'Removed by', text: ({ reason }) => reason },
    { header: 'Candidates', value: ({ count }) => formatCount(count) },
    { header: 'Left', value: ({ left }) => formatCount(left) },
  ]}
/>
