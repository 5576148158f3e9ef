<!-- @component Where the set-up does worse than the airframe could: why, and the change that closes the gap. -->
<script lang="ts">
  import type { FailureFlights } from '../../../../src/core/simulation/index.ts';
  import { flownCaption, gapsOf } from '../../../../src/present/failures/flown.ts';
  import Notice from '../../../shared/Notice.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';

  const { flights, edit }: { flights: FailureFlights; edit: DesignProps['edit'] } = $props();
</script>

<p class="small muted">{flownCaption(flights, preferences.units)}</p>
{#each gapsOf(flights, preferences.units) as { text, remedy } (text)}
  <Notice tone="warn">
    {text}
    {#if remedy}
      <button
        type="button"
        class="link"
        onclick={() => edit((draft) => (draft.autopilot = { ...draft.autopilot, ...remedy.settings }))}
      >
        Use that set-up
      </button>
    {/if}
  </Notice>
{/each}
