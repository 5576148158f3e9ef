<script lang="ts">
  import type { Brief } from '../../src/core/studies/index.ts';
  import { headline, massCapNote, progressInWords } from '../../src/present/search/wording.ts';
  import { JOB_BRIEFS } from '../../src/present/search/jobs.ts';
  import JobProgress from '../shared/JobProgress.svelte';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Warnings from '../shared/Warnings.svelte';
  import BriefForm from './brief/BriefForm.svelte';
  import { EXAMPLE_BRIEFS } from './examples.ts';
  import NothingFits from './NothingFits.svelte';
  import Results from './Results.svelte';
  import SavedSearches from './SavedSearches.svelte';
  import { session } from './session.svelte.ts';
  import { nameAfterEasing } from './eased-name.ts';

  const { job } = session;
  const outcome = $derived(session.outcome);
  const capNote = $derived(outcome && massCapNote(outcome, preferences.units));

  let chosenJob = $state.raw<Brief>();

  function choose(brief: Brief): void {
    chosenJob = brief;
    session.startFrom(brief);
  }

  function searchFor(brief: Brief): void {
    session.load(brief);
    void session.search();
  }
</script>

<div class="search">
  <BriefForm />
  <div class="page">
    <div class="row">
      <h1 class="truncate">{outcome?.brief.name ?? 'Search'}</h1>
      <SavedSearches />
    </div>
    {#if job.running}
      <JobProgress
        text={progressInWords(job.progress)}
        fraction={job.progress?.stage === 'searching' ? job.progress.fraction : undefined}
        oncancel={() => job.cancel()}
      />
    {:else if job.error}
      <Notice tone="bad" alert>{job.error}</Notice>
    {:else if outcome && !session.isComplete}
      <Notice tone="warn">Cancelled. These results are from a part of the candidates only, and are not saved.</Notice>
    {:else if outcome}
      <div>
        <p class="lead" role="status">{headline(outcome)}</p>
        {#if capNote}<p class="small muted">{capNote}</p>{/if}
      </div>
    {/if}
    {#if outcome}
      {#if session.isOutdated && !job.running}
        <Notice>The brief has changed since this search. Press Search to bring the results up to date.</Notice>
      {/if}
      <Warnings warnings={outcome.warnings} />
      {#if outcome.ranked.length > 0}
        <Results search={outcome} />
      {:else if session.isComplete}
        <NothingFits
          search={outcome}
          onsearch={(eased) => searchFor({ ...eased, name: nameAfterEasing(outcome.brief) })}
        />
      {/if}
    {:else if !job.running}
      <div class="empty">
        <p class="lead">What should I buy?</p>
        <p>
          Choose a kind of job, say on the left what it must carry and for how long, and press Search. Rotorsmith tries
          every frame, motor, propeller and battery in the catalogue, and ranks those that fit. <a href="#/help/search">
            How it works
          </a>
        </p>
        <div class="row jobs" role="group" aria-label="Kinds of job">
          {#each JOB_BRIEFS as kind (kind.name)}
            <button
              type="button"
              class:primary={kind === chosenJob}
              aria-pressed={kind === chosenJob}
              onclick={() => choose(kind)}
            >
              {kind.name}
            </button>
          {/each}
        </div>
        <p>Or try an example:</p>
        {#each EXAMPLE_BRIEFS as brief (brief.name)}
          <button type="button" onclick={() => searchFor(brief)}>{brief.name}</button>
        {/each}
      </div>
    {/if}
  </div>
</div>

<style>
  .search {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(300px, 21vw, 380px) minmax(0, 1fr);
    height: 100%;
  }
  .page {
    gap: 8px;
    padding-block: 10px 12px;
  }
  h1 {
    flex: 1;
  }
  .jobs {
    justify-content: center;
  }
  .empty > button {
    min-width: 330px;
  }
</style>
