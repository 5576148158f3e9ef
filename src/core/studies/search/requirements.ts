import type { Brief } from './brief.ts';
import { profileOf, type FlightThresholds } from './mission.ts';

/** Why a candidate can be out. One that fails several is counted under the first that the search found it to fail. */
export const REMOVAL_REASONS = [
  'pairing',
  'voltage',
  'limits',
  'size',
  'mass',
  'packs',
  'budget',
  'thrust',
  'failures',
  'hoverTime',
  'mission',
] as const;
export type RemovalReason = (typeof REMOVAL_REASONS)[number];

export interface Tally {
  considered: number;
  /** With a flight to finish, this is a bound: only those that could be listed are flown in full. */
  feasible: number;
  removed: Record<RemovalReason, number>;
}

export const emptyTally = (): Tally => ({
  considered: 0,
  feasible: 0,
  removed: Object.fromEntries(REMOVAL_REASONS.map((reason) => [reason, 0])) as Tally['removed'],
});

export function addTally(total: Tally, part: Tally): void {
  total.considered += part.considered;
  total.feasible += part.feasible;
  for (const reason of REMOVAL_REASONS) total.removed[reason] += part.removed[reason];
}

/** The factor by which rounding may put a candidate that lies on a threshold past it. */
export const ROUNDING = 1 + 1e-9;

/** A brief's thresholds. The search for the nearest miss loosens one, and tightens it as it goes. */
export interface Thresholds extends FlightThresholds {
  hoverTimeMin: number;
  diameterM: number;
  massKg: number;
  thrustToWeight: number;
  price: number;
  payloadKg: number;
  /** The axes that must stay controllable after a failure; null where none need be survived. */
  survivingAxes: 3 | 4 | null;
  /** The failures must be survived at this multiple of the weight. */
  survivalMargin: number;
}

export const thresholdsOf = (brief: Brief): Thresholds => ({
  hoverTimeMin: brief.minHoverTimeMin,
  diameterM: brief.maxDiameterM ?? Infinity,
  massKg: brief.maxMassKg ?? Infinity,
  thrustToWeight: brief.minThrustToWeight,
  price: brief.budget ?? Infinity,
  payloadKg: brief.payloadKg,
  survivingAxes: brief.survive ? (brief.survive.verdict === 'full' ? 4 : 3) : null,
  survivalMargin: 1 + (brief.survive?.thrustMargin ?? 0),
  fliesProfile: profileOf(brief) !== null,
  rangeM: brief.minRangeM ?? 0,
  radiusM: brief.minRadiusM ?? 0,
});
