<!-- @component One chart of traces. The cursor and its read-out lie over the canvas, so moving them redraws nothing. -->
<script lang="ts">
  import type { Plugin } from 'chart.js';
  import { clamp } from '../../src/core/math/index.ts';
  import Chart from '../shared/charts/Chart.svelte';
  import { displayUnit, format, NO_VALUE } from '../shared/format.ts';
  import LineSample from './LineSample.svelte';
  import type { Curve, Plot } from './plots.ts';
  import { sampleAt } from './runs.ts';
  import type { Timeline } from './timeline.svelte.ts';
  import { traceChartConfig } from './trace-chart.ts';

  const { plot, timeline }: { plot: Plot; timeline: Timeline } = $props();
  /** A drag shorter than this is a click [px]. */
  const LEAST_DRAG = 6;
  const HEIGHT = 190;

  let area = $state.raw({ left: 0, top: 0, width: 0, height: 0 });
  let isHovered = $state(false);
  let isFocused = $state(false);
  /** Where a drag began, as a share of the plot's width. */
  let dragFrom = $state<number | null>(null);

  const measure: Plugin<'line'> = {
    id: 'measure',
    afterLayout({ chartArea: { left, top, width, height } }) {
      area = { left, top, width, height };
    },
  };
  const config = $derived.by(() => {
    const traces = traceChartConfig(plot, timeline.window);
    return { ...traces, plugins: [...(traces.plugins ?? []), measure] };
  });
  const title = $derived(`${plot.title} (${displayUnit(plot.quantity).symbol})`);
  const span = $derived(timeline.window[1] - timeline.window[0]);
  const cursor = $derived((timeline.time - timeline.window[0]) / span);
  const timeText = $derived(`${timeline.time.toFixed(span < 2 ? 3 : 2)} s`);

  const timeAt = (share: number): number => timeline.window[0] + share * span;
  const shareAt = (event: PointerEvent): number =>
    clamp((event.clientX - (event.currentTarget as HTMLElement).getBoundingClientRect().left) / area.width, 0, 1);

  function reading({ time, values }: Curve): string {
    const hasEnded = timeline.time > (time.at(-1) ?? 0) + 0.01 * span;
    return hasEnded ? NO_VALUE : format(values[sampleAt(time, timeline.time)], plot.quantity);
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    dragFrom = shareAt(event);
    timeline.seek(timeAt(dragFrom));
  }

  function onpointerup(event: PointerEvent): void {
    const dragTo = shareAt(event);
    if (dragFrom !== null && Math.abs(dragTo - dragFrom) * area.width > LEAST_DRAG) {
      timeline.zoomTo(timeAt(dragFrom), timeAt(dragTo));
    }
    dragFrom = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    const moveTo = (share: number) => () => timeline.seek(timeAt(clamp(share, 0, 1)));
    const stride = event.shiftKey ? 0.1 : 0.01;
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: moveTo(cursor - stride),
      ArrowRight: moveTo(cursor + stride),
      Home: moveTo(0),
      End: moveTo(1),
      '+': () => timeline.zoomBy(0.5),
      '=': () => timeline.zoomBy(0.5),
      '-': () => timeline.zoomBy(2),
      '0': () => timeline.resetZoom(),
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
</script>

<figure data-title={title}>
  <figcaption class="small"><strong>{title}</strong> <span class="muted">against time (s)</span></figcaption>
  <div class="frame" style:height="{HEIGHT}px">
    <Chart {config} height={HEIGHT} label="{plot.title} against time" />
    <div
      class="overlay"
      style:left="{area.left}px"
      style:top="{area.top}px"
      style:width="{area.width}px"
      style:height="{area.height}px"
      role="slider"
      tabindex="0"
      aria-label="Cursor on {plot.title.toLowerCase()}. Plus and minus zoom."
      aria-valuemin={0}
      aria-valuemax={timeline.end}
      aria-valuenow={timeline.time}
      aria-valuetext={isFocused
        ? [timeText, ...plot.curves.map((curve) => `${curve.label} ${reading(curve)}`)].join(', ')
        : timeText}
      {onpointerdown}
      {onpointerup}
      {onkeydown}
      onpointermove={(event) => timeline.isPlaying || timeline.seek(timeAt(shareAt(event)))}
      onpointercancel={() => (dragFrom = null)}
      onpointerenter={() => (isHovered = true)}
      onpointerleave={() => (isHovered = false)}
      onfocus={(event) => (isFocused = event.currentTarget.matches(':focus-visible'))}
      onblur={() => (isFocused = false)}
      ondblclick={() => timeline.resetZoom()}
    >
      {#if dragFrom !== null}
        <div
          class="selection"
          style:left="{100 * Math.min(dragFrom, cursor)}%"
          style:width="{100 * Math.abs(cursor - dragFrom)}%"
        ></div>
      {/if}
      {#if cursor > 0 && cursor <= 1}<div class="cursor" style:left="{100 * cursor}%"></div>{/if}
      {#if (isHovered || isFocused) && dragFrom === null}
        <div class="readout small" class:left={cursor > 0.5}>
          <strong class="number">{timeText}</strong>
          {#each plot.curves as curve, index (index)}
            <LineSample ink={curve.ink} dash={curve.dash} />
            <span class="truncate">{curve.label}</span>
            <span class="number">{reading(curve)}</span>
          {/each}
        </div>
      {/if}
    </div>
  </div>
</figure>

<style>
  figure {
    min-width: 0;
  }
  figcaption {
    margin-bottom: 2px;
  }
  .frame {
    position: relative;
  }
  .overlay {
    position: absolute;
    cursor: crosshair;
    touch-action: pan-y;
    user-select: none;
  }
  .overlay > * {
    position: absolute;
    top: 0;
    pointer-events: none;
  }
  .cursor {
    width: 1px;
    height: 100%;
    background: var(--text);
    opacity: 0.55;
  }
  .selection {
    height: 100%;
    background: var(--accent);
    opacity: 0.15;
  }
  .readout {
    z-index: 2;
    right: 4px;
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 6px;
    max-width: 62%;
    padding: 5px 8px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--surface) 92%, transparent);
  }
  .readout.left {
    right: auto;
    left: 4px;
  }
  .readout strong {
    grid-column: 1 / -1;
  }
  .readout span.number {
    text-align: right;
  }
</style>
