<!-- @component Where a score lies on the scale from poor to strong for an aircraft of its size, and the word for that. -->
<script lang="ts">
  import { GRADES, scalePosition, type RatedScoreText } from '../../src/present/design/ratings.ts';

  const { rating }: { rating: RatedScoreText['rating'] } = $props();
  const ends = GRADES.map(({ below }) => scalePosition(below));
</script>

{#if rating}
  <span class="rating small" data-tone={rating.tone} role="img" aria-label={rating.text} title={rating.help}>
    <span class="scale">
      {#each GRADES as { word }, index (word)}
        <span class:reached={word === rating.word} style:flex={ends[index] - (ends[index - 1] ?? 0)}></span>
      {/each}
      <i style:left="{100 * rating.position}%"></i>
    </span>
    <span class="toned word">{rating.word}</span>
  </span>
{/if}

<style>
  .rating {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .scale {
    position: relative;
    display: flex;
    gap: 1px;
    width: 52px;
    height: 4px;
  }
  .scale > span {
    background: var(--line-strong);
  }
  .scale > .reached {
    background: var(--tone);
  }
  i {
    position: absolute;
    top: -3px;
    width: 2px;
    height: 10px;
    margin-left: -1px;
    background: var(--text);
    box-shadow: 0 0 0 1px var(--surface);
  }
  .word {
    width: 3.3em;
    font-weight: 540;
  }
</style>
