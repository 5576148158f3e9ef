import { AXES, AXIS_IDS, MISSION_AXES, type AxisId, type Scores } from './axes.ts';
import type { Brief } from './brief.ts';

/** Drops the digits that hold only rounding, so that scores which are equal in theory tie. */
export const rounded = Math.fround;

/** Negative when `a` ranks first: higher is better, and earlier entries count for more. */
export function compareKeys(a: readonly number[], b: readonly number[]): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] > b[k] ? -1 : 1;
  return 0;
}

export function weightsOf({ rankBy }: Pick<Brief, 'rankBy'>): [AxisId, number][] {
  if (typeof rankBy === 'string') return [[rankBy, 1]];
  return AXIS_IDS.map((id): [AxisId, number] => [id, rankBy[id] ?? 0]).filter(([, weight]) => weight > 0);
}

export const usesPrices = (brief: Brief): boolean =>
  brief.budget !== undefined || weightsOf(brief).some(([id]) => id === 'price') || !!brief.pareto?.includes('price');

export const ranksByControl = (brief: Brief): boolean =>
  weightsOf(brief).some(([id]) => id === 'doc' || id === 'worstAcai' || id === 'efficiency');

export const asksForFlight = ({ profile, minRangeM, minRadiusM }: Brief): boolean =>
  !!(profile ?? minRangeM ?? minRadiusM);

/** A flight is slow to judge, so beside one only the ranking's scores, hover time and mass are kept by default. */
export function paretoAxes(brief: Brief): AxisId[] {
  const ranked = weightsOf(brief).map(([id]) => id);
  const hasFlight = asksForFlight(brief) || ranked.some((id) => MISSION_AXES.includes(id));
  const applies = (id: AxisId): boolean => {
    if (id === 'price') return usesPrices(brief);
    return hasFlight ? [...ranked, 'hoverTime', 'mass'].includes(id) : !MISSION_AXES.includes(id);
  };
  return AXIS_IDS.filter((id) => brief.pareto?.includes(id) ?? applies(id));
}

/** Whether the ranking or some Pareto front needs this score. */
export const usesAxis = (brief: Brief, axis: AxisId): boolean =>
  paretoAxes(brief).includes(axis) || weightsOf(brief).some(([id]) => id === axis);

/** In a mix, a score of 0 counts as this, so that the other scores still tell such candidates apart. */
const LEAST_IN_A_MIX = 1e-6;

/**
 * The ranking score, higher being better; it never falls when any score improves. A mix is the weighted geometric
 * mean, so a weight says what 1 % of that score is worth, and no candidate's place depends on which others there are.
 */
export function meritOf(brief: Pick<Brief, 'rankBy'>): (scores: Scores) => number {
  const terms = weightsOf(brief).map(([id, weight]) => ({ axis: AXES[id], weight }));
  if (terms.length === 1) return (scores) => terms[0].axis.sense * terms[0].axis.of(scores);
  const total = terms.reduce((sum, { weight }) => sum + weight, 0);
  return (scores) => {
    let log = 0;
    for (const { axis, weight } of terms)
      log += axis.sense * weight * Math.log(Math.max(axis.of(scores), LEAST_IN_A_MIX));
    return Math.exp(log / total);
  };
}
