import type { Scores } from './axes.ts';
import type { Brief } from './brief.ts';
import { distanceOf } from '../../flight/index.ts';
import { profileOf, trialOf, withCruisesScaled } from './mission.ts';
import { emptyTally, thresholdsOf, type Thresholds } from './requirements.ts';
import { unmetRequirement } from './scoring.ts';
import { analysesOf, type Candidate } from './screening/candidate.ts';
import type { CandidateSpace } from './screening/candidate-space.ts';

/** The requirements that can be given up, one at a time; `all` gives up every one but the thrust to weight. */
export const CONCESSIONS = [
  'hoverTime',
  'mission',
  'size',
  'mass',
  'thrust',
  'budget',
  'yaw',
  'failures',
  'all',
] as const;
export type Concession = (typeof CONCESSIONS)[number];

/** Below this a vehicle cannot be flown safely. */
const LEAST_THRUST_TO_WEIGHT = 1.2;

type Pursued = keyof Scores &
  keyof Thresholds &
  ('hoverTimeMin' | 'diameterM' | 'massKg' | 'thrustToWeight' | 'price' | 'rangeM');

const NO_FLIGHT = { fliesProfile: false, rangeM: 0, radiusM: 0 };

/** What is loosened, and which score is then made as good as it can be. */
const PURSUITS: Record<Concession, { loosened: Partial<Thresholds>; score: Pursued }> = {
  hoverTime: { loosened: { hoverTimeMin: 0 }, score: 'hoverTimeMin' },
  mission: { loosened: { ...NO_FLIGHT, rangeM: 1 }, score: 'rangeM' },
  size: { loosened: { diameterM: Infinity }, score: 'diameterM' },
  mass: { loosened: { massKg: Infinity }, score: 'massKg' },
  thrust: { loosened: { thrustToWeight: LEAST_THRUST_TO_WEIGHT }, score: 'thrustToWeight' },
  budget: { loosened: { price: Infinity }, score: 'price' },
  yaw: { loosened: { survivingAxes: 3 }, score: 'massKg' },
  failures: { loosened: { survivingAxes: null }, score: 'massKg' },
  all: {
    loosened: {
      ...NO_FLIGHT,
      hoverTimeMin: 0,
      diameterM: Infinity,
      massKg: Infinity,
      price: Infinity,
      survivingAxes: null,
    },
    score: 'hoverTimeMin',
  },
};

/** Of the brief's flight [m]. */
const cruisingOf = (brief: Brief): number =>
  distanceOf(profileOf(brief)?.segments.filter(({ kind }) => kind === 'cruise') ?? []);

/** Those that would change this brief. */
export function concessionsOf(brief: Brief): Concession[] {
  const limits = thresholdsOf(brief);
  return CONCESSIONS.filter((concession) => {
    if (concession === 'mission') return cruisingOf(brief) > 0;
    if (concession === 'yaw') return limits.survivingAxes === 4;
    return Object.entries(PURSUITS[concession].loosened).some(
      ([key, value]) => limits[key as keyof Thresholds] !== value,
    );
  });
}

/**
 * The candidate that comes nearest to a requirement while it meets all the others. Each one found becomes the
 * threshold for the rest, so the bounds soon remove nearly everything.
 */
export function nearestWithout(
  brief: Brief,
  space: CandidateSpace,
  concession: Concession,
  motors: readonly number[],
): Candidate | null {
  const { loosened, score } = PURSUITS[concession];
  const limits = { ...thresholdsOf(brief), ...loosened };
  let best: Candidate | null = null;
  space.run(motors, limits, emptyTally(), (candidate) => {
    const analyses = analysesOf(brief, candidate);
    if (unmetRequirement(brief, limits, analyses)) return;
    best = candidate;
    limits[score] = (score === 'rangeM' ? trialOf(brief, analyses.vehicle)?.rangeM() : candidate.scores[score]) ?? 0;
  });
  return best;
}

/** To three digits, on the side that lets `value` itself pass. */
export function roundedOutwards(value: number, round: (value: number) => number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((round(value / unit) * unit).toPrecision(3));
}

/** A range is found to a ten-thousandth, from another start on another profile. */
const WITHIN_REACH = 0.998;

function shortened(brief: Brief, { rangeM, radiusM }: Scores): Partial<Brief> {
  const reached = (asked: number | undefined, value?: number | null): number | undefined =>
    asked && value ? Math.min(asked, roundedOutwards(WITHIN_REACH * value, Math.floor)) : undefined;
  const { profile } = brief;
  const missing = profile ? distanceOf(profile.segments) - WITHIN_REACH * (rangeM ?? 0) : 0;
  return {
    minRangeM: reached(brief.minRangeM, rangeM),
    minRadiusM: reached(brief.minRadiusM, radiusM),
    ...(profile &&
      missing > 0 && { profile: withCruisesScaled(profile, Math.max(0, 1 - missing / cruisingOf(brief))) }),
  };
}

function withoutFlight(brief: Brief): Partial<Brief> {
  if (!profileOf(brief)) return {};
  return { profile: undefined, minRangeM: undefined, minRadiusM: undefined, rankBy: 'hoverTime', pareto: undefined };
}

/** The brief, loosened just enough for the nearest miss with these scores to meet it. */
export function conceded(brief: Brief, concession: Concession, scores: Scores): Brief {
  const atLeast = (limit: number, value: number): number =>
    value >= limit ? limit : roundedOutwards(value * (1 - 1e-9), Math.floor);
  const atMost = (limit: number | undefined, value: number): number | undefined =>
    limit === undefined || value <= limit ? limit : roundedOutwards(value * (1 + 1e-9), Math.ceil);
  const { survivingAxes } = PURSUITS[concession].loosened;
  return {
    ...brief,
    minHoverTimeMin: atLeast(brief.minHoverTimeMin, scores.hoverTimeMin),
    minThrustToWeight: atLeast(brief.minThrustToWeight, scores.thrustToWeight),
    maxDiameterM: atMost(brief.maxDiameterM, scores.diameterM),
    maxMassKg: atMost(brief.maxMassKg, scores.massKg),
    budget: atMost(brief.budget, scores.price ?? 0),
    ...(concession === 'mission' && shortened(brief, scores)),
    ...(concession === 'all' && withoutFlight(brief)),
    ...(survivingAxes === null && { survive: undefined }),
    ...(survivingAxes === 3 && brief.survive && { survive: { ...brief.survive, verdict: 'no-yaw' } }),
  };
}
