<!-- @component One stage on the Overview: its question, its answer in a line, and the way there. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { queryWith } from '../shared/query.svelte.ts';
  import type { PageProps } from '../shared/page-props.ts';
  import ToneIcon from '../shared/ToneIcon.svelte';
  import { STAGE_LINES } from './stage-lines.ts';
  import type { Stage } from './stages.ts';

  const { stage, id, vehicle, report }: PageProps & { stage: Stage } = $props();
  // A line is worked out anew for each report, not each edit: it then agrees with the header, and never delays it.
  const scores = $derived(report.value);
  let revision = 0;
  const line = queryWith(
    () => (scores ? { revision: ++revision, units: preferences.units } : null),
    async ({ units }) => scores && STAGE_LINES[stage.id](vehicle, scores, units, id),
  );
  const tone = $derived(line.error ? 'bad' : (line.value?.tone ?? 'neutral'));
</script>

<a href="#/editor/{id}/{stage.pages[0].id}" aria-busy={line.loading}>
  <span class="toned" data-tone={tone}><ToneIcon {tone} /></span>
  <span>
    <strong>{stage.name}</strong> <span class="small muted question">{stage.question}</span>
    <span class="answer">{line.error ?? line.value?.text ?? '…'}</span>
  </span>
  <ChevronRight />
</a>

<style>
  a {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    gap: 10px;
    padding: 9px 12px 9px 14px;
    outline-offset: -2px;
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    background: var(--sunken);
  }
  a:not(:first-child) {
    border-top: 1px solid var(--line);
  }
  a > :global(svg) {
    align-self: center;
    color: var(--muted);
  }
  .toned {
    padding-top: 2px;
  }
  .question {
    margin-left: 4px;
  }
  .answer {
    display: block;
    overflow-wrap: anywhere;
  }
</style>
