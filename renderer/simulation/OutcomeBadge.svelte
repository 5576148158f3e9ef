<script lang="ts">
  import { OUTCOME_LABELS, type Outcome } from '../../src/core/simulation/results/run.ts';
  import ToneIcon from '../shared/ToneIcon.svelte';
  import { OUTCOME_TONES } from './runs.ts';

  const { outcome }: { outcome: Outcome } = $props();
</script>

<span class="badge" data-tone={OUTCOME_TONES[outcome]}>
  <ToneIcon tone={OUTCOME_TONES[outcome]} />{OUTCOME_LABELS[outcome]}
</span>
