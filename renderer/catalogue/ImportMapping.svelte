<!-- @component The mapping step: what a table holds, and what each of its columns means. -->
<script lang="ts">
  import type { Choices, Content, Mapping } from '../../src/service/catalogue/import.ts';
  import Select from '../shared/Select.svelte';

  const { mapping, choices, onchange }: { mapping: Mapping; choices: Choices; onchange(choices: Choices): void } =
    $props();

  const CONTENTS: { id: Content; name: string }[] = [
    { id: 'motor', name: 'Motors' },
    { id: 'propeller', name: 'Propellers' },
    { id: 'esc', name: 'ESCs' },
    { id: 'battery', name: 'Batteries' },
    { id: 'run', name: 'Thrust-stand points' },
    { id: 'coefficients', name: "A propeller's CT and CP against rpm" },
  ];
  const UNCHOSEN = { id: '', name: 'Choose…', disabled: true };

  function assign(column: number, field: string | null, unit?: string): void {
    const others = (choices.columns ?? []).filter(
      (other) => other.column !== column && (!field || other.field !== field),
    );
    onchange({ ...choices, content: mapping.content ?? undefined, columns: [...others, { column, field, unit }] });
  }
</script>

<div class="form">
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
</div>

<table class="data" aria-label="Columns">
  <thead><tr><th>Column</th><th>Cells</th><th class="field">Read as</th><th class="unit">Unit</th></tr></thead>
  <tbody>
    {#each mapping.columns as { header, samples, field, unit }, index (index)}
      {@const name = header || `Column ${index + 1}`}
      {@const units = mapping.fields.find(({ key }) => key === field)?.units ?? []}
      {#if samples.length > 0}
        <tr>
          <th scope="row" class="truncate" class:muted={!field} title={name}>{name}</th>
          <td class="truncate muted small" title={samples.join(' · ')}>{samples.join(' · ')}</td>
          <td>
            <Select
              label="Meaning of {name}"
              hideLabel
              disabled={!mapping.content}
              value={field ?? ''}
              choices={[
                { id: '', name: 'Leave out' },
                ...mapping.fields.map(({ key, label }) => ({ id: key, name: label })),
              ]}
              onchange={(key) => assign(index + 1, key || null)}
            />
          </td>
          <td>
            {#if units.length > 1}
              <Select
                label="Unit of {name}"
                hideLabel
                value={unit ?? ''}
                choices={[...(unit ? [] : [UNCHOSEN]), ...units.map((symbol) => ({ id: symbol, name: symbol }))]}
                onchange={(symbol) => assign(index + 1, field, symbol)}
              />
            {/if}
          </td>
        </tr>
      {/if}
    {/each}
  </tbody>
</table>

<style>
  .form {
    --field: 240px;
  }
  table {
    table-layout: fixed;
  }
  table.data tbody :is(th, td) {
    padding-block: 3px;
  }
  .field {
    width: 200px;
  }
  .unit {
    width: 110px;
  }
</style>
