<!-- @component One rotor of the top view, about its own hub, in pixels. -->
<script lang="ts">
  import { spinArrow } from '../../src/present/design/plan-drawing.ts';
  import type { Rotor } from '../../src/core/vehicle/index.ts';
  import type { RotorMark } from './top-view.ts';

  interface Props {
    rotor: Rotor;
    number: number;
    radius: number;
    /** Bearing away from the body [rad]. */
    outward: number;
    /** Its place in a coaxial pair, whose discs are drawn as an upper and a lower half. */
    level: 'upper' | 'lower' | null;
    mark?: RotorMark;
    selected: boolean;
    compact: boolean;
  }
  const { rotor, number, radius, outward, level, mark, selected, compact }: Props = $props();

  const [forward, right, down] = $derived(rotor.axis_B);
  const lean = $derived(Math.hypot(forward, right));
  const leanDeg = $derived((Math.atan2(right, forward) * 180) / Math.PI);
  const badge = $derived(Math.max(6.5, Math.min(10, radius / 3.2)));
  const badgeY = $derived(level ? (level === 'upper' ? -1 : 1) * (badge + 1.5) : 0);
  const side = $derived(level === 'upper' ? 1 : 0);
  const textY = $derived(level === 'upper' ? badgeY - badge - 4 : badgeY + badge + 12);
  // A leaning disc is an ellipse from above.
  const squash = $derived(`rotate(${leanDeg}) scale(1 ${Math.max(0.08, Math.abs(down))}) rotate(${-leanDeg})`);
</script>

<g data-tone={mark?.tone} class:failed={mark?.failed} class:selected class:lower={level === 'lower'}>
  <g transform={squash}>
    {#if level}
      <path class="disc" d="M{-radius} 0A{radius} {radius} 0 0 {side} {radius} 0" />
    {:else}
      <circle class="disc" r={radius} />
    {/if}
    {#if !mark?.failed && radius > 9}
      {@const bearing = level ? (level === 'upper' ? 0 : Math.PI) : mark?.text ? 0 : outward}
      <path
        class="spin"
        d={spinArrow(radius * (level && mark?.text ? 0.86 : 0.74), bearing, (rotor.spin === 'cw') === down <= 0)}
      />
    {/if}
  </g>
  {#if !compact}
    {#if lean > 0.01}
      <path class="lean" transform="rotate({leanDeg})" d="M0 0V{-badge - 8 - lean * radius}m-3 5l3-5l3 5" />
    {/if}
    {#if rotor.servo}<rect
        class="servo"
        x={-badge - 3}
        y={badgeY - badge - 3}
        width={2 * badge + 6}
        height={2 * badge + 6}
        rx="3"
      />{/if}
    {#if mark?.failed}
      {@const reach = level ? badge * 1.5 : radius * 0.5}
      <path
        class="cross"
        d="M{-reach} {badgeY - reach}l{2 * reach} {2 * reach}m0 {-2 * reach}l{-2 * reach} {2 * reach}"
      />
    {/if}
    <circle class="badge-disc" cy={badgeY} r={badge} />
    <text class="rotor-number" y={badgeY} dy="0.36em" font-size={badge * 1.15}>{number}</text>
    {#if mark?.text}
      <!-- Words wider than the disc take a line each, except on a coaxial pair, which has no room for that. -->
      {#each !level && 3.2 * mark.text.length > radius ? mark.text.split(/ (?=\D{3})/) : [mark.text] as line, row (row)}
        <text class="mark" y={textY + 11 * row}>{line}</text>
      {/each}
    {/if}
  {/if}
</g>

<style>
  g[data-tone] {
    --ink: var(--tone);
  }
  .disc {
    fill: color-mix(in srgb, var(--ink) 12%, transparent);
    stroke: var(--ink);
    stroke-width: 1.25;
    vector-effect: non-scaling-stroke;
  }
  .lower .disc {
    fill: color-mix(in srgb, var(--ink) 5%, transparent);
    stroke-dasharray: 5 3;
  }
  .selected .disc {
    fill: color-mix(in srgb, var(--ink) 24%, transparent);
    stroke-width: 2.5;
  }
  .failed .disc {
    fill: transparent;
    stroke: var(--muted);
    stroke-dasharray: 2 4;
  }
  .spin,
  .lean,
  .cross,
  .servo {
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .lean,
  .servo {
    stroke: var(--text);
    stroke-width: 1.1;
  }
  .cross {
    stroke: var(--bad);
    stroke-width: 2.5;
  }
  .badge-disc {
    fill: var(--surface);
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  text {
    fill: var(--text);
    font-weight: 600;
    text-anchor: middle;
  }
  .mark {
    paint-order: stroke;
    stroke: var(--surface);
    stroke-opacity: 0.7;
    stroke-width: 3;
    font-size: 11px;
    font-weight: 520;
  }
</style>
