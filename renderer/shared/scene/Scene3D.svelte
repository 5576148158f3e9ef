<!--
@component A 3-D view that is turned by dragging or with the arrow keys. `build` fills `stage.content` and calls
`stage.frame`; it runs again, on an emptied stage, whenever something reactive that it read changes.
-->
<script lang="ts">
  import Notice from '../Notice.svelte';
  import { Stage } from './stage.ts';

  const { build, label, height = 320 }: { build(stage: Stage): void; label: string; height?: number } = $props();
  let stage = $state.raw<Stage>();
  let unavailable = $state(false);
  let width = $state(0);

  function start(canvas: HTMLCanvasElement): (() => void) | undefined {
    try {
      const made = new Stage(canvas);
      stage = made;
      return () => made.dispose();
    } catch {
      unavailable = true;
      return undefined;
    }
  }

  $effect(() => stage?.resize(width, height));
  $effect(() => {
    if (!stage) return;
    stage.clear();
    build(stage);
    stage.redraw();
  });

  function onkeydown(event: KeyboardEvent): void {
    const turns: Record<string, number[]> = {
      ArrowLeft: [-1, 0],
      ArrowRight: [1, 0],
      ArrowUp: [0, -1],
      ArrowDown: [0, 1],
    };
    if (!stage || !(event.key in turns)) return;
    event.preventDefault();
    stage.controls.rotateLeft(0.15 * turns[event.key][0]);
    stage.controls.rotateUp(0.15 * turns[event.key][1]);
  }
</script>

{#if unavailable}
  <Notice tone="neutral">
    The 3-D view needs WebGL, which this window does not have. The figures do not depend on it.
  </Notice>
{:else}
  <div bind:clientWidth={width} style:height="{height}px">
    <canvas tabindex="0" aria-label="{label}. The arrow keys turn it." {onkeydown} {@attach start}></canvas>
  </div>
{/if}

<style>
  div {
    position: relative;
    flex: none;
    min-width: 0;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: var(--radius);
    background: var(--sunken);
    cursor: grab;
  }
</style>
