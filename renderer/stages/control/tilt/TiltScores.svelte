<script lang="ts">
  import type { TiltReport } from '../../../../src/core/authority/index.ts';
  import { MOBILITY_HEADLINES, spareRotorsInWords, tiltScores } from '../../../../src/present/tilt/wording.ts';
  import Stat from '../../../shared/Stat.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';

  const { report }: { report: TiltReport } = $props();
</script>

<h3 role="status">{MOBILITY_HEADLINES[report.mobility]}</h3>
<div class="stats">
  {#each tiltScores(report, preferences.units) as score (score.label)}<Stat {...score} />{/each}
</div>
{#if report.sideForce}<p>{spareRotorsInWords(report.fullyActuatedWithout)}</p>{/if}

<style>
  .stats {
    grid-template-columns: repeat(auto-fit, minmax(max(124px, 28%), 1fr));
  }
</style>
