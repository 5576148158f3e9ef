<!--
@component The window's one table. It scrolls inside its card, and the first column names the row. `table.ts` explains
the columns. Other attributes go to the `<table>`.

```svelte
<Table label="Hover trim" rows={rotors} columns={[
  { header: 'Rotor', text: (_, index) => `Rotor ${index + 1}` },
  { header: 'Thrust', value: (rotor) => rotor.thrustN, quantity: 'force' },
  isElectric && { header: 'Throttle', cell: throttleBar },
]} />
```
-->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Attachment } from 'svelte/attachments';
  import type { HTMLAttributes, HTMLTableAttributes } from 'svelte/elements';
  import Hint from './Hint.svelte';
  import { alignmentOf, headingsOver, type Cell, type Column, type RowGroup, type RowWindow } from './table.ts';
  import TableCell from './TableCell.svelte';

  interface Props extends Omit<HTMLTableAttributes, 'onselect' | 'height'> {
    label: string;
    /** A column that does not apply may be left `false`. */
    columns: readonly (Column<Row> | false | null | undefined)[];
    rows?: readonly Row[];
    /** In place of `rows`. */
    groups?: readonly RowGroup<Row>[];
    /** Totals, under the same columns. */
    footer?: readonly Cell[];
    /** Keeps a row's fields and focus when rows move. Its index by default. */
    key?(row: Row): unknown;
    /** The column that names the row, or `null` for none. */
    rowHeader?: number | null;
    hideHeader?: boolean;
    selected?(row: Row, index: number): boolean;
    /** On a click in the row, or focus within it. For the keyboard, give the row a button or the table `onkeydown`. */
    onselect?(row: Row, index: number): void;
    muted?(row: Row, index: number): boolean;
    /** Words that take the place of all cells but the first. */
    instead?(row: Row): string | null | undefined;
    /** A line of words under the row. */
    note?(row: Row): string | null | undefined;
    rowAttributes?(row: Row, index: number): HTMLAttributes<HTMLTableRowElement>;
    /** The caller sorts the rows; this marks the column by its `key`. */
    sort?: { key: string; descending?: boolean };
    onsort?(key: string): void;
    /** Past this CSS height the rows scroll under the header. */
    maxHeight?: string;
    /** Widths follow the columns' `width`, not their content. */
    fixed?: boolean;
    window?: RowWindow;
    /** Attached to the element that scrolls. */
    viewport?: Attachment<HTMLElement>;
  }
  // prettier-ignore
  const {
    label, columns: offered, rows = [], groups, footer, key, rowHeader = 0, hideHeader, selected, onselect, muted,
    instead, note, rowAttributes, sort, onsort, maxHeight, fixed, window, viewport, ...attributes
  }: Props = $props();
  const columns = $derived(offered.filter((column) => !!column));
</script>

