/** How far a profile can be stretched. */
import { degrees, linspace } from '../../math/index.ts';
import { isElectric } from '../../propulsion/index.ts';
import { payloadMass, withPayloadMass, type Vehicle } from '../../vehicle/index.ts';
import { furthest } from '../courses/answers.ts';
import { Carrier, unlikeFailures } from '../courses/carrier.ts';
import { AT_REST, overGround, placesAlong, type Course } from '../courses/course.ts';
import { completes } from '../courses/fly-course.ts';
import { courseOfProfile } from './profile-course.ts';
import { distanceOf, releasedBy, type Profile, type Segment } from './settings.ts';

type Cruise = Extract<Segment, { kind: 'cruise' }>;
const isCruise = (segment: Segment): segment is Cruise => segment.kind === 'cruise';

/** With the time of each cruise changed to cover the distance that `lengthOf` gives it [m]. */
function resized(course: Course, { segments }: Profile, lengthOf: (cruise: Cruise, part: number) => number): Course {
  const stretches = course.stretches.map((stretch) => {
    const segment = segments[stretch.part];
    return isCruise(segment) ? { ...stretch, timeS: lengthOf(segment, stretch.part) / segment.speedMS } : stretch;
  });
  return { ...course, stretches };
}

/** The whole distance over the ground [m], with every cruise stretched alike. Null without a cruise, or a battery. */
export function profileRange(carriers: readonly Carrier[], profile: Profile): number | null {
  const cruising = distanceOf(profile.segments.filter(isCruise));
  if (cruising === 0 || !isElectric(carriers[0].vehicle.powertrain)) return null;
  const course = courseOfProfile(profile);
  const stretched = (factor: number): Course => resized(course, profile, ({ distanceM }) => factor * distanceM);
  const factor = furthest((trial) => completes(carriers, stretched(trial)), 1);
  return factor === null ? null : distanceOf(profile.segments) + (factor - 1) * cruising;
}

/** A profile that ends within this share of its length from its start has come home. */
const HOME_SHARE = 0.01;

/** The cruise that would bring a profile home, at the speed of its last; null when it ends there, or never cruises. */
export function wayHome(profile: Profile): Cruise | null {
  const end = placesAlong(courseOfProfile(profile).stretches).at(-1) ?? AT_REST;
  const last = profile.segments.findLast(isCruise);
  if (!last || overGround(end) <= HOME_SHARE * distanceOf(profile.segments)) return null;
  return { ...last, distanceM: overGround(end), headingDeg: degrees(Math.atan2(-end[1], -end[0])) };
}

/** With a way home before it lands, where it ends elsewhere. */
export function roundTrip(profile: Profile): Profile {
  const home = wayHome(profile);
  const landing = profile.segments.findLastIndex(({ kind }) => kind !== 'descend') + 1;
  return home ? { ...profile, segments: profile.segments.toSpliced(landing, 0, home) } : profile;
}

/**
 * How far away the job may be [m]: the length of the first cruise, when it and the last grow or shrink together. A profile
 * that ends elsewhere is first given a way home.
 */
export function profileRadius(carriers: readonly Carrier[], given: Profile): number | null {
  const profile = roundTrip(given);
  const [out, back] = [profile.segments.findIndex(isCruise), profile.segments.findLastIndex(isCruise)];
  if (out === back || !isElectric(carriers[0].vehicle.powertrain)) return null;
  const course = courseOfProfile(profile);
  const { distanceM: planned } = profile.segments[out] as Cruise;
  const at = (radius: number): Course =>
    resized(course, profile, ({ distanceM }, part) =>
      part === out || part === back ? Math.max(0, distanceM + radius - planned) : distanceM,
    );
  return furthest((radius) => completes(carriers, at(radius)), planned || 1000);
}

export interface PayloadReach {
  payloadKg: number;
  rangeM: number | null;
  radiusM: number | null;
}

const PAYLOAD_POINTS = 13;

/**
 * From no payload to the most with which the profile can be flown over any distance. The frame stays as it is, and the same
 * share of the payload is released.
 */
export function payloadAgainstRange(vehicle: Vehicle, profile: Profile, isRotorOut: boolean): PayloadReach[] {
  const released = releasedBy(profile.segments);
  const carried = Math.max(payloadMass(vehicle), released);
  const laden = (payloadKg: number): [Carrier[], Profile] => {
    const share = carried > 0 ? payloadKg / carried : 0;
    const segments = profile.segments.map((it) => ('massKg' in it ? { ...it, massKg: share * it.massKg } : it));
    const sound = new Carrier(withPayloadMass(vehicle, payloadKg));
    return [isRotorOut ? unlikeFailures(sound, share * released) : [sound], { ...profile, segments }];
  };
  const lifts = (payloadKg: number): boolean => {
    const [carriers, changed] = laden(payloadKg);
    return completes(
      carriers,
      resized(courseOfProfile(changed), changed, () => 0),
    );
  };
  // An empty vehicle leans more than a laden one, and may be unable to fly at speeds that the laden one can.
  const known = [0, carried].find(lifts);
  if (known === undefined || profileRange(...laden(known)) === null) return [];
  const most = known + (furthest((extra) => lifts(known + extra), vehicle.mass / 2) ?? 0);
  return linspace(0, most, PAYLOAD_POINTS).map((payloadKg) => {
    const job = laden(payloadKg);
    return { payloadKg, rangeM: profileRange(...job), radiusM: profileRadius(...job) };
  });
}
