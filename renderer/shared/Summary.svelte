<!-- @component A report's verdict in words. -->
<script lang="ts">
  import type { Report } from '../../src/core/design/evaluate.ts';
  import ToneIcon from './ToneIcon.svelte';
  import { summaryTone } from '../../src/present/design/tones.ts';

  const { report }: { report: Report } = $props();
  const tone = $derived(summaryTone(report));
</script>

<span class="summary" data-tone={tone}>
  <span class="toned"><ToneIcon {tone} /></span><span>{report.summary}</span>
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
