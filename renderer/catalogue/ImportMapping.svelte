<!-- @component The mapping step: what a table holds, and what each of its columns means. -->
<script lang="ts">
  import { PART_KINDS } from '../../src/core/parts/index.ts';
  import { kindTitle } from '../../src/present/parts/help.ts';
  import type { Choices, Content, Mapping } from '../../src/service/catalogue/import.ts';
  import Select from '../shared/Select.svelte';
  import Table from '../shared/Table.svelte';

  interface Props {
    mapping: Mapping;
    choices: Choices;
    /** For a table whose content is settled. */
    columnsOnly?: boolean;
    onchange(choices: Choices): void;
  }
  const { mapping, choices, columnsOnly = false, onchange }: Props = $props();

  const CONTENTS: { id: Content; name: string }[] = [
    ...PART_KINDS.map((kind) => ({ id: kind, name: kindTitle(kind) })),
    { id: 'run', name: 'Thrust-stand points' },
    { id: 'coefficients', name: "A propeller's CT and CP against rpm" },
  ];
  const UNCHOSEN = { id: '', name: 'Choose…', disabled: true };
  const rows = $derived(
    mapping.columns
      .map((column, index) => ({ ...column, number: index + 1, name: column.header || `Column ${index + 1}` }))
      .filter(({ samples }) => samples.length > 0),
  );
  type Row = (typeof rows)[number];

  function assign(column: number, field: string | null, unit?: string): void {
    const others = (choices.columns ?? []).filter(
      (other) => other.column !== column && (!field || other.field !== field),
    );
    onchange({ ...choices, content: mapping.content ?? undefined, columns: [...others, { column, field, unit }] });
  }
</script>

{#if !columnsOnly}<div class="form">
    <Select
      label="The table holds"
      value={mapping.content ?? ''}
      choices={mapping.content ? CONTENTS : [UNCHOSEN, ...CONTENTS]}
      onchange={(content) => onchange({ ...choices, content: content as Content, columns: undefined })}
    />
    {#if mapping.tables.length > 1}
      <Select
        label="Read"
        value={choices.table ?? 0}
        choices={['All that can be read', ...mapping.tables].map((name, id) => ({ id, name }))}
        onchange={(table) => onchange({ name: choices.name, maker: choices.maker, table: table || undefined })}
      />
    {/if}
  </div>{/if}

{#snippet meaning({ name, number, field }: Row)}
  <Select
    label="Meaning of {name}"
    hideLabel
    disabled={mapping.fields.length === 0}
    value={field ?? ''}
    choices={[{ id: '', name: 'Leave out' }, ...mapping.fields.map(({ key, label }) => ({ id: key, name: label }))]}
    onchange={(key) => assign(number, key || null)}
  />
{/snippet}

{#snippet unitChoice({ name, number, field, unit }: Row)}
  {@const units = mapping.fields.find(({ key }) => key === field)?.units ?? []}
  {#if units.length > 1}
    <Select
      label="Unit of {name}"
      hideLabel
      value={unit ?? ''}
      choices={[...(unit ? [] : [UNCHOSEN]), ...units.map((symbol) => ({ id: symbol, name: symbol }))]}
      onchange={(symbol) => assign(number, field, symbol)}
    />
  {/if}
{/snippet}

<div>
  <Table
    label="Columns"
    fixed
    {rows}
    muted={({ field }) => !field}
    columns={[
      { header: 'Column', text: ({ name }) => name, truncate: true },
      { header: 'Cells', text: ({ samples }) => samples.join(' · '), truncate: true },
      { header: 'Read as', cell: meaning, controls: true, width: '200px' },
      { header: 'Unit', cell: unitChoice, controls: true, width: '110px' },
    ]}
  />
</div>

<style>
  .form {
    --field: 240px;
  }
</style>