{#snippet header({ header, heading, hideHeader, key = header }: Column<Row>)}
  {#if heading}{@render heading(key)}{:else}<span class:visually-hidden={hideHeader}>{header}</span>{/if}
{/snippet}

{#snippet cells(row: Row, index: number)}
  {@const words = instead?.(row)}
  {#each words ? columns.slice(0, 1) : columns as column, place (place)}
    {@const { cell, text, value, quantity, digits, truncate, controls } = column}
    {@const content = (value ?? text)?.(row, index)}
    <svelte:element
      this={place === rowHeader ? 'th' : 'td'}
      scope={place === rowHeader ? 'row' : undefined}
      class={[alignmentOf(column), { number: value, truncate, controls }]}
      title={truncate && typeof content === 'string' ? content : undefined}
    >
      {#if cell}{@render cell(row, index, column.key ?? column.header)}
      {:else}<TableCell {content} {quantity} {digits} />{/if}
    </svelte:element>
  {/each}
  {#if words}<td class="small muted" colspan={columns.length - 1}>{words}</td>{/if}
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="viewport"
  tabindex={attributes.tabindex === undefined ? 0 : undefined}
  style:max-height={maxHeight}
  {@attach viewport}
>
  <table aria-label={label} class:fixed class:windowed={window} {...attributes}>
    <colgroup>
      {#each columns as { width, truncate }, place (place)}
        <col
          style:width={width ??
            (truncate && !fixed ? `${80 / columns.filter((each) => each.truncate).length}%` : undefined)}
        />
      {/each}
    </colgroup>
    {#if !hideHeader}
      <thead>
        {#if columns.some(({ over }) => over)}
          <tr class="over">
            {#each headingsOver(columns) as { over, span }, place (place)}
              {#if over}<th scope="colgroup" colspan={span}>{over}</th>{:else}<td colspan={span}></td>{/if}
            {/each}
          </tr>
        {/if}
        <tr>
          {#each columns as column, place (place)}
            {@const { key = column.header, sortable, help, unit, controls } = column}
            {@const order = key === sort?.key ? (sort.descending ? 'descending' : 'ascending') : undefined}
            <svelte:element
              this={column.header ? 'th' : 'td'}
              scope={column.header ? 'col' : undefined}
              class={[alignmentOf(column), { controls }]}
              aria-sort={order}
            >
              {#if sortable}
                <button type="button" onclick={() => onsort?.(key)}>
                  {@render header(column)}{#if order === 'descending'}<ArrowDown />{:else if order}<ArrowUp />{/if}
                </button>
              {:else}{@render header(column)}{/if}{#if help}<span class="number">&nbsp;<Hint text={help} /></span>{/if}
              {#if unit !== undefined}<div class="unit">{unit || '\u00a0'}</div>{/if}
            </svelte:element>
          {/each}
        </tr>
      </thead>
    {/if}
    {#each groups ?? [{ rows }] as group, place (place)}
      <tbody style={window && `--above: ${window.above}px; --below: ${window.below}px; --row: ${window.rowHeight}px`}>
        {#if group.title}<tr class="group"><th scope="rowgroup" colspan={columns.length}>{group.title}</th></tr>{/if}
        {#each group.rows as row, index (key ? key(row) : index)}
          {@const words = note?.(row)}
          {@const select = onselect && (() => selected?.(row, index) || onselect(row, index))}
          <tr
            class:selected={selected?.(row, index)}
            class:selectable={onselect}
            class:muted={muted?.(row, index)}
            class:noted={words}
            onclick={select}
            onfocusin={select}
            {...rowAttributes?.(row, index)}
          >
            {@render cells(row, index)}
          </tr>
          {#if words}<tr><td class="note small muted" colspan={columns.length}>{words}</td></tr>{/if}
        {/each}
      </tbody>
    {/each}
    {#if footer}
      <tfoot>
        <tr>
          {#each columns as column, place (place)}
            <svelte:element this={place === rowHeader ? 'th' : 'td'} class={[alignmentOf(column), 'number']}>
              <TableCell content={footer[place]} quantity={column.quantity} digits={column.digits} />
            </svelte:element>
          {/each}
        </tr>
      </tfoot>
    {/if}
  </table>
</div>

<style>
  .viewport {
    position: relative;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
  }
  .viewport:focus-visible,
  .viewport:has(> :focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  table {
    width: 100%;
    border-spacing: 0;
    outline: 0;
    font-variant-numeric: tabular-nums;
  }
  .fixed {
    table-layout: fixed;
  }
  tr > * {
    padding: 5px 8px;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: left;
  }
  tr > .right {
    text-align: right;
  }
  tr > .center {
    text-align: center;
  }
  .right + .left {
    padding-left: 18px;
  }
  tbody .controls {
    padding: 3px 4px;
  }
  tbody .truncate {
    max-width: 0;
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }
  thead tr > * {
    border-bottom-color: var(--line-strong);
    color: var(--muted);
    font-size: 12px;
    font-weight: 520;
    vertical-align: bottom;
  }
  thead [aria-sort] {
    color: var(--text);
  }
  thead button {
    gap: 2px;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    white-space: normal;
  }
  thead button :global(svg.lucide) {
    width: 12px;
    height: 12px;
  }
  .unit {
    font-size: 11px;
    font-weight: 400;
  }
  .over > * {
    padding-bottom: 0;
    border: 0;
    color: var(--text);
    text-align: right;
  }
  .group th {
    background: var(--sunken);
    color: var(--muted);
    font-size: 12px;
    font-weight: 600;
  }
  .selectable {
    cursor: pointer;
  }
  .selectable:hover {
    background: var(--sunken);
  }
  tr.selected {
    background: var(--accent-tint);
  }
  .noted > *,
  tbody:last-of-type > :last-child > * {
    border-bottom: 0;
  }
  .note {
    padding-top: 0;
  }
  tfoot tr > * {
    border-top: 1px solid var(--line-strong);
    border-bottom: 0;
    font-weight: 600;
  }
  .windowed tbody::before,
  .windowed tbody::after {
    content: '';
    display: table-row;
    height: var(--above);
  }
  .windowed tbody::after {
    height: var(--below);
  }
  .windowed tbody tr > * {
    height: var(--row);
    padding-block: 0;
  }
</style>
