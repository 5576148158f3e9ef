/** The quick way to judge many vehicles on a mission, for searches, studies and Compare. */
import { isElectric } from '../propulsion/index.ts';
import { payloadMass, type Vehicle } from '../vehicle/index.ts';
import { strongestWind } from './courses/answers.ts';
import { Carrier } from './courses/carrier.ts';
import { completes, flyCourse } from './courses/fly-course.ts';
import { failuresOn, judgeProfile, worstCase } from './profiles/judge.ts';
import { courseOfProfile } from './profiles/profile-course.ts';
import { profileRadius, profileRange } from './profiles/reach.ts';
import { distanceOf, type Profile } from './profiles/settings.ts';
import { missionOf, profileIn } from './routes/settings.ts';

/** Of one vehicle, sound or with its worst rotor out. Each limit is sought only when it is asked for. */
export interface MissionTrial {
  /** Within every limit, and holding its heading. */
  flies: boolean;
  energyJ: number | null;
  /** The charge at landing less the reserve. It is 0 or less unless it flies, and null with ideal propulsors. */
  spareCharge: number | null;
  /** For each kilogram of payload at take-off and each kilometre over the ground. Null where either is 0. */
  energyPerKgKmJ: number | null;
  rangeM(): number | null;
  radiusM(): number | null;
  strongestWindMS(): number | null;
}

export function tryProfile(vehicle: Vehicle, profile: Profile, isRotorOut = false): MissionTrial {
  const sound = new Carrier(vehicle);
  const carriers = isRotorOut ? failuresOn(sound, profile) : [sound];
  const course = courseOfProfile(profile);
  const flights = carriers.map((carrier) => flyCourse(carrier, course));
  const { energyJ } = worstCase(carriers.map((it, k) => judgeProfile(it, profile, course, flights[k])));
  const flies = flights.every((flight) => !flight.broken && flight.control === 'full');
  const spare = Math.min(...flights.map(({ charges, reserve }) => (charges?.at(-1) ?? reserve) - reserve));
  const work = (payloadMass(vehicle) * distanceOf(profile.segments)) / 1000;
  return {
    flies,
    energyJ,
    spareCharge: isElectric(vehicle.powertrain) ? (flies ? spare : Math.min(0, spare)) : null,
    energyPerKgKmJ: energyJ !== null && work > 0 ? energyJ / work : null,
    rangeM: () => profileRange(carriers, profile),
    radiusM: () => profileRadius(carriers, profile),
    strongestWindMS: () => strongestWind((wind) => completes(carriers, { ...course, ...wind }), course),
  };
}

/** On the design's own mission; null without one. */
export function tryMission(vehicle: Vehicle, isRotorOut: boolean): MissionTrial | null {
  const profile = profileIn(missionOf(vehicle.design));
  return profile ? tryProfile(vehicle, profile, isRotorOut) : null;
}
