<!--
@component Motors from above, nose up, with their numbers and spins. It is drawn with attributes alone, so that it can
be saved as it stands.
-->
<script lang="ts" module>
  import type { Layer, Spin } from '../../../../src/core/firmware/index.ts';

  export interface DiagramMotor {
    /** Forward and to the right, of any size. */
    at: readonly [number, number];
    label: string;
    /** Under the label. */
    caption: string;
    spin: Spin;
    layer?: Layer;
  }
  export interface DiagramLine {
    /** Indices of motors. */
    between: readonly [number, number];
    text: string;
    colour: string;
  }
</script>

<script lang="ts">
  import { spinArrow } from '../../../../src/present/design/plan-drawing.ts';

  interface Props {
    description: string;
    motors: readonly DiagramMotor[];
    /** Drawn in place of the arms. */
    lines?: readonly DiagramLine[];
    balance?: readonly [number, number] | null;
  }
  const { description, motors, lines = [], balance = null }: Props = $props();
  const [WIDTH, HEIGHT, NOSE, GREATEST_RADIUS] = [380, 350, 34, 38];
  const PAPER = 'var(--surface, white)';

  const stacked = $derived(motors.some(({ layer }) => layer));
  const project = $derived.by(() => {
    const [xs, ys] = [0, 1].map((axis) => motors.map(({ at }) => at[axis]));
    const [back, front, left, right] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const margin = 2 * GREATEST_RADIUS + 8;
    const scale = Math.min(
      (WIDTH - margin) / (right - left),
      (HEIGHT - NOSE - (stacked ? 1.5 : 1) * margin) / (front - back),
    );
    return ([x, y]: readonly [number, number]): [number, number] => [
      WIDTH / 2 + (y - (left + right) / 2) * scale,
      (HEIGHT + NOSE) / 2 - (x - (back + front) / 2) * scale,
    ];
  });
  const hubs = $derived(motors.map(({ at }) => project(at)));
  const middle = $derived([0, 1].map((axis) => hubs.reduce((sum, hub) => sum + hub[axis], 0) / hubs.length));
  // The two of a coaxial pair are drawn one above the other, so that both can be read.
  const radius = $derived.by(() => {
    const room = hubs.flatMap((a, first) =>
      hubs.slice(0, first).flatMap((b, second) => {
        const [across, along] = [Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])];
        const layers = [motors[first].layer, motors[second].layer];
        if (layers.every(Boolean) && Math.hypot(across, along) < 20) return [];
        return layers.some(Boolean) ? Math.max(across / 2.1, along / 4.1) : Math.hypot(across, along) / 2.1;
      }),
    );
    return Math.max(16, Math.min(stacked ? 28 : GREATEST_RADIUS, ...room));
  });
</script>

<svg
  xmlns="http://www.w3.org/2000/svg"
  viewBox="0 0 {WIDTH} {HEIGHT}"
  role="img"
  aria-label={description}
  fill="none"
  stroke-linecap="round"
  stroke-linejoin="round"
  text-anchor="middle"
>
  <path d="M{WIDTH / 2 - 18} 22l6-14l6 14z" fill="currentColor" />
  <text x={WIDTH / 2 + 15} y="20" font-size="12" fill="currentColor">Nose</text>
  {#each lines.length > 0 ? [] : hubs as [x, y], index (index)}
    <path d="M{middle.join(' ')}L{x} {y}" stroke="var(--line-strong, silver)" stroke-width="4" />
  {/each}
  {#each lines as { between: [from, to], colour }, index (index)}
    <path d="M{hubs[from].join(' ')}L{hubs[to].join(' ')}" stroke={colour} stroke-width="1.5" />
  {/each}
  {#each lines as { between: [from, to], text, colour }, index (index)}
    <!-- Diagonals cross at their middles, so their figures stand off it. -->
    {@const share = [1, motors.length - 1].includes(Math.abs(from - to)) ? 0.5 : 0.32}
    {@const [x, y] = [0, 1].map((axis) => hubs[from][axis] + share * (hubs[to][axis] - hubs[from][axis]))}
    <text {x} {y} dy="0.36em" font-size="12" fill={colour} stroke={PAPER} stroke-width="7" paint-order="stroke">
      {text}
    </text>
  {/each}
  {#each motors as { label, caption, spin, layer }, index (index)}
    {@const [x, y] = hubs[index]}
    {@const ink = spin === 'cw' ? 'var(--series-1, black)' : 'var(--series-0, black)'}
    <g transform="translate({x} {y + (layer ? (layer === 'top' ? -radius : radius) : 0)})">
      <circle r={radius} fill={PAPER} stroke={ink} stroke-dasharray={layer === 'bottom' ? '4 3' : undefined} />
      <path d={spinArrow(0.76 * radius, 0, spin === 'cw')} stroke={ink} stroke-width="2" />
      <text y={0.14 * radius} font-size={0.56 * radius} font-weight="650" fill="currentColor">{label}</text>
      <text y={0.56 * radius} font-size={Math.max(8, 0.29 * radius)} fill="currentColor">{caption}</text>
    </g>
  {/each}
  {#if balance}
    <g transform="translate({project(balance).join(' ')})">
      <circle r="6" fill={PAPER} stroke="currentColor" />
      <path d="M0-6A6 6 0 0 1 6 0H-6A6 6 0 0 0 0 6z" fill="currentColor" />
    </g>
  {/if}
</svg>

<style>
  svg {
    width: 100%;
    max-width: 400px;
    margin: 0 auto;
  }
</style>
