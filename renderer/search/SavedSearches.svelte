<!-- @component The searches that have been run, each of which saves itself. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { query } from '../shared/query.svelte.ts';
  import Select from '../shared/Select.svelte';
  import { session } from './session.svelte.ts';

  const saved = query('searches.list', () => ({}));
  const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  const choices = $derived([
    { id: 0, name: 'Saved searches…', disabled: true },
    ...(saved.value ?? []).map(({ id, name, createdAt }) => ({
      id,
      name: `${when.format(new Date(createdAt))}: ${name}`,
    })),
  ]);
  const shown = $derived(choices.find(({ id }) => id === session.savedId)?.id ?? 0);

  $effect(() => {
    void session.savedId;
    untrack(saved.refresh);
  });
</script>

{#if choices.length > 1}
  <div>
    {#key choices}
      <Select label="Saved searches" hideLabel {choices} value={shown} onchange={(id) => session.open(id)} />
    {/key}
  </div>
  <button
    type="button"
    class="quiet icon"
    aria-label="Delete this search"
    title="Delete this search"
    disabled={shown === 0}
    onclick={() => session.deleteShown()}
  >
    <Trash />
  </button>
{/if}

<style>
  div {
    width: 220px;
  }
</style>
