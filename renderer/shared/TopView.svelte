<!--
@component The vehicle from above, to scale and nose up, with motor numbers, spin arrows and the centre of mass.
`overlay` draws more SVG on top, given a function from the design's x and y [m] to pixels.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { discRadii, type Vehicle } from '../../src/core/vehicle/index.ts';
  import {
    coaxialLevel,
    fitViewport,
    roundDown,
    rulerOf,
    type Viewport,
  } from '../../src/present/design/plan-drawing.ts';
  import { seriesColour } from './colours.ts';
  import { preferences } from './preferences.svelte.ts';
  import type { Project, RotorMark } from './top-view.ts';
  import TopViewRotor from './TopViewRotor.svelte';

  interface Props {
    vehicle: Vehicle;
    /** For `seriesColour`. */
    colour?: number;
    height?: number;
    /** A thumbnail: no numbers and no scale. */
    compact?: boolean;
    marks?: readonly (RotorMark | undefined)[];
    selected?: number | null;
    onrotorclick?(index: number): void;
    /** Lets rotors be dragged, or moved with the arrow keys, to the design's x and y [m]. */
    onrotormove?(index: number, x: number, y: number): void;
    overlay?: Snippet<[Project]>;
  }
  const {
    vehicle,
    colour = 0,
    height = 340,
    compact = false,
    marks,
    selected = null,
    onrotorclick,
    onrotormove,
    overlay,
  }: Props = $props();

  // Binding `clientWidth` would force a layout for each view on a screen full of them.
  let box = $state.raw<DOMRectReadOnly>();
  const width = $derived(Math.floor(box?.width ?? 0));
  /** The view holds still during a drag. */
  let drag = $state.raw<{ viewport: Viewport; pointer: [number, number]; from: readonly number[] } | null>(null);
  const margin = $derived(compact ? 6 : 26);
  const viewport = $derived(drag?.viewport ?? fitViewport(vehicle, width - 2 * margin, height - 2 * margin));
  const scale = $derived(viewport.pixelsPerMetre);
  const project: Project = (x, y) => [
    width / 2 + (y - viewport.centre[1]) * scale,
    height / 2 - (x - viewport.centre[0]) * scale,
  ];
  const radii = $derived(discRadii(vehicle));
  const positions = $derived(vehicle.design.rotors.map((rotor) => rotor.positionM));
  const origin = $derived(project(0, 0));
  const bodySize = $derived(Math.max(5, 0.075 * Math.min(width, height)));
  const ruler = $derived(rulerOf(scale, preferences.units));
  const interactive = $derived(Boolean(onrotorclick ?? onrotormove));

  function describe(index: number): string {
    const spin = vehicle.rotors[index].spin === 'cw' ? 'clockwise' : 'anticlockwise';
    return [`Rotor ${index + 1}`, coaxialLevel(vehicle, index), spin, marks?.[index]?.text].filter(Boolean).join(', ');
  }

  function move(index: number, from: readonly number[], right: number, down: number): void {
    const step = roundDown(2 / scale);
    const snap = (value: number): number => Number((Math.round(value / step) * step).toPrecision(6));
    onrotormove?.(
      index,
      down === 0 ? from[0] : snap(from[0] - down / scale),
      right === 0 ? from[1] : snap(from[1] + right / scale),
    );
  }

  const handlers = (index: number): Record<string, unknown> => ({
    role: 'button',
    tabindex: 0,
    'aria-label': describe(index),
    'aria-pressed': marks?.[index]?.failed ?? index === selected,
    onclick: () => onrotorclick?.(index),
    onpointerdown(event: PointerEvent & { currentTarget: Element }) {
      if (!onrotormove) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      drag = { viewport, pointer: [event.clientX, event.clientY], from: positions[index] };
    },
    onpointermove(event: PointerEvent) {
      if (!drag) return;
      const [right, down] = [event.clientX - drag.pointer[0], event.clientY - drag.pointer[1]];
      // A click with an unsteady hand moves nothing.
      if (Math.hypot(right, down) > 3 || drag.from.some((value, axis) => value !== positions[index][axis]))
        move(index, drag.from, right, down);
    },
    onlostpointercapture: () => (drag = null),
    onkeydown(event: KeyboardEvent) {
      const steps: Record<string, number[]> = {
        ArrowLeft: [-1, 0],
        ArrowRight: [1, 0],
        ArrowUp: [0, -1],
        ArrowDown: [0, 1],
      };
      const pixels = roundDown(2 / scale) * scale * (event.shiftKey ? 10 : 1);
      if (event.key === 'Enter' || event.key === ' ') onrotorclick?.(index);
      else if (onrotormove && event.key in steps)
        move(index, positions[index], steps[event.key][0] * pixels, steps[event.key][1] * pixels);
      else return;
      event.preventDefault();
    },
  });
