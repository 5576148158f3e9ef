<!-- @component Two axes of a demand, over the attainable set and the allocator's part of it. Values are in base units. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import type { Region } from '../../../../src/core/allocation/index.ts';
  import { clamp, type Point2 } from '../../../../src/core/math/index.ts';
  import { seriesColour } from '../../../shared/colours.ts';
  import { displayUnit, type Quantity } from '../../../shared/format.ts';

  interface PadAxis {
    title: string;
    quantity: Quantity;
    /** It runs this far to either side of zero. */
    reach: number;
  }
  interface Props {
    x: PadAxis;
    y: PadAxis;
    region: Region | undefined;
    colour: number;
    asked: Point2;
    made: Point2;
    /** Gets shares of each reach, from -1 to 1. */
    onmove(x: number, y: number): void;
  }
  const { x, y, region, colour, asked, made, onmove }: Props = $props();

  const [LEFT, BOTTOM, EDGE] = [50, 36, 8];
  const GREATEST_SIDE = 330;
  let width = $state(GREATEST_SIDE);
  const side = $derived(clamp(width - LEFT - EDGE, 100, GREATEST_SIDE));
  const place = ([across, up]: Point2): Point2 => [
    (side * (1 + across / x.reach)) / 2,
    (side * (1 - up / y.reach)) / 2,
  ];
  const [askedX, askedY] = $derived(place(asked));
  const [madeX, madeY] = $derived(place(made));

  /** Round values in the user's units, each with its share of the way along the axis. */
  function scaleOf({ title, quantity, reach }: PadAxis): { label: string; ticks: { text: string; at: number }[] } {
    const { symbol, convert } = displayUnit(quantity, reach);
    const scale = scaleLinear([convert(-reach), convert(reach)], [0, 1]);
    return {
      label: `${title} (${symbol})`,
      ticks: scale.ticks(5).map((value) => ({ text: String(value), at: scale(value) })),
    };
  }
  const [xScale, yScale] = $derived([x, y].map(scaleOf));

  function drag(event: PointerEvent & { currentTarget: Element }): void {
    const pad = event.currentTarget;
    if (event.type === 'pointerdown' && event.button === 0) pad.setPointerCapture(event.pointerId);
    if (!pad.hasPointerCapture(event.pointerId)) return;
    const box = pad.getBoundingClientRect();
    const share = (pixels: number): number => clamp((2 * pixels) / side - 1, -1, 1);
    onmove(share(event.clientX - box.left - LEFT), -share(event.clientY - box.top - EDGE));
  }
</script>

<figure bind:clientWidth={width} style:--ink={seriesColour(colour)}>
  <svg
    role="img"
    aria-label="{y.title} against {x.title.toLowerCase()}: the attainable set, the allocator's region and the demand"
    width={LEFT + side + EDGE}
    height={EDGE + side + BOTTOM}
    onpointerdown={drag}
    onpointermove={drag}
  >
    <g transform="translate({LEFT} {EDGE})">
      <rect class="frame" width={side} height={side} />
      {#each xScale.ticks as { text, at } (text)}
        <path class="grid" class:zero={text === '0'} d="M{side * at} 0V{side}" />
        <text x={side * at} y={side + 14} text-anchor="middle">{text}</text>
      {/each}
      {#each yScale.ticks as { text, at } (text)}
        <path class="grid" class:zero={text === '0'} d="M0 {side * (1 - at)}H{side}" />
        <text x="-6" y={side * (1 - at) + 4} text-anchor="end">{text}</text>
      {/each}
      <text x={side / 2} y={side + 31} text-anchor="middle">{xScale.label}</text>
      <text transform="translate({12 - LEFT} {side / 2}) rotate(-90)" text-anchor="middle">{yScale.label}</text>
      {#if region}
        <polygon class="attainable" points={region.attainable.map(place).join(' ')} />
        <polygon class="delivered" points={region.delivered.map(place).join(' ')} />
        {#if region.delivered.length === 0}
          <text x={side / 2} y="18" text-anchor="middle">
            {region.attainable.length === 0
              ? 'No area of this plane is attainable'
              : 'Nothing here is delivered as asked'}
          </text>
        {/if}
      {/if}
      <path class="unmet" d="M{madeX} {madeY}L{askedX} {askedY}" />
      <circle class="asked" cx={askedX} cy={askedY} r="8" />
      <circle class="made" cx={madeX} cy={madeY} r="3.5" />
    </g>
  </svg>
  <figcaption class="small muted">
    <span><svg aria-hidden="true"><rect class="attainable" x="1" y="2" width="12" height="10" /></svg>Attainable</span>
    <span><svg aria-hidden="true"><rect class="delivered" x="1" y="2" width="12" height="10" /></svg>Delivered</span>
    <span><svg aria-hidden="true"><circle class="asked" cx="7" cy="7" r="5" /></svg>Asked</span>
    <span><svg aria-hidden="true"><circle class="made" cx="7" cy="7" r="3.5" /></svg>Made</span>
  </figcaption>
</figure>

<style>
  figure > svg {
    display: block;
    margin: auto;
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  text {
    fill: var(--muted);
    font-size: 11.5px;
  }
  .frame {
    fill: none;
    stroke: var(--line-strong);
  }
  .grid {
    stroke: var(--line);
  }
  .zero {
    stroke: var(--line-strong);
  }
  .attainable {
    fill: var(--muted);
    fill-opacity: 0.1;
    stroke: var(--muted);
    stroke-dasharray: 4 3;
    stroke-width: 1.25;
  }
  .delivered {
    fill: var(--ink);
    fill-opacity: 0.2;
    stroke: var(--ink);
    stroke-linejoin: round;
    stroke-width: 1.75;
  }
  .unmet {
    stroke: var(--bad);
    stroke-width: 2;
  }
  .asked {
    fill: var(--surface);
    fill-opacity: 0.6;
    stroke: var(--text);
    stroke-width: 1.75;
    cursor: grab;
  }
  .made {
    fill: var(--text);
    pointer-events: none;
  }
  figcaption {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 2px 12px;
    margin-top: 4px;
  }
  figcaption svg {
    width: 14px;
    height: 14px;
    margin-right: 4px;
    vertical-align: -3px;
  }
</style>
