/** The quick way to judge many vehicles on a mission, for searches, studies and Compare. */
import { isElectric } from '../propulsion/index.ts';
import { payloadMass, type Vehicle } from '../vehicle/index.ts';
import { strongestWind } from './courses/answers.ts';
import { nullIfInvalid } from '../common/index.ts';
import { judgeCases } from './routes/feasibility.ts';
import { planMission, type PlannedMission } from './routes/planner.ts';
import { routeLimits } from './routes/route-answers.ts';
import { thinned } from './routes/route-course.ts';
import { Carrier, unlikeFailures } from './courses/carrier.ts';
import { completes, flyCourse, type FlownCourse } from './courses/fly-course.ts';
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

function figuresOf(
  vehicle: Vehicle,
  flights: FlownCourse[],
  { flies, energyJ }: Pick<MissionTrial, 'flies' | 'energyJ'>,
  distanceM: number,
): Pick<MissionTrial, 'flies' | 'energyJ' | 'spareCharge' | 'energyPerKgKmJ'> {
  const spare = Math.min(...flights.map(({ charges, reserve }) => (charges?.at(-1) ?? reserve) - reserve));
  const work = (payloadMass(vehicle) * distanceM) / 1000;
  return {
    flies,
    energyJ,
    spareCharge: isElectric(vehicle.powertrain) ? (flies ? spare : Math.min(0, spare)) : null,
    energyPerKgKmJ: energyJ !== null && work > 0 ? energyJ / work : null,
  };
}

export function tryProfile(vehicle: Vehicle, profile: Profile, isRotorOut = false): MissionTrial {
  const sound = new Carrier(vehicle);
  const carriers = isRotorOut ? failuresOn(sound, profile) : [sound];
  const course = courseOfProfile(profile);
  const flights = carriers.map((carrier) => flyCourse(carrier, course));
  const { energyJ } = worstCase(carriers.map((it, k) => judgeProfile(it, profile, course, flights[k])));
  const flies = flights.every((flight) => !flight.broken && flight.control === 'full');
  return {
    ...figuresOf(vehicle, flights, { flies, energyJ }, distanceOf(profile.segments)),
    rangeM: () => profileRange(carriers, profile),
    radiusM: () => profileRadius(carriers, profile),
    strongestWindMS: () => strongestWind((wind) => completes(carriers, { ...course, ...wind }), course),
  };
}

function tryRoute(vehicle: Vehicle, planned: PlannedMission, isRotorOut: boolean): MissionTrial {
  const sound = new Carrier(vehicle);
  const carriers = isRotorOut ? unlikeFailures(sound, 0) : [sound];
  const cases = judgeCases(planned, carriers);
  const { energyJ } = worstCase(cases.map(({ judged }) => judged));
  const flies = cases.every(({ judged }) => !judged.broken && judged.control === 'full');
  const { lengthM, ...limits } = routeLimits(carriers, planned, thinned(cases[0].course));
  const flights = cases.map(({ flown }) => flown);
  return { ...figuresOf(vehicle, flights, { flies, energyJ }, lengthM), ...limits };
}

/** On the design's own mission; null without one that can be planned. */
export function tryMission(vehicle: Vehicle, isRotorOut: boolean): MissionTrial | null {
  const mission = missionOf(vehicle.design);
  const profile = profileIn(mission);
  return nullIfInvalid(() => {
    if (profile) return tryProfile(vehicle, profile, isRotorOut);
    return mission?.waypoints.length ? tryRoute(vehicle, planMission(mission, vehicle.gravity), isRotorOut) : null;
  });
}
