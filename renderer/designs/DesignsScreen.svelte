<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { allSaved } from '../editor/sessions.ts';
  import { call } from '../shared/api.ts';
  import { importing } from '../shared/importing.svelte.ts';
  import Loaded from '../shared/Loaded.svelte';
  import { removeFromCompare } from '../shared/navigation.svelte.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { query, queryWith } from '../shared/query.svelte.ts';
  import { toast, toastError } from '../shared/toasts.svelte.ts';
  import { dialogs } from '../shell/dialogs.svelte.ts';
  import BinDialog from './BinDialog.svelte';
  import DesignCard from './DesignCard.svelte';
  import { repeatsDoubleClick } from '../shared/double-click.ts';

  const PAGE = 24;
  let words = $state('');
  let shownCount = $state(PAGE);
  let binOpen = $state(false);

  const designs = queryWith(
    () => importing.count,
    () => allSaved().then(() => call('designs.list', {})),
  );
  const bin = query('designs.list', () => ({ deleted: true }));
  const found = $derived(
    (designs.value ?? []).filter(({ name }) => name.toLowerCase().includes(words.trim().toLowerCase())),
  );

  function refresh(): void {
    designs.refresh();
    bin.refresh();
  }

  const putBack = (id: number): void =>
    void call('designs.setDeleted', { id, deleted: false }).then(refresh, toastError);

  function remove(id: number, name: string): void {
    if (repeatsDoubleClick()) return;
    call('designs.setDeleted', { id, deleted: true }).then(() => {
      removeFromCompare(id);
      refresh();
      toast(`Deleted “${name}”.`, { label: 'Undo', run: () => putBack(id) });
    }, toastError);
  }
</script>

<svelte:window onfocus={refresh} />

<div class="page">
  <div class="row">
    <h1>Designs</h1>
    <span class="muted number">{designs.value?.length}</span>
    <span class="spacer"></span>
    {#if bin.value?.length}<button type="button" class="quiet" onclick={() => (binOpen = true)}>
        Bin ({bin.value.length})
      </button>{/if}
    <input type="search" aria-label="Find a design" placeholder="Find a design" bind:value={words} />
    {#if preferences.compared.length > 1}<a class="button" href="#/compare">
        Compare {preferences.compared.length} designs
      </a>{/if}
    <button type="button" class="primary" onclick={() => (dialogs.open = 'new-design')}><Plus />New design</button>
  </div>
  <Loaded query={designs}>
    {#snippet children(all)}
      <div class="cards">
        {#each found.slice(0, shownCount) as entry (entry.id)}
          <DesignCard {entry} ondelete={() => remove(entry.id, entry.name)} />
        {:else}
          <div class="empty wide">
            {#if all.length > 0}
              <p>No design has “{words}” in its name.</p>
            {:else}
              <p class="lead">No designs yet</p>
              <p>
                Start a new one, let <a href="#/search">Search</a> choose parts for a mission, or drop an autopilot's parameter
                file here.
              </p>
            {/if}
          </div>
        {/each}
      </div>
      {#if found.length > shownCount}
        <button type="button" class="more" onclick={() => (shownCount += PAGE)}>
          Show more ({found.length - shownCount} left)
        </button>
      {/if}
    {/snippet}
  </Loaded>
</div>

{#if binOpen}
  <BinDialog
    entries={bin.value ?? []}
    onrestore={putBack}
    onempty={() => call('designs.emptyBin', {}).then(refresh, toastError)}
    onclose={() => (binOpen = false)}
  />
{/if}

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(430px, 1fr));
    gap: var(--gap);
  }
  .more {
    align-self: center;
  }
</style>
