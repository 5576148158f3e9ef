<!-- @component Loads the CSV that a scenario takes. -->
<script lang="ts">
  import type { TableSpec } from '../../src/core/simulation/index.ts';
  import { countOf } from '../../src/core/common/index.ts';
  import { call, messageOf } from '../shared/api.ts';
  import { base64Of, pickFiles } from '../shared/files.ts';
  import Notice from '../shared/Notice.svelte';
  import { session, type LoadedTable } from './session.svelte.ts';

  const { scenario, spec }: { scenario: string; spec: TableSpec } = $props();
  let problem = $state<string | null>(null);
  const loaded = $derived(session.tables[scenario]);

  function keep(id: string, table: LoadedTable | undefined): void {
    session.tables = { ...session.tables, [id]: table };
    problem = null;
  }

  async function choose(): Promise<void> {
    const id = scenario;
    const [file] = await pickFiles({ accept: '.csv,.tsv,.txt' });
    if (!file) return;
    try {
      const table = await call('simulation.readTable', { scenario: id, bytes: await base64Of(file) });
      keep(id, { ...table, fileName: file.name });
    } catch (error) {
      problem = `${file.name}: ${messageOf(error)}`;
    }
  }
</script>

<div class="row">
  <button type="button" onclick={choose}>Load {spec.label.toLowerCase()}…</button>
  {#if loaded}
    <span class="truncate">{loaded.fileName}, {countOf(loaded.rows.length, 'row')}</span>
    <button type="button" class="quiet" onclick={() => keep(scenario, undefined)}>Remove</button>
  {:else}
    <span class="small muted">{spec.help}</span>
  {/if}
</div>
{#if problem}<Notice tone="bad" alert>{problem}</Notice>{/if}
{#if loaded?.notes.length}<Notice tone="neutral">{loaded.notes.join(' ')}</Notice>{/if}
