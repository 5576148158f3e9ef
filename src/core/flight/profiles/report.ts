import { degrees, length, subtract, sum, type Vec3 } from '../../math/index.ts';
import { isElectric } from '../../propulsion/index.ts';
import { payloadMass, type Vehicle } from '../../vehicle/index.ts';
import {
  bestSpeed,
  earliestNoReturn,
  NO_ANSWERS,
  windLimits,
  type BothWays,
  type MissionAnswers,
} from '../courses/answers.ts';
import { Carrier } from '../courses/carrier.ts';
import { AT_REST, placesAlong, type Course } from '../courses/course.ts';
import { traceOfCourse, type CourseTrace } from '../courses/trace.ts';
import { completes, flyCourse, type FlownCourse } from '../courses/fly-course.ts';
import { towards, windOf } from '../courses/outing.ts';
import { ownWake } from '../own-wake.ts';
import type { MissionWarning } from '../routes/warnings.ts';
import { failuresOn, judgeProfile, throttlesAlong, worstCase, type ProfileCase } from './judge.ts';
import { courseOfProfile } from './profile-course.ts';
import { omittedTime } from './profile-path.ts';
import { profileFor } from './templates.ts';
import { payloadAgainstRange, profileRadius, profileRange, wayHome, type PayloadReach } from './reach.ts';
import { distanceOf, releasedBy, type Profile, type SegmentKind } from './settings.ts';

/** Of the sound vehicle. Mass, centre of mass, inertia, height and charge are at the segment's end. */
export interface SegmentReport {
  kind: SegmentKind;
  timeS: number;
  energyJ: number | null;
  massKg: number;
  centreOfMassM: Vec3;
  /** Roll, pitch and yaw. */
  inertiaKgM2: number[];
  heightM: number;
  airspeedMS: number;
  /** The mean. */
  powerW: number | null;
  peakTiltDeg: number | null;
  peakThrottle: number | null;
  chargeLeft: number | null;
}

export interface ProfileReport {
  name: string;
  durationS: number;
  lengthM: number;
  payloadKg: number;
  returnsHome: boolean;
  healthy: ProfileCase;
  /** With each rotor out in turn. */
  failures: ProfileCase[];
  segments: SegmentReport[];
  warnings: MissionWarning[];
}

/** A smaller share of the time is within the error of the power. */
const SLIGHT_OMISSION = 0.05;

export function profileReport(vehicle: Vehicle, profile: Profile): { report: ProfileReport; trace: CourseTrace } {
  const course = courseOfProfile(profile);
  const sound = new Carrier(vehicle);
  const flown = flyCourse(sound, course);
  const healthy = judgeProfile(sound, profile, course, flown);
  const carriers = sound.failures();
  const failures = carriers.map((carrier) => judgeProfile(carrier, profile, course));
  const segments = segmentReports(sound, profile, course, flown);
  const wake = flown.efforts.findIndex(({ inOwnWake }) => inOwnWake);
  const warnings: MissionWarning[] = [];
  if (flown.efforts.length > 0 && !flown.charges) warnings.push({ code: 'no-energy', severity: 'note', figures: {} });
  if (wake >= 0) {
    const { releasedKg, velocity } = course.stretches[wake];
    warnings.push(ownWake(sound.after(releasedKg), -velocity[2]));
  }
  const durationS = sum(segments.map(({ timeS }) => timeS));
  const omittedS = omittedTime(profile, vehicle.gravity);
  if (omittedS > SLIGHT_OMISSION * durationS) {
    warnings.push({
      code: 'short-segments',
      severity: 'note',
      figures: { timeS: omittedS, share: omittedS / durationS },
    });
  }
  const report = {
    name: vehicle.design.name,
    durationS,
    lengthM: distanceOf(profile.segments),
    payloadKg: payloadMass(vehicle),
    returnsHome: !wayHome(profile),
    healthy,
    failures,
    segments,
    warnings,
  };
  const worst = flyCourse(carriers[failures.indexOf(worstCase(failures))], course);
  return { report, trace: traceOfCourse(vehicle, course, { healthy: flown, rotorOut: worst }) };
}

