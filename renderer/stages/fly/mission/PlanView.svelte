<!-- @component The route from above, where waypoints are placed and dragged. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { untrack } from 'svelte';
  import { clamp, range } from '../../../../src/core/math/index.ts';
  import type { FlownTrack } from '../../../../src/core/simulation/index.ts';
  import { MOST_WAYPOINTS, type Mission, type PathTrace } from '../../../../src/core/flight/index.ts';
  import { seriesColour } from '../../../shared/colours.ts';
  import { displayUnit, format } from '../../../shared/format.ts';
  import { insertWaypoint, type EditMission } from './mission-edits.ts';
  import { frameAround, gridLines, roundStep, type Place, type PlanFrame } from './plan-frame.ts';

  interface Props {
    mission: Mission;
    editMission: EditMission;
    selected: number | null;
    colour: number;
    path?: PathTrace;
    track?: FlownTrack;
    /** From 1. */
    brokenLeg?: number;
  }
  let { mission, editMission, selected = $bindable(), colour, path, track, brokenLeg }: Props = $props();
  const { waypoints } = $derived(mission);
  const HEIGHT = 340;
  const MARKER = 10;
  const LEAST_DRAG = 4;
  let width = $state(400);

  /** Once the user draws or zooms, the plan holds still, until the waypoint in hand, or a new route, lands outside it, or they fit it again. */
  let held = $state.raw<PlanFrame | null>(null);
  const fitted = $derived(frameAround(waypoints, width, HEIGHT));
  const frame = $derived(held ?? fitted);
  const x = (eastM: number): number => width / 2 + (eastM - frame.centre.eastM) * frame.pixelsPerMetre;
  const y = (northM: number): number => HEIGHT / 2 - (northM - frame.centre.northM) * frame.pixelsPerMetre;
  let shownCount = 0;
  let drag: { pointer: PointerEvent; from: Place } | null = null;
  $effect(() => {
    const places = waypoints;
    const isEdit = Math.abs(places.length - shownCount) <= 1;
    shownCount = places.length;
    const isOutside = ({ northM, eastM }: Place): boolean =>
      Math.abs(x(eastM) / width - 0.5) > 0.5 || Math.abs(y(northM) / HEIGHT - 0.5) > 0.5;
    untrack(() => {
      const watched = isEdit && selected !== null ? places.slice(selected, selected + 1) : places;
      if (!drag && (places.length === 0 || watched.some(isOutside))) held = null;
    });
  });

  const unit = $derived(displayUnit('altitude'));
  const gridShown = $derived(roundStep(unit.convert(36 / frame.pixelsPerMetre)));
  const grid = $derived(gridShown / unit.convert(1));
  const snap = (metres: number): number => Number((Math.round((10 * metres) / grid) * (grid / 10)).toFixed(4));
  const line = (north: number[], east: number[], keep = (_: number) => true): string =>
    north.flatMap((northM, k) => (keep(k) ? `${x(east[k]).toFixed(1)},${y(northM).toFixed(1)}` : [])).join(' ');
  /** More markers than this would hide the route, so a survey shows its ends and the waypoint in hand. */
  const MOST_MARKERS = 60;
  const isCrowded = $derived(waypoints.length > MOST_MARKERS);
  const marked = $derived(
    range(waypoints.length).filter((k) => !isCrowded || k === 0 || k === selected || k === waypoints.length - 1),
  );
  /** Waypoints above one another are drawn side by side. */
  const shiftOf = (index: number): number =>
    1.9 *
    MARKER *
    marked
      .flatMap((k) => (k < index ? waypoints[k] : []))
      .filter((other) => other.northM === waypoints[index].northM && other.eastM === waypoints[index].eastM).length;

  /** A press on the ground pans the plan once it has moved, and adds a waypoint if it never does. */
  let pan: { pointer: PointerEvent; from: PlanFrame; moved: boolean } | null = null;

  function panTo(event: PointerEvent): void {
    if (!pan || event.buttons === 0) return;
    const [right, down] = [event.clientX - pan.pointer.clientX, event.clientY - pan.pointer.clientY];
    if (!(pan.moved ||= Math.hypot(right, down) >= LEAST_DRAG)) return;
    const { centre, pixelsPerMetre } = pan.from;
    held = {
      pixelsPerMetre,
      centre: { northM: centre.northM + down / pixelsPerMetre, eastM: centre.eastM - right / pixelsPerMetre },
    };
  }

  function add(event: MouseEvent & { currentTarget: Element }): void {
    if (pan?.moved || waypoints.length >= MOST_WAYPOINTS) return;
    const box = event.currentTarget.getBoundingClientRect();
    const { centre, pixelsPerMetre } = (held = frame);
    const northM = snap(centre.northM - (event.clientY - box.top - HEIGHT / 2) / pixelsPerMetre);
    const eastM = snap(centre.eastM + (event.clientX - box.left - width / 2) / pixelsPerMetre);
    const after = Math.min(selected ?? Infinity, waypoints.length - 1);
    editMission((draft) => insertWaypoint(draft, after, northM, eastM));
    selected = after + 1;
  }

  function move(index: number, northM: number, eastM: number): void {
    const place = { northM: snap(northM), eastM: snap(eastM) };
    if (place.northM === waypoints[index].northM && place.eastM === waypoints[index].eastM) return;
    held = frame;
    editMission((draft) => Object.assign(draft.waypoints[index], place), `waypoint ${index}`);
  }

  function dragTo(index: number, event: PointerEvent): void {
    if (!drag) return;
    const [right, down] = [event.clientX - drag.pointer.clientX, event.clientY - drag.pointer.clientY];
    if (Math.hypot(right, down) < LEAST_DRAG) return;
    move(index, drag.from.northM - down / frame.pixelsPerMetre, drag.from.eastM + right / frame.pixelsPerMetre);
  }

  const ARROWS: Record<string, [north: number, east: number]> = {
    ArrowUp: [1, 0],
    ArrowDown: [-1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };

  function press(index: number, event: KeyboardEvent): void {
    const [north, east] = (ARROWS[event.key] ?? [0, 0]).map((sense) => sense * (event.shiftKey ? grid : grid / 10));
    if (event.key === 'Delete' || event.key === 'Backspace') editMission((draft) => draft.waypoints.splice(index, 1));
    else if (north || east) move(index, waypoints[index].northM + north, waypoints[index].eastM + east);
    else return;
    event.preventDefault();
  }

  function zoom(factor: number): void {
    held = { ...frame, pixelsPerMetre: clamp(frame.pixelsPerMetre * factor, 0.005, 500) };
  }
</script>

<div class="plan" bind:clientWidth={width} style:--ink={seriesColour(colour)}>
  <svg {width} height={HEIGHT} role="group" aria-label="Plan of the route, north up">
    <!-- The table beside the plan is the keyboard's way to add a waypoint. -->
    <rect
      class="ground"
      role="presentation"
      {width}
      height={HEIGHT}
      onclick={add}
      onpointermove={panTo}
      onpointerdown={(pointer) => {
        pointer.currentTarget.setPointerCapture(pointer.pointerId);
        pan = { pointer, from: frame, moved: false };
      }}
    />
    <g class="drawing">
      {#each gridLines(frame.centre.eastM, width / 2 / frame.pixelsPerMetre, grid) as east (east)}
        <line class:origin={east === 0} x1={x(east)} x2={x(east)} y2={HEIGHT} />
      {/each}
      {#each gridLines(frame.centre.northM, HEIGHT / 2 / frame.pixelsPerMetre, grid) as north (north)}
        <line class:origin={north === 0} y1={y(north)} y2={y(north)} x2={width} />
      {/each}
      <polyline
        class={isCrowded ? 'path' : 'legs'}
        points={waypoints.map(({ northM, eastM }) => `${x(eastM)},${y(northM)}`).join(' ')}
      />
      {#if path}
        {#if !isCrowded}<polyline class="path" points={line(path.northM, path.eastM)} />{/if}
        <polyline class="broken" points={line(path.northM, path.eastM, (k) => path.leg[k] === brokenLeg)} />
      {/if}
      {#if track}<polyline class="track" points={line(track.northM, track.eastM)} />{/if}
    </g>
    {#each marked as index (index)}
      {@const waypoint = waypoints[index]}
      <g
        class="waypoint"
        class:selected={index === selected}
        transform="translate({x(waypoint.eastM) + shiftOf(index)} {y(waypoint.northM)})"
        role="button"
        tabindex="0"
        aria-label="Waypoint {index + 1}, {format(waypoint.northM, 'altitude')} north and {format(
          waypoint.eastM,
          'altitude',
        )} east"
        onfocus={() => (selected = index)}
        onkeydown={(event) => press(index, event)}
        onpointerdown={(pointer) => {
          pointer.currentTarget.setPointerCapture(pointer.pointerId);
          drag = { pointer, from: waypoint };
        }}
        onpointermove={(event) => dragTo(index, event)}
        onlostpointercapture={() => (drag = null)}
      >
        <circle r={MARKER} /><text dy="0.35em" textLength={index < 99 ? undefined : 16} lengthAdjust="spacingAndGlyphs">
          {index + 1}
        </text>
      </g>
    {/each}
  </svg>
  <div class="legend small muted">
    ↑ North · grid {Number(gridShown.toPrecision(2))}
    {unit.symbol}{track ? ' · dotted: as flown' : ''}{brokenLeg ? ` · thick: leg ${brokenLeg}` : ''}
  </div>
  <div class="tools">
    <button type="button" class="icon" aria-label="Zoom the plan in" onclick={() => zoom(1.6)}><ZoomIn /></button>
    <button type="button" class="icon" aria-label="Zoom the plan out" onclick={() => zoom(1 / 1.6)}><ZoomOut /></button>
    <button type="button" class="icon" aria-label="Fit the plan to the route" onclick={() => (held = null)}>
      <Maximize />
    </button>
  </div>
</div>

<style>
  .plan {
    position: relative;
    align-self: start;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    user-select: none;
  }
  .plan > svg {
    display: block;
    touch-action: none;
  }
  .ground {
    fill: var(--sunken);
    cursor: crosshair;
  }
  .drawing {
    fill: none;
    stroke-linejoin: round;
    stroke-linecap: round;
    pointer-events: none;
  }
  line {
    stroke: var(--line);
  }
  line.origin {
    stroke: var(--line-strong);
  }
  .legs {
    stroke: var(--muted);
    stroke-opacity: 0.6;
  }
  .path {
    stroke: var(--ink);
    stroke-width: 2;
  }
  .broken {
    stroke: var(--bad);
    stroke-width: 5;
  }
  .track {
    stroke: var(--text);
    stroke-width: 2;
    stroke-dasharray: 0 5;
  }
  .waypoint {
    cursor: grab;
  }
  circle {
    fill: var(--surface);
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  text {
    fill: var(--text);
    font-size: 10.5px;
    font-weight: 600;
    text-anchor: middle;
  }
  .selected circle {
    fill: var(--accent);
    stroke: var(--accent);
  }
  .selected text {
    fill: var(--on-accent);
  }
  .legend {
    position: absolute;
    bottom: 4px;
    left: 6px;
    padding: 0 3px;
    background: var(--sunken);
    pointer-events: none;
  }
  .tools {
    position: absolute;
    top: 6px;
    right: 6px;
    display: flex;
    gap: 4px;
  }
</style>
