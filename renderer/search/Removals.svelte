<!-- @component How many candidates each requirement removed, and how many were left after it. -->
<script lang="ts">
  import type { SearchReport } from '../../src/core/studies/search/report.ts';
  import { formatCount, removalRows } from '../../src/present/search/wording.ts';

  const { outcome }: { outcome: SearchReport } = $props();
</script>

<table class="data" aria-label="Candidates left out">
  <thead><tr><th>Removed by</th><th class="number">Candidates</th><th class="number">Left</th></tr></thead>
  <tbody>
    {#each removalRows(outcome) as { reason, count, left } (reason)}
      <tr>
        <th scope="row">{reason}</th>
        <td class="number">{formatCount(count)}</td>
        <td class="number">{formatCount(left)}</td>
      </tr>
    {/each}
  </tbody>
</table>
