<!-- @component Finds the design that the address names, or the last one edited, and opens it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../shared/api.ts';
  import { route } from '../shared/navigation.svelte.ts';
  import Notice from '../shared/Notice.svelte';
  import { preferences, setPreferences } from '../shared/preferences.svelte.ts';
  import { queryWith } from '../shared/query.svelte.ts';
  import { dialogs } from '../shell/dialogs.svelte.ts';
  import Editor from './Editor.svelte';
  import { openSession } from './sessions.ts';

  async function likeliestId(): Promise<number | undefined> {
    const entries = await call('designs.list', {});
    return (entries.find(({ id }) => id === preferences.lastEdited) ?? entries[0])?.id;
  }

  const opened = queryWith(
    () => Number(route.rest[0]) || 0,
    async (named) => {
      const id = named || (await likeliestId());
      return id ? openSession(id) : null;
    },
  );

  $effect(() => {
    const id = opened.value?.id;
    if (id) untrack(() => id !== preferences.lastEdited && setPreferences({ lastEdited: id }));
  });
</script>

<svelte:window onfocus={() => opened.value?.isSaved && opened.refresh()} />

{#if opened.value}
  {#key opened.value}<Editor session={opened.value} />{/key}
{:else if opened.loading}
  <span aria-busy="true"></span>
{:else}
  <div class="empty">
    <h1>No design is open</h1>
    {#if opened.error}<Notice tone="bad" alert>{opened.error}</Notice>{/if}
    <div class="row">
      <a class="button" href="#/designs">Go to Designs</a>
      <button type="button" class="primary" onclick={() => (dialogs.open = 'new-design')}>New design</button>
    </div>
  </div>
{/if}
