<!-- @component How a board's settings differ from the design. -->
<script lang="ts">
  import type { Result } from '../../../shared/api.ts';
  import Notice from '../../../shared/Notice.svelte';
  import Warnings from '../../../shared/Warnings.svelte';

  const { result, most }: { result: Result<'autopilot.check'>; most?: number } = $props();
  const { verdict, summary, format, differences, problems, notes } = $derived(result);
  const TONES = { matches: 'good', differs: 'warn', unsafe: 'bad' } as const;
</script>

<div role="status"><Notice tone={TONES[verdict]}><strong>{summary}</strong></Notice></div>
<Warnings warnings={differences} {most} />
{#each problems as problem, index (index)}<Notice tone="warn">{problem}</Notice>{/each}
{#each [`Read as: ${format}.`, ...notes] as note (note)}<p class="small muted">{note}</p>{/each}
