<!-- @component What an import would store, what it assumed and what it leaves out. -->
<script lang="ts">
  import { nameOf } from '../../src/core/parts/entry.ts';
  import { keyFigures } from '../../src/present/parts/summary.ts';
  import { countOf } from '../../src/core/common/words.ts';
  import type { ImportResult } from '../../src/service/catalogue/import.ts';
  import { format } from '../shared/format.ts';
  import { preferences } from '../shared/preferences.svelte.ts';

  const { result }: { result: ImportResult } = $props();
  const { parts, runs, assumptions, problems, tally, design } = $derived(result);

  const OUTCOMES = {
    added: { text: 'New', tone: 'good' },
    merged: { text: 'Updates', tone: 'info' },
    known: { text: 'Already there', tone: 'neutral' },
  };
  const rows = $derived([
    ...parts.map(({ entry, outcome }) => ({
      name: nameOf(entry),
      figures: keyFigures(entry.kind, entry.figures, preferences.units),
      outcome,
    })),
    ...runs.map(({ run, outcome }) => ({
      name: run.name,
      figures: `${countOf(run.points.length, 'point')} · up to ${format(Math.max(...run.points.map(({ thrustN }) => thrustN)), 'force')}`,
      outcome,
    })),
  ]);
  const isOfRows = $derived(!design && problems.some(({ line }) => line !== null));
  const unlisted = $derived(design ? 0 : tally.added + tally.merged + tally.known - rows.length);
</script>

<!-- The two lists scroll, so the keyboard must be able to reach them. -->
{#if rows.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scrolls" role="region" aria-label="Preview" tabindex="0">
    <table class="data">
      <tbody>
        {#each rows as { name, figures, outcome }, index (index)}
          <tr>
            <th scope="row" class="truncate name" title={name}>{name}</th>
            <td class="truncate muted" title={figures}>{figures}</td>
            <td class="number outcome">
              <span class="badge" data-tone={OUTCOMES[outcome].tone}>{OUTCOMES[outcome].text}</span>
            </td>
          </tr>
        {/each}
        {#if unlisted > 0}<tr><td colspan="3" class="muted">And {unlisted.toLocaleString('en-GB')} more.</td></tr>{/if}
      </tbody>
    </table>
  </div>
{/if}

{#if problems.length > 0}
  <h3 class="toned" data-tone="warn">
    {isOfRows ? `Left out: ${countOf(tally.problems, 'row')}` : 'Problems in the file'}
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
  .scrolls {
    max-height: 214px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .problems {
    max-height: 130px;
    overflow: auto;
  }
  table {
    table-layout: fixed;
  }
  .name {
    width: 38%;
  }
  .outcome {
    width: 112px;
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
