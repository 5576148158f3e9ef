<!-- @component Rows of figures under headings with their units. The first cell names its row. -->
<script lang="ts">
  import type { Tone } from '../../../shared/colours.ts';
  import Hint from '../../../shared/Hint.svelte';
  import ToneIcon from '../../../shared/ToneIcon.svelte';

  interface Props {
    label: string;
    columns: readonly { title: string; unit?: string; help?: string; words?: boolean }[];
    rows: readonly (readonly (string | { text: string; tone: Tone })[])[];
    /** Past this the table scrolls [px]. */
    height?: number;
  }
  const { label, columns, rows, height }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroll-x" role="group" aria-label={label} tabindex="0" style:max-height={height && `${height}px`}>
  <table class="data">
    <thead>
      <tr>
        {#each columns as { title, unit, help, words }, index (index)}
          <th scope="col" class:number={index > 0 && !words}>
            {title}
            {#if help}<Hint text={help} />{/if}
            {#if unit}<div class="unit">{unit}</div>{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as [name, ...cells], row (row)}
        <tr>
          <th scope="row">{name}</th>
          {#each cells as cell, index (index)}
            <td class:number={!columns[index + 1].words}>
              {#if typeof cell === 'string'}
                {cell}
              {:else}
                <span class="badge" data-tone={cell.tone}><ToneIcon tone={cell.tone} />{cell.text}</span>
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  thead th {
    vertical-align: top;
    white-space: nowrap;
  }
  tbody th {
    white-space: nowrap;
  }
  .number + :not(.number) {
    padding-left: 24px;
  }
  .unit {
    font-weight: 400;
  }
</style>
