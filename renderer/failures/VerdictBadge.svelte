<script lang="ts">
  import type { Verdict } from '../../src/core/controllability/failures.ts';
  import { VERDICT_LABELS } from '../../src/core/controllability/wording.ts';
  import ToneIcon from '../shared/ToneIcon.svelte';
  import { VERDICT_TONES } from '../../src/core/report/tones.ts';

  const { verdict }: { verdict: Verdict } = $props();
</script>

<span class="badge" data-tone={VERDICT_TONES[verdict]}>
  <ToneIcon tone={VERDICT_TONES[verdict]} />{VERDICT_LABELS[verdict]}
</span>
