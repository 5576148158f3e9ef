<!-- @component A result's warnings, the gravest first. Past the `most`, the rest wait behind a button. -->
<script lang="ts">
  import type { Warning } from '../../src/core/common/index.ts';
  import { warningMessage } from '../../src/present/warnings.ts';
  import Notice from './Notice.svelte';
  import { preferences } from './preferences.svelte.ts';

  const { warnings, most = Infinity }: { warnings: readonly Warning[]; most?: number } = $props();
  const TONES = { danger: 'bad', caution: 'warn', note: 'neutral' } as const;
  const sorted = $derived(Object.keys(TONES).flatMap((level) => warnings.filter(({ severity }) => severity === level)));
  let showsAll = $state(false);
</script>

{#if warnings.length > 0}
  <ul>
    {#each showsAll ? sorted : sorted.slice(0, most) as warning, index (index)}
      <li>
        <Notice tone={TONES[warning.severity]}>
          <span class="visually-hidden">{warning.severity}:</span>
          {warningMessage(warning, preferences.units)}
        </Notice>
      </li>
    {/each}
    {#if !showsAll && warnings.length > most}
      <li>
        <button type="button" class="link" onclick={() => (showsAll = true)}>Show {warnings.length - most} more</button>
      </li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 6px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
