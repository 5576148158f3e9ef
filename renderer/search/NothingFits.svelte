<script lang="ts">
  import { conceded, type Brief, type SearchReport } from '../../src/core/studies/index.ts';
  import { idealVerdict, missInWords, NO_MISS } from '../../src/present/search/wording.ts';
  import Card from '../shared/Card.svelte';
  import { openNewDesign } from '../shared/navigation.svelte.ts';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import FinalistCard from './FinalistCard.svelte';
  import IdealParts from './IdealParts.svelte';
  import Removals from './Removals.svelte';

  const { search, onsearch }: { search: SearchReport; onsearch(brief: Brief): void } = $props();
  const { brief, misses, ideal } = $derived(search);
</script>

{#if misses.length === 0}<Notice tone="warn">{NO_MISS}</Notice>{/if}
<div class="columns" style:--column="460px">
  {#each misses as miss (miss.concession)}
    <FinalistCard {search} finalist={miss.finding} title={missInWords(brief, miss, preferences.units)}>
      {#snippet mainAction()}
        <button
          type="button"
          class="primary"
          onclick={() => onsearch(conceded(brief, miss.concession, miss.finding.scores))}
        >
          Accept and search
        </button>
      {/snippet}
    </FinalistCard>
  {/each}
  <Card
    title="What removed the candidates"
    help="Each is counted under the first requirement that it was found to miss."
  >
    <Removals {search} />
  </Card>
  {#if ideal}
    <Card title={idealVerdict(ideal)}>
      {#snippet actions()}
        <button type="button" onclick={() => openNewDesign(ideal.design)}>Open in the Editor</button>
      {/snippet}
      <IdealParts sizing={ideal} />
    </Card>
  {/if}
</div>
