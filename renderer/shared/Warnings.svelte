<!-- @component A result's warnings, the gravest first. -->
<script lang="ts">
  import type { Warning } from '../../src/core/common/warning.ts';
  import { warningMessage } from '../../src/present/warnings.ts';
  import Notice from './Notice.svelte';
  import { preferences } from './preferences.svelte.ts';

  const { warnings }: { warnings: readonly Warning[] } = $props();
  const TONES = [
    ['danger', 'bad'],
    ['caution', 'warn'],
    ['note', 'neutral'],
  ] as const;
</script>

{#if warnings.length > 0}
  <ul>
    {#each TONES as [severity, tone] (severity)}
      {#each warnings.filter((warning) => warning.severity === severity) as warning, index (index)}
        <li>
          <Notice {tone}>
            <span class="visually-hidden">{severity}:</span>
            {warningMessage(warning, preferences.units)}
          </Notice>
        </li>
      {/each}
    {/each}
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
