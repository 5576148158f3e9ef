<!-- @component A flight in words, its findings, and its figures. -->
<script lang="ts">
  import type { FlightReport } from '../../../../src/core/logs/index.ts';
  import { describeFlight, flightFigures } from '../../../../src/present/logs/wording.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Stat from '../../../shared/Stat.svelte';
  import Warnings from '../../../shared/Warnings.svelte';

  const { report, most }: { report: FlightReport; most: number } = $props();
</script>

<p class="lead">{describeFlight(report, preferences.units)}</p>
<div class="stats">
  {#each flightFigures(report, preferences.units) as { label, value, note, help } (label)}
    <Stat {label} {value} detail={note} {help} />
  {/each}
</div>
<Warnings warnings={report.findings} {most} />
