<!-- @component One exported file: its text, to copy or to save. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import type { Result } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import { copyText, download } from '../../../shared/files.ts';

  const { name, description, text, table }: Extract<Result<'autopilot.export'>, { ok: true }>['files'][number] =
    $props();
  /** Those that hold anything. */
  const columns = $derived(
    (table?.[0] ?? []).flatMap((header, index) => {
      const cells = table?.slice(1).map((row) => row[index] ?? '') ?? [];
      return cells.every((cell) => cell === '')
        ? []
        : { header, index, isNumber: cells.some((cell) => typeof cell === 'number') };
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
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scroll-x" role="region" tabindex="0" aria-label="Cells of {name}">
      <table class="data">
        <thead>
          <tr>
            {#each columns as { header, index, isNumber } (index)}<th class:number={isNumber}>{header}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each table.slice(1) as row, line (line)}
            <tr>
              {#each columns as { index, isNumber } (index)}
                {@const cell = row[index]}
                <td class:number={isNumber} class:long={String(cell ?? '').length > 40}>
                  {typeof cell === 'number' ? Number(cell.toPrecision(6)) : cell}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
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
  .long {
    min-width: 30ch;
  }
  th.number {
    white-space: normal;
  }
</style>
