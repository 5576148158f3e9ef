import type { Verdict } from '../../authority/index.ts';
import { degrees } from '../../math/index.ts';
import { loadCurrent, openCircuitVoltage } from '../../propulsion/index.ts';
import { payloadMass, type Vehicle } from '../../vehicle/index.ts';
import { unlikeFailures, type Carrier } from '../courses/carrier.ts';
import type { Course } from '../courses/course.ts';
import { throttleAt } from '../courses/discharge.ts';
import { flyCourse, type CourseLimit, type FlownCourse } from '../courses/fly-course.ts';
import type { Feasibility } from '../routes/feasibility.ts';
import { courseOfProfile } from './profile-course.ts';
import { releasedBy, type Profile, type SegmentKind } from './settings.ts';

/** `segment` counts from 1. */
export interface SegmentName {
  segment: number;
  kind: SegmentKind;
}

export interface ProfileCase {
  /** From 1; null on the sound vehicle. */
  rotorOut: number | null;
  /** The worst moment for that rotor to stop. */
  failsAtS: number | null;
  control: Verdict;
  verdict: Feasibility;
  /** The first limit that is broken. */
  broken: (CourseLimit & SegmentName) | null;
  /** Why a case that breaks no limit is only marginal. */
  reservation:
    | { cause: 'spins' }
    | ({ cause: 'throttle'; throttle: number } & SegmentName)
    | ({ cause: 'current'; currentA: number; ratedA: number } & SegmentName)
    | null;
  /** From a full battery; past a broken limit, what it would take. Null with ideal propulsors, and without a trim. */
  energyJ: number | null;
  chargeLeft: number | null;
  /** The state of charge to land with. */
  reserve: number;
  peakThrottle: number | null;
  tiltMarginDeg: number | null;
}

/** Above this, too little is left against gusts. */
const AMPLE_THROTTLE = 0.9;

/** Of the hardest-worked rotor, at the end of each stretch. */
export function throttlesAlong(
  { powertrain: { battery, drives } }: Vehicle,
  { efforts, charges, reserve }: FlownCourse,
): number[] {
  return efforts.map(
    ({ load, throttle }, index) =>
      drives[0].maxThrottle *
      (battery && load && charges ? throttleAt(battery, load, Math.max(reserve, charges[index + 1])) : throttle),
  );
}

export function judgeProfile(
  carrier: Carrier,
  profile: Profile,
  course: Course = courseOfProfile(profile),
  flown: FlownCourse = flyCourse(carrier, course),
): ProfileCase {
  const { stretches } = course;
  const { control, efforts, charges, energiesJ, reserve } = flown;
  const { battery, drives } = carrier.vehicle.powertrain;
  const nameOf = (stretch: number): SegmentName => {
    const { part } = stretches[stretch];
    return { segment: part + 1, kind: profile.segments[part].kind };
  };
  const throttles = throttlesAlong(carrier.vehicle, flown);
  const throttle = Math.max(...throttles);
  const firstReservation = (): ProfileCase['reservation'] => {
    if (control === 'no-yaw') return { cause: 'spins' };
    if (throttle > AMPLE_THROTTLE * drives[0].maxThrottle)
      return { cause: 'throttle', throttle, ...nameOf(throttles.indexOf(throttle)) };
    const ratedA = battery?.maxCurrent;
    if (!battery || !charges || !ratedA) return null;
    const currents = efforts.map(({ load }, k) =>
      load ? loadCurrent(battery, load, openCircuitVoltage(battery, charges[k + 1])) : 0,
    );
    const currentA = Math.max(...currents);
    return currentA > ratedA ? { cause: 'current', currentA, ratedA, ...nameOf(currents.indexOf(currentA)) } : null;
  };
  const named = ({ stretch, ...limit }: NonNullable<FlownCourse['broken']>) => ({ ...limit, ...nameOf(stretch) });
  const broken = flown.broken && named(flown.broken);
  const reservation = broken ? null : firstReservation();
  const isWhole = efforts.length === stretches.length;
  const isSound = carrier.rotorOut === null;
  return {
    rotorOut: isSound ? null : carrier.rotorOut + 1,
    failsAtS: isSound ? null : stretches.slice(0, flown.failsAt).reduce((total, { timeS }) => total + timeS, 0),
    control,
    verdict: broken ? 'infeasible' : reservation ? 'marginal' : 'feasible',
    broken,
    reservation,
    energyJ: isWhole && energiesJ ? energiesJ[efforts.length] : null,
    chargeLeft: isWhole && charges ? Math.max(0, charges[efforts.length]) : null,
    reserve,
    peakThrottle: isWhole ? throttle : null,
    tiltMarginDeg: isWhole ? degrees(Math.min(...efforts.map((it) => it.allowedTiltRad - it.tiltRad))) : null,
  };
}

const VERDICT_ORDER: Feasibility[] = ['infeasible', 'marginal', 'feasible'];
const CONTROL_ORDER: Verdict[] = ['lost', 'no-yaw', 'full'];

/** By verdict, then by control, then by energy. */
export function worstCase<Case extends Pick<ProfileCase, 'verdict' | 'control' | 'energyJ'>>(
  cases: readonly Case[],
): Case {
  return cases.toSorted(
    (a, b) =>
      VERDICT_ORDER.indexOf(a.verdict) - VERDICT_ORDER.indexOf(b.verdict) ||
      CONTROL_ORDER.indexOf(a.control) - CONTROL_ORDER.indexOf(b.control) ||
      // Rounding must not choose among rotors that are alike.
      Math.round((b.energyJ ?? 0) - (a.energyJ ?? 0)),
  )[0];
}

export const failuresOn = (sound: Carrier, { segments }: Profile): Carrier[] =>
  unlikeFailures(sound, Math.min(releasedBy(segments), payloadMass(sound.vehicle)));
