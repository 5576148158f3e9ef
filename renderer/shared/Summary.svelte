<!-- @component A report's verdict in words. -->
<script lang="ts">
  import type { Report } from '../../src/core/design/index.ts';
  import { summaryOf } from '../../src/present/design/summary.ts';
  import { summaryTone } from '../../src/present/design/tones.ts';
  import ToneIcon from './ToneIcon.svelte';

  const { report }: { report: Report } = $props();
  const tone = $derived(summaryTone(report));
</script>

<span class="summary" data-tone={tone}>
  <span class="toned"><ToneIcon {tone} /></span><span>{summaryOf(report)}</span>
</span>

<style>
  .summary {
    display: inline-flex;
    gap: 6px;
  }
  .toned {
    display: flex;
    align-items: center;
    height: 1lh;
  }
</style>
