<script lang="ts">
  import { call, messageOf } from '../shared/api.ts';
  import Dialog from '../shared/Dialog.svelte';
  import { base64Of, bytesOf, download, pickFiles } from '../shared/files.ts';
  import Notice from '../shared/Notice.svelte';
  import { preferences, setPreferences } from '../shared/preferences.svelte.ts';
  import { query } from '../shared/query.svelte.ts';
  import Segmented from '../shared/Segmented.svelte';
  import Table from '../shared/Table.svelte';
  import { SHORTCUTS } from './shortcuts.ts';

  const { onclose }: { onclose(): void } = $props();
  const MOST_BACKUP_MB = 200;
  const THEMES = [
    { id: 'system', name: 'System' },
    { id: 'light', name: 'Light' },
    { id: 'dark', name: 'Dark' },
  ] as const;
  const UNITS = [
    { id: 'metric', name: 'Metric' },
    { id: 'imperial', name: 'Imperial' },
  ] as const;

  const about = query('app.describe', () => ({}));
  let backup = $state.raw<File>();
  let problem = $state<string | null>(null);

  function attempt(work: () => Promise<void>): void {
    problem = null;
    work().catch((error) => (problem = messageOf(error)));
  }

  async function backUp(): Promise<void> {
    const { base64 } = await call('database.backUp', {});
    download(`rotorsmith-${new Date().toISOString().slice(0, 10)}.backup`, bytesOf(base64));
  }

  async function restore(file: File): Promise<void> {
    backup = undefined;
    await call('database.restore', { name: file.name, base64: await base64Of(file, MOST_BACKUP_MB) });
    location.hash = '';
    location.reload();
  }
</script>

<Dialog title="Settings" {onclose}>
  <dl>
    <dt>Appearance</dt>
    <dd>
      <Segmented
        label="Appearance"
        choices={THEMES}
        value={preferences.theme}
        onchange={(theme) => setPreferences({ theme })}
      />
    </dd>
    <dt>Units</dt>
    <dd>
      <Segmented
        label="Units"
        choices={UNITS}
        value={preferences.units}
        onchange={(units) => setPreferences({ units })}
      />
    </dd>
    <dt>Your data</dt>
    <dd class="stack">
      <div class="row">
        <button type="button" onclick={() => attempt(backUp)}>Back up</button>
        <button type="button" onclick={async () => ([backup] = await pickFiles())}>Restore…</button>
      </div>
      {#if backup}
        {@const file = backup}
        <Notice tone="warn">
          <div class="stack">
            <p>
              Replace all designs, parts and searches with those in {file.name}? The present database is kept beside it.
            </p>
            <div class="row">
              <button type="button" class="primary" onclick={() => attempt(() => restore(file))}>Replace</button>
              <button type="button" onclick={() => (backup = undefined)}>Cancel</button>
            </div>
          </div>
        </Notice>
      {/if}
      {#if problem}<Notice tone="bad" alert>{problem}</Notice>{/if}
      <p class="small muted">Everything is in one file: <code>{about.value?.databaseFile}</code></p>
    </dd>
  </dl>
  <Table
    label="Keyboard shortcuts"
    rows={SHORTCUTS}
    columns={[
      { header: 'Keys (Command for Ctrl on a Mac)', text: ([keys]) => keys },
      { header: 'Action', text: ([, action]) => action },
    ]}
  />
  <p class="small muted">Rotorsmith {about.value?.version}, under the MIT licence. Nothing leaves this machine.</p>
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: 96px minmax(0, 1fr);
    gap: 10px;
  }
  dt {
    line-height: var(--control-height);
  }
  dd.stack {
    gap: 8px;
  }
  code {
    overflow-wrap: anywhere;
  }
</style>
