/** What a brief asks of a flight, and the full model's word on it. */
import { nullIfInvalid } from '../../common/index.ts';
import { profileFor, tryProfile, type MissionTrial, type Profile } from '../../flight/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { MISSION_AXES, type MissionScores } from './axes.ts';
import type { Brief } from './brief.ts';
import { cached } from '../caching.ts';
import { weightsOf } from './ranking.ts';

export interface FlightThresholds {
  /** It must finish the brief's flight. */
  fliesProfile: boolean;
  /** 0 where none is asked for. */
  rangeM: number;
  radiusM: number;
}

/** Each way, where a brief ranks by a flight and gives no distance [m]. */
const USUAL_DISTANCE = 1000;

const profiles = new WeakMap<Brief, Profile | null>();

function outAndBack(brief: Brief): Profile | null {
  const asked = Math.max(brief.minRadiusM ?? 0, (brief.minRangeM ?? 0) / 2);
  const axes = [...weightsOf(brief).map(([axis]) => axis), ...(brief.pareto ?? [])];
  if (asked === 0 && !axes.some((axis) => MISSION_AXES.includes(axis))) return null;
  return profileFor({ id: 'loiter', distanceM: asked || USUAL_DISTANCE, timeS: 0, speedMS: 12, heightM: 60 });
}

/** The brief's own; or, where it only asks for a range or a radius, a flight out and back in still air. */
export const profileOf = (brief: Brief): Profile | null =>
  cached(profiles, brief, () => brief.profile ?? outAndBack(brief));

/** A design that must keep control after a failure must also finish its flight after one. */
export const fliesWithRotorOut = ({ survive }: Pick<Brief, 'survive'>): boolean => survive?.verdict === 'full';

export function trialOf(brief: Brief, vehicle: Vehicle, isRotorOut = fliesWithRotorOut(brief)): MissionTrial | null {
  const profile = profileOf(brief);
  return profile && nullIfInvalid(() => tryProfile(vehicle, profile, isRotorOut));
}

export function missionScoresOf(brief: Brief, vehicle: Vehicle): MissionScores {
  const trial = trialOf(brief, vehicle);
  return trial ? { rangeM: trial.rangeM(), radiusM: trial.radiusM(), energyPerKgKmJ: trial.energyPerKgKmJ } : {};
}

export const needsFlight = ({ fliesProfile, rangeM, radiusM }: FlightThresholds): boolean =>
  fliesProfile || rangeM > 0 || radiusM > 0;

export function meetsMission(brief: Brief, limits: FlightThresholds, vehicle: Vehicle): boolean {
  if (!needsFlight(limits)) return true;
  // The sound vehicle is far quicker to try.
  if (limits.fliesProfile && fliesWithRotorOut(brief) && !trialOf(brief, vehicle, false)?.flies) return false;
  const trial = trialOf(brief, vehicle);
  if (!trial || (limits.fliesProfile && !trial.flies)) return false;
  if (limits.rangeM > 0 && (trial.rangeM() ?? 0) < limits.rangeM) return false;
  return limits.radiusM === 0 || (trial.radiusM() ?? 0) >= limits.radiusM;
}

/** With every cruise so many times as long. */
export function withCruisesScaled({ template: _, ...profile }: Profile, factor: number): Profile {
  const segments = profile.segments.map((it) =>
    it.kind === 'cruise' ? { ...it, distanceM: Math.floor(factor * it.distanceM) } : it,
  );
  return { ...profile, segments };
}