function segmentReports(sound: Carrier, profile: Profile, course: Course, flown: FlownCourse): SegmentReport[] {
  const { stretches } = course;
  const { efforts, charges, energiesJ } = flown;
  const [places, wind] = [placesAlong(stretches), windOf(course)];
  const throttles = throttlesAlong(sound.vehicle, flown);
  return profile.segments.map(({ kind }, index) => {
    const from = stretches.findIndex(({ part }) => part === index);
    const to = stretches.findLastIndex(({ part }) => part === index) + 1;
    const isFlown = to <= efforts.length;
    const timeS = sum(stretches.slice(from, to).map((stretch) => stretch.timeS));
    const energyJ = isFlown && energiesJ ? energiesJ[to] - energiesJ[from] : null;
    const { mass, centreOfMass, inertia_B } = sound.after(stretches[to - 1].releasedKg);
    return {
      kind,
      timeS,
      energyJ,
      massKg: mass,
      centreOfMassM: centreOfMass,
      inertiaKgM2: inertia_B.map((row, axis) => row[axis]),
      heightM: places[to][2],
      airspeedMS: length(subtract(stretches[from].velocity, wind)),
      powerW: energyJ !== null && timeS > 0 ? energyJ / timeS : null,
      peakTiltDeg: isFlown ? degrees(Math.max(...efforts.slice(from, to).map(({ tiltRad }) => tiltRad))) : null,
      peakThrottle: isFlown ? Math.max(...throttles.slice(from, to)) : null,
      chargeLeft: isFlown && charges ? Math.max(0, charges[to]) : null,
    };
  });
}

/** Each is within the limits down to the reserve, so that taking all of them breaks none. */
export function bestProfileSpeeds(carriers: readonly Carrier[], profile: Profile): (number | null)[] {
  const course = courseOfProfile(profile);
  const charge = Math.max(...carriers.map((carrier) => flyCourse(carrier, course).reserve));
  return profile.segments.map((segment, index) => {
    if (segment.kind !== 'cruise') return null;
    const releasedKg = releasedBy(profile.segments.slice(0, index));
    return bestSpeed(carriers, towards(segment.headingDeg ?? 0, 1), { wind: windOf(course), releasedKg, charge });
  });
}

/** With its cruises at these speeds, where there is one. A template's job keeps its own speed at work. */
export function atSpeeds(profile: Profile, speeds: readonly (number | null)[]): Profile {
  const { template } = profile;
  if (template?.distanceM) {
    const [out, home] = [speeds[1] ?? template.speedMS, speeds[profile.segments.length - 2] ?? template.homeSpeedMS];
    const made = profileFor(template).segments;
    if (JSON.stringify(made) === JSON.stringify(profile.segments)) {
      return profileFor({ ...template, speedMS: out, homeSpeedMS: home }, profile);
    }
  }
  const segments = profile.segments.map((segment, index) =>
    segment.kind === 'cruise' ? { ...segment, speedMS: speeds[index] ?? segment.speedMS } : segment,
  );
  return { ...profile, segments };
}

export function profileAnswers(vehicle: Vehicle, profile: Profile): BothWays<MissionAnswers> {
  const course = courseOfProfile(profile);
  const sound = new Carrier(vehicle);
  const answersOf = (carriers: Carrier[]): MissionAnswers => {
    const inControl = carriers.every((carrier) =>
      course.stretches.every(({ releasedKg }) => carrier.effort({ velocity: AT_REST, releasedKg })?.control === 'full'),
    );
    if (!inControl) return NO_ANSWERS;
    return {
      inControl,
      hasBattery: isElectric(vehicle.powertrain),
      radiusM: profileRadius(carriers, profile),
      rangeM: profileRange(carriers, profile),
      ...windLimits((wind) => completes(carriers, { ...course, ...wind }), course),
      noReturn: earliestNoReturn(carriers, course),
      bestSpeedsMS: bestProfileSpeeds(carriers, profile),
    };
  };
  return { healthy: answersOf([sound]), rotorOut: answersOf(failuresOn(sound, profile)) };
}

export const payloadCurves = (vehicle: Vehicle, profile: Profile): BothWays<PayloadReach[]> => ({
  healthy: payloadAgainstRange(vehicle, profile, false),
  rotorOut: payloadAgainstRange(vehicle, profile, true),
});
