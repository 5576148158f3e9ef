<script lang="ts">
  import type { Verdict } from '../../../../src/core/authority/index.ts';
  import { VERDICT_LABELS } from '../../../../src/present/failures/wording.ts';
  import ToneIcon from '../../../shared/ToneIcon.svelte';
  import { VERDICT_TONES } from '../../../../src/present/design/tones.ts';

  const { verdict }: { verdict: Verdict } = $props();
</script>

<span class="badge" data-tone={VERDICT_TONES[verdict]}>
  <ToneIcon tone={VERDICT_TONES[verdict]} />{VERDICT_LABELS[verdict]}
</span>
