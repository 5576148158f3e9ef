<!-- @component What sets a part apart in a list: that it is the user's, has been on a thrust stand, or is in doubt. -->
<script lang="ts">
  import Flag from '@lucide/svelte/icons/flag';
  import { isGeneric, isOwn } from '../../src/core/parts/index.ts';
  import { explainFlag } from '../../src/present/parts/flags.ts';
  import type { ListedPart } from '../../src/service/catalogue/parts.ts';

  const { part, testedText = 'Tested' }: { part: ListedPart; testedText?: string } = $props();
</script>

{#if isOwn(part)}<span class="badge" data-tone="info">Own</span>{/if}
{#if isGeneric(part)}<span class="badge" title="No real product: its figures come from trends.">Generic</span>{/if}
{#if part.tested}<span class="badge" data-tone="good" title="There is a thrust-stand run.">{testedText}</span>{/if}
{#if part.flags.length > 0}
  <span class="badge" data-tone="warn" title={part.flags.map(explainFlag).join(' ')}><Flag />Flagged</span>
{/if}