</script>

<div bind:contentRect={box} style:height="{height}px" style:--ink={seriesColour(colour)}>
  {#if width > 0}
    <svg {width} {height} role={interactive ? 'group' : 'img'} aria-label="Top view, {positions.length} rotors">
      {#each positions as [x, y], index (index)}
        {@const [right, down] = project(x, y)}
        <line class="arm" x1={origin[0]} y1={origin[1]} x2={right} y2={down} stroke-width={compact ? 2 : 4} />
      {/each}
      <path class="body" transform="translate({origin}) scale({bodySize})" d="M0-1.15L.62-.45V.8H-.62V-.45Z" />
      {#each positions as [x, y], index (index)}
        <g
          class:interactive
          class:movable={onrotormove}
          transform="translate({project(x, y)})"
          {...interactive ? handlers(index) : {}}
        >
          <TopViewRotor
            rotor={vehicle.rotors[index]}
            number={index + 1}
            radius={radii[index] * scale}
            outward={Math.atan2(y, x)}
            level={coaxialLevel(vehicle, index)}
            mark={marks?.[index]}
            selected={index === selected}
            {compact}
          />
        </g>
      {/each}
      <g class="annotations">
        {@render overlay?.(project)}
        {#if !compact}
          <g transform="translate({project(vehicle.centreOfMass[0], vehicle.centreOfMass[1])})">
            <circle class="centre" r="5" />
            <path class="centre-quarters" d="M0 0H5A5 5 0 0 0 0-5ZM0 0H-5A5 5 0 0 0 0 5Z" />
          </g>
          <path class="rule" d="M6 {height - 10}v4h{ruler.pixels}v-4M12 24V8m-4 5l4-5l4 5" />
          <text x="8" y={height - 13}>{ruler.text}</text>
          <text x="22" y="20">Nose</text>
        {/if}
      </g>
    </svg>
  {/if}
</div>

<style>
  div {
    position: relative;
    flex: none;
    min-width: 0;
  }
  svg {
    position: absolute;
    left: 0;
    user-select: none;
  }
  .arm {
    stroke: var(--line-strong);
    stroke-linecap: round;
  }
  .body {
    fill: var(--hover);
    stroke: var(--line-strong);
    stroke-width: 1.5;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .interactive {
    outline: 0;
    cursor: pointer;
  }
  .interactive:is(:hover, :focus-visible) :global(.disc) {
    stroke-width: 2.5;
  }
  .interactive:focus-visible :global(.badge-disc) {
    stroke: var(--text);
    stroke-width: 3;
  }
  .movable {
    cursor: grab;
    touch-action: none;
  }
  .annotations {
    pointer-events: none;
  }
  .centre {
    fill: var(--surface);
    stroke: var(--text);
  }
  .centre-quarters {
    fill: var(--text);
  }
  .rule {
    fill: none;
    stroke: var(--muted);
  }
  text {
    fill: var(--muted);
    font-size: 11px;
  }
</style>
