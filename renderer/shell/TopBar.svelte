<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import Settings from '@lucide/svelte/icons/settings';
  import icon from '../icon.svg';
  import IconButton from '../shared/IconButton.svelte';
  import { openImport } from '../shared/importing.svelte.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { dialogs } from './dialogs.svelte.ts';
  import { SCREENS } from './screens.ts';

  const { current }: { current: string } = $props();
</script>

<header>
  <span class="brand"><img src={icon} alt="" width="22" height="22" />Rotorsmith</span>
  <nav aria-label="Screens">
    {#each SCREENS as { id, name } (id)}
      <a href="#/{id}" aria-current={id === current ? 'page' : undefined}>
        {name}
        {#if id === 'compare' && preferences.compared.length > 0}<span class="badge" aria-hidden="true">
            {preferences.compared.length}
          </span>{/if}
      </a>
    {/each}
  </nav>
  <span class="spacer"></span>
  <button type="button" class="quiet" onclick={() => openImport()}><FileInput />Open or import</button>
  <IconButton icon={Settings} label="Settings" onclick={() => (dialogs.open = 'settings')} />
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 44px;
    padding: 0 12px 0 16px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-right: 20px;
    font-size: 14px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  nav {
    display: flex;
    gap: 2px;
  }
  a {
    display: flex;
    align-items: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 11px;
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 530;
    text-decoration: none;
  }
  a:hover {
    background: var(--hover);
    color: var(--text);
  }
  a[aria-current] {
    background: var(--accent-tint);
    color: var(--accent);
  }
</style>
