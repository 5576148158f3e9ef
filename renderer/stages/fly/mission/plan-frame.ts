export interface Place {
  northM: number;
  eastM: number;
}

/** How the plan maps metres to pixels, with north up. */
export interface PlanFrame {
  centre: Place;
  pixelsPerMetre: number;
}

/** An empty plan shows this much [m], and no plan shows less than this. */
const [EMPTY_SPAN, LEAST_SPAN] = [80, 4];
/** The share of the plan that the route fills, which leaves room to draw round it. */
const FILL = 0.62;

export function frameAround(places: readonly Place[], width: number, height: number): PlanFrame {
  const [north, east] = (['northM', 'eastM'] as const).map((key) => {
    const values = places.length > 0 ? places.map((place) => place[key]) : [0];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const floor = Math.max(north.span, east.span) > 0 ? LEAST_SPAN : EMPTY_SPAN * FILL;
  return {
    centre: { northM: north.middle, eastM: east.middle },
    pixelsPerMetre: FILL * Math.min(height / Math.max(north.span, floor), width / Math.max(east.span, floor)),
  };
}

/** The least of 1, 2, 5, 10, ... that is at least `size`. */
export function roundStep(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * ([1, 2, 5].find((factor) => decade * factor >= size) ?? 10);
}

/** The multiples of `step` within `reach` of `middle`. */
export function gridLines(middle: number, reach: number, step: number): number[] {
  const first = Math.ceil((middle - reach) / step);
  return Array.from({ length: Math.floor((middle + reach) / step) - first + 1 }, (_, index) => (first + index) * step);
}
