<!-- @component A study's plot. The pointer shows the nearest point, and a click picks it. -->
<script lang="ts">
  import type { StudyPoint, StudyResult } from '../../../../src/core/studies/index.ts';
  import { formatMetric } from '../../../../src/present/design/metrics.ts';
  import { drawStudy } from '../../../../src/present/studies/picture.ts';
  import type { StudyPlot } from '../../../../src/present/studies/plot.ts';
  import { missesOf, pointName } from '../../../../src/present/studies/wording.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { sheetOf, showing } from './pictures.ts';

  const { result, plot, onpick }: { result: StudyResult; plot: StudyPlot; onpick(point: StudyPoint): void } = $props();
  /** [px] */
  const [HEIGHT, REACH] = [360, 40];
  let width = $state(0);
  let pointer = $state<[number, number] | null>(null);

  const picture = $derived(drawStudy(plot, HEIGHT, sheetOf(width)));
  const spots = $derived(plot.spots.map(({ at, point }) => ({ pixel: picture.pixelOf(at), point })));
  const nearest = $derived.by(() => {
    if (!pointer) return null;
    const [x, y] = pointer;
    let [found, least]: [(typeof spots)[number] | null, number] = [null, REACH];
    for (const spot of spots) {
      const distance = Math.hypot(spot.pixel[0] - x, spot.pixel[1] - y);
      if (distance < least) [found, least] = [spot, distance];
    }
    return found;
  });

  function follow({ clientX, clientY, currentTarget }: MouseEvent): void {
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    pointer = [clientX - left, clientY - top];
  }
</script>

<!-- The table under the chart gives the keyboard the same points. -->
<div
  class="chart"
  class:pickable={nearest}
  role="presentation"
  bind:clientWidth={width}
  onpointermove={follow}
  onpointerleave={() => (pointer = null)}
  onclick={(event) => {
    follow(event);
    if (nearest) onpick(nearest.point);
  }}
>
  <div {@attach showing(picture)}></div>
  {#if nearest}
    {@const { pixel, point } = nearest}
    {@const [metric] = result.metrics}
    <div class="spot" style:left="{pixel[0]}px" style:top="{pixel[1]}px">
      <div class="tip surface small" class:left={pixel[0] > width / 2} class:above={pixel[1] > HEIGHT / 2}>
        <b>{pointName(result, point, preferences.units)}</b>
        <span>{formatMetric(metric, point.metrics[metric], preferences.units)}</span>
        {#if missesOf(point)}<span class="toned" data-tone="bad">Misses on {missesOf(point)}</span>{/if}
        <span class="muted">Click to apply</span>
      </div>
    </div>
  {/if}
</div>

<style>
  .chart {
    position: relative;
    overflow: hidden;
  }
  .pickable {
    cursor: pointer;
  }
  .spot {
    position: absolute;
    width: 10px;
    height: 10px;
    margin: -5px;
    border-radius: 50%;
    background: var(--text);
    pointer-events: none;
  }
  .tip {
    position: absolute;
    inset: 12px auto auto 12px;
    display: grid;
    width: max-content;
    max-width: 260px;
    padding: 6px 8px;
  }
  .left {
    inset-inline: auto 12px;
  }
  .above {
    inset-block: auto 12px;
  }
</style>
