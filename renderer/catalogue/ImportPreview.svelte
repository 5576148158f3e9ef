<!-- @component What an import would store, what it assumed and what it leaves out. -->
<script lang="ts">
  import { importRows } from '../../src/present/parts/imports.ts';
  import { countOf } from '../../src/core/common/index.ts';
  import type { ImportResult } from '../../src/service/catalogue/import.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Table from '../shared/Table.svelte';

  const { result }: { result: ImportResult } = $props();
  const { assumptions, problems, tally, design } = $derived(result);

  const rows = $derived(importRows(result, preferences.units));
  const isOfRows = $derived(!design && problems.some(({ line }) => line !== null));
  const unlisted = $derived(design ? 0 : tally.added + tally.merged + tally.known - rows.length);
</script>

{#if rows.length > 0}
  <div role="region" aria-label="Preview">
    <Table
      label="Preview"
      fixed
      hideHeader
      maxHeight="214px"
      {rows}
      columns={[
        { header: 'Name', text: ({ name }) => name, truncate: true, width: '38%' },
        { header: 'Figures', text: ({ figures }) => figures, truncate: true },
        { header: 'Status', value: ({ status }) => ({ ...status, badge: true }), width: '132px' },
      ]}
    />
    {#if unlisted > 0}<p class="small muted">And {unlisted.toLocaleString('en-GB')} more.</p>{/if}
  </div>
{/if}

{#if problems.length > 0}
  <h3 class="toned" data-tone="warn">
    {isOfRows ? `Left out: ${countOf(tally.problems, 'row or cell', 'rows or cells')}` : 'Problems in the file'}
  </h3>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="problems" role="region" aria-label={isOfRows ? 'Left out' : 'Problems'} tabindex="0">
    <ul>
      {#each problems as { line, message }, index (index)}
        <li>
          {#if line}<strong>Line {line}.</strong>{/if}
          {message}
        </li>
      {/each}
      {#if tally.problems > problems.length}<li class="muted">And {tally.problems - problems.length} more.</li>{/if}
    </ul>
  </div>
{/if}

{#if assumptions.length > 0}
  <h3>Assumed</h3>
  <ul aria-label="Assumed">
    {#each assumptions as assumption, index (index)}<li>{assumption}</li>{/each}
  </ul>
{/if}

<style>
  .problems {
    max-height: 130px;
    overflow: auto;
  }
  h3 {
    margin-bottom: -8px;
  }
  ul {
    margin: 0;
    padding-left: 18px;
    overflow-wrap: anywhere;
  }
</style>
