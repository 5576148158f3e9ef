<!-- @component The runs side by side in 3-D, at the moment of the shared cursor. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Card from '../shared/Card.svelte';
  import { format } from '../shared/format.ts';
  import Scene3D from '../shared/scene/Scene3D.svelte';
  import type { Stage } from '../shared/scene/stage.ts';
  import Segmented from '../shared/Segmented.svelte';
  import Slider from '../shared/Slider.svelte';
  import { buildReplay, replayLayout, ringDistance } from './replay-scene.ts';
  import type { ShownRun } from './runs.ts';
  import type { Timeline } from './timeline.svelte.ts';

  const { runs, timeline }: { runs: ShownRun[]; timeline: Timeline } = $props();
  const MOST_SHOWN = 12;
  const SPEEDS = [
    { id: 0.1, name: '0.1×' },
    { id: 0.25, name: '0.25×' },
    { id: 1, name: '1×' },
    { id: 4, name: '4×' },
  ];

  let speed = $state(1);
  let width = $state(0);
  let isInView = $state(false);
  let hasBeenInView = $state(false);
  let show = $state.raw<(time: number) => void>();
  let aimed: Stage | undefined;
  const shown = $derived(runs.slice(0, MOST_SHOWN));
  // In coarse steps, so that dragging the window's edge does not rebuild the scene at every pixel.
  const roundWidth = $derived(Math.max(300, 50 * Math.floor(width / 50)));
  const layout = $derived(replayLayout(shown.length, roundWidth));
  const isOnBench = $derived(shown[0].ending === null);

  function build(stage: Stage): void {
    // From the south and a little above, so that the cells lie across the view.
    if (aimed !== stage) stage.camera.position.set(-1, 0, -0.45);
    aimed = stage;
    // A long lens: through a wide one, the vehicles at the sides would look tilted when they are level.
    stage.camera.fov = 4;
    show = buildReplay(stage, shown, layout);
  }

  function watch(element: HTMLElement): () => void {
    const observer = new IntersectionObserver((changes) => {
      isInView = changes.at(-1)?.isIntersecting ?? false;
      hasBeenInView ||= isInView;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }

  $effect(() => {
    if (isInView) show?.(timeline.time);
  });

  $effect(() => {
    if (!timeline.isPlaying) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function advance(now) {
      const [, end] = timeline.window;
      timeline.time = Math.min(end, timeline.time + (speed * Math.max(0, now - last)) / 1000);
      last = now;
      if (timeline.time < end) frame = requestAnimationFrame(advance);
      else timeline.isPlaying = false;
    });
    return () => cancelAnimationFrame(frame);
  });

  function playOrPause(): void {
    const [start, end] = timeline.window;
    if (!timeline.isPlaying && (timeline.time >= end || timeline.time < start)) timeline.time = start;
    timeline.isPlaying = !timeline.isPlaying;
  }
</script>

<Card title="Replay" help="Drag to turn the view, and scroll to zoom. It plays the stretch that the charts show.">
  <div bind:clientWidth={width} style:min-height="{layout.height}px" {@attach watch}>
    {#if hasBeenInView}<Scene3D {build} height={layout.height} label="The runs side by side" />{/if}
  </div>
  <div class="row">
    <button type="button" class="icon" aria-label={timeline.isPlaying ? 'Pause' : 'Play'} onclick={playOrPause}>
      {#if timeline.isPlaying}<Pause />{:else}<Play />{/if}
    </button>
    <div class="scrubber">
      <Slider
        label="Time"
        hideLabel
        value={timeline.time}
        text="{timeline.time.toFixed(2)} s"
        min={0}
        max={timeline.end}
        step={timeline.end / 500}
        onchange={(time) => timeline.seek(time)}
      />
    </div>
    <Segmented label="Replay speed" value={speed} choices={SPEEDS} onchange={(chosen) => (speed = chosen)} />
  </div>
  <p class="small muted">
    Every vehicle is drawn at the same size, with a bar for each rotor’s thrust.
    {#if !isOnBench}
      Its travel has a scale of its own: the ring is {format(ringDistance(shown), 'altitude', 2)} from the start.
    {/if}
    {#if runs.length > shown.length}The first {MOST_SHOWN} runs are shown; untick some in the ranking to see others.{/if}
  </p>
</Card>

<style>
  .scrubber {
    flex: 1;
    min-width: 200px;
  }
</style>
