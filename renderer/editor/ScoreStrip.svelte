<!-- @component The headline figures, in view on every page. -->
<script lang="ts">
  import type { Report } from '../../src/core/design/index.ts';
  import { headlineOf, ratedScoresOf } from '../../src/present/design/headline.ts';
  import Hint from '../shared/Hint.svelte';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import type { Query } from '../shared/query.svelte.ts';
  import Rating from '../shared/Rating.svelte';
  import Stat from '../shared/Stat.svelte';
  import Summary from '../shared/Summary.svelte';

  const { report }: { report: Query<Report> } = $props();
</script>

<section aria-label="Scores" aria-busy={report.loading}>
  {#if report.error}
    <Notice tone="bad" alert>{report.error}</Notice>
  {:else if report.value}
    <div class="figures">
      {#each headlineOf(report.value, preferences.units) as figure (figure.label)}<Stat {...figure} />{/each}
      <div class="failure" role="group" aria-label="Worst failure">
        <div class="small muted">
          Worst failure
          <Hint text="What happens when one rotor stops in hover, if the autopilot makes the best of the others." />
        </div>
        <strong role="status"><Summary report={report.value} /></strong>
      </div>
    </div>
    <div class="ratings small">
      {#each ratedScoresOf(report.value, preferences.units) as { label, value, limit, rating, help } (label)}
        <div class="score" role="group" aria-label={label}>
          <span class="name"><span class="muted">{label}</span> <Hint text={help} /></span>
          <strong class="number">{value}</strong>
          <Rating {rating} />
          <span class="muted truncate limit" title={limit}>{limit}</span>
        </div>
      {/each}
    </div>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 7px 24px;
    min-height: 107px;
  }
  .figures,
  .ratings {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 1fr));
    gap: 0 16px;
  }
  .failure,
  .score {
    grid-column: span 2;
  }
  .failure strong {
    display: flex;
    padding-top: 2px;
    font-size: 14px;
    line-height: 1.35;
  }
  .figures :global(.detail) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .ratings {
    padding-top: 6px;
    border-top: 1px solid var(--line);
  }
  .score {
    display: grid;
    grid-template-columns: auto auto 1fr;
    align-items: center;
    gap: 0 8px;
    white-space: nowrap;
  }
  .limit {
    grid-column: 1 / -1;
  }
  /* In a wide window the three scores stand beside the figures, one to a line. */
  @container (width >= 1240px) {
    section {
      grid-template-columns: minmax(0, 1fr) 480px;
      min-height: 58px;
    }
    .ratings {
      grid-template-columns: auto auto auto minmax(0, 1fr);
      padding: 0 0 0 24px;
      border-top: 0;
      border-left: 1px solid var(--line);
    }
    .score {
      grid-column: 1 / -1;
      grid-template-columns: subgrid;
      gap: 0 12px;
    }
    .score strong {
      text-align: right;
    }
    .limit {
      grid-column: 4;
    }
  }
</style>
