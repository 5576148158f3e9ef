import type { Vec3 } from '../../math/index.ts';
import { piecesOf, type Path } from './path.ts';
import type { Waypoint } from './settings.ts';
import { fitSpline, type Condition } from './spline-fit.ts';
import { clampedBasis } from './spline.ts';

export const positionOf = ({ northM, eastM, upM }: Waypoint): Vec3 => [northM, eastM, upM];

/** The legs from one stop to the next, which share one spline: `first` up to but not including `last`. */
export interface Section {
  first: number;
  last: number;
}

export function sectionsOf(waypoints: readonly Waypoint[]): Section[] {
  const stops = waypoints.flatMap(({ holdS }, index) =>
    holdS !== undefined || index === 0 || index === waypoints.length - 1 ? index : [],
  );
  return stops.slice(1).map((last, index) => ({ first: stops[index], last }));
}

const DEGREE = 5;
const REST: Vec3 = [0, 0, 0];
/** Knots stand this many smoothing times from each waypoint. Widening them gradually keeps a long leg from rippling. */
const KNOT_OFFSETS = [1, 2.2, 4, 7, 12, 22, 45, 100, 250, 600];

/**
 * The path of one section, from time 0, with legs of these durations [s]. It has the least ∫ |v|² + 2τ²|a|² + τ⁴|a'|² dt,
 * τ being `smoothing`: legs are straight and steady, and a change of velocity Δv peaks at an acceleration of Δv / 4τ.
 */
export function fitSection(
  waypoints: readonly Waypoint[],
  { first, last }: Section,
  durations: number[],
  smoothing: number,
): Path {
  const times = [0];
  const breaks = [0];
  for (let leg = first; leg < last; leg++) {
    const [start, duration] = [times[leg - first], durations[leg]];
    const offsets = KNOT_OFFSETS.map((offset) => offset * smoothing).filter((offset) => offset < 0.4 * duration);
    const inner = [...offsets, duration / 2, ...offsets.toReversed().map((offset) => duration - offset)];
    breaks.push(...inner.map((offset) => start + offset), start + duration);
    times.push(start + duration);
  }
  const conditions: Condition[] = [
    ...times.map((time, index) => ({ time, order: 0, value: positionOf(waypoints[first + index]) })),
    ...[0, times[last - first]].flatMap((time) => [1, 2].map((order) => ({ time, order, value: REST }))),
  ];
  const spline = fitSpline(clampedBasis(DEGREE, breaks), conditions, [0, 1, 2 * smoothing ** 2, smoothing ** 4]);
  return piecesOf(spline, (time) => first + times.findLastIndex((start) => start <= time));
}

/** Joins the sections' paths end to end, with each waypoint's hold between them. */
export function joinSections(waypoints: readonly Waypoint[], paths: Path[]): Path {
  const whole: Path = [];
  const now = (): number => whole.at(-1)?.end ?? 0;
  const hold = (index: number): void => {
    const { holdS = 0 } = waypoints[index];
    const derivatives = [positionOf(waypoints[index])];
    if (holdS > 0) whole.push({ start: now(), end: now() + holdS, leg: Math.max(0, index - 1), derivatives });
  };
  hold(0);
  sectionsOf(waypoints).forEach(({ last }, index) => {
    const offset = now();
    for (const piece of paths[index]) whole.push({ ...piece, start: piece.start + offset, end: piece.end + offset });
    hold(last);
  });
  return whole;
}
