<!-- @component One exported file: its text, to copy or to save. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import type { CsvCell } from '../../../../src/present/csv.ts';
  import type { Result } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Table from '../../../shared/Table.svelte';
  import { copyText, download } from '../../../shared/files.ts';

  const { name, description, text, table }: Extract<Result<'autopilot.export'>, { ok: true }>['files'][number] =
    $props();
  /** Those that hold anything. */
  const columns = $derived(
    (table?.[0] ?? []).flatMap((header, index) => {
      const cells = table?.slice(1).map((row) => row[index] ?? '') ?? [];
      if (cells.every((cell) => cell === '')) return [];
      const show = ({ [index]: cell }: CsvCell[]): string =>
        String(typeof cell === 'number' ? Number(cell.toPrecision(6)) : (cell ?? ''));
      return {
        header: String(header).replaceAll('N m', 'N\u00a0m'),
        [cells.some((cell) => typeof cell === 'number') ? 'value' : 'text']: show,
      };
    }),
  );
</script>

<Card title={description}>
  <div class="row">
    <code class="truncate spacer" title={name}>{name}</code>
    <button type="button" aria-label="Copy {name}" onclick={() => copyText(text)}><Copy />Copy</button>
    <button type="button" aria-label="Save {name}" onclick={() => download(name, text)}><Download />Save</button>
  </div>
  {#if table}
    <Table label="Cells of {name}" rows={table.slice(1)} {columns} />
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <pre role="region" tabindex="0" aria-label="Text of {name}">{text}</pre>
  {/if}
</Card>

<style>
  pre {
    max-height: 290px;
    tab-size: 4;
  }
</style>
