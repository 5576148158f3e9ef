<!-- @component Everything that one comparison gave. It is made afresh for each. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { findById, SCENARIOS } from '../../src/core/simulation/index.ts';
  import { listOf } from '../../src/core/common/index.ts';
  import type { Result } from '../shared/api.ts';
  import { inTurn } from '../shared/in-turn.ts';
  import { shownRun } from './runs.ts';
  import type { Flights, Submission } from './session.svelte.ts';
  import { Timeline } from './timeline.svelte.ts';
  import Notice from '../shared/Notice.svelte';
  import Ranking from './Ranking.svelte';
  import Replay from './Replay.svelte';
  import RobustnessCard from './RobustnessCard.svelte';
  import Traces from './Traces.svelte';

  interface Props {
    submission: Submission;
    answers: Result<'simulation.compare'>;
    trials: Flights['robustness'];
  }
  const { submission, answers, trials }: Props = $props();

  const hidden = new SvelteSet<number>();
  const scenario = $derived(findById(SCENARIOS, submission.input.request.scenario, 'scenario'));
  const runs = $derived(
    answers.flatMap((answer, index) => ('result' in answer ? shownRun(submission.entries[index], answer.result) : [])),
  );
  const refusals = $derived(
    Map.groupBy(
      answers.flatMap((answer, index) =>
        'refusal' in answer ? { ...answer, label: submission.entries[index].label } : [],
      ),
      ({ refusal }) => refusal,
    ),
  );
  const visible = $derived(runs.filter(({ key }) => !hidden.has(key)));
  const timeline = $derived(new Timeline(Math.max(0.01, ...runs.map(({ durationS }) => durationS))));

  /** The ranking is shown first, and the rest a frame later. */
  let isRanked = $state(false);
  $effect(() => inTurn(() => (isRanked = true)));
</script>

{#each refusals as [refusal, refused] (refusal)}
  <Notice tone={runs.length > 0 ? 'warn' : 'bad'} alert={runs.length === 0}>
    <strong>
      {refused.length === answers.length
        ? 'Nothing was flown'
        : `Not flown: ${listOf(refused.map(({ label }) => label))}`}.
    </strong>
    {refusal.charAt(0).toUpperCase() + refusal.slice(1)}
  </Notice>
{/each}
{#if runs.length > 0}
  <Ranking {runs} {scenario} {hidden} />
  {#if !isRanked}
    <div aria-busy="true"></div>
  {:else if visible.length > 0}
    <Replay runs={visible} {timeline} />
    <Traces runs={visible} {scenario} {timeline} />
  {:else}
    <Notice tone="neutral">Tick a run in the ranking to see its replay and its traces.</Notice>
  {/if}
  {#if runs[0].ending}<RobustnessCard {submission} job={trials} />{/if}
{/if}
