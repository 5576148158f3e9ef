import { degrees, length, range, subtract } from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { ownWake } from '../own-wake.ts';
import { enoughForAnyPath } from './bounded-tracking.ts';
import { Carrier } from '../courses/carrier.ts';
import { traceOfCourse, type CourseTrace } from '../courses/trace.ts';
import { worstCase } from '../profiles/judge.ts';
import { judgeCases, strayOf, type JudgedCase, type MissionCase } from './feasibility.ts';
import { demandsAlong, greatest, type PathDemand } from './path-demands.ts';
import { isTimed, type PlannedMission } from './planner.ts';
import { positionOf } from './sections.ts';
import type { Waypoint } from './settings.ts';
import type { MissionWarning } from './warnings.ts';

/** Peaks include this vehicle's drag. */
export interface LegReport {
  leg: number;
  arrivalS: number;
  lengthM: number;
  peakSpeedMS: number;
  peakTiltDeg: number;
  /** Over the weight. */
  peakThrustRatio: number;
  /** The furthest that the path goes from the straight line between the leg's waypoints. */
  strayM: number;
  energyJ: number | null;
}

export interface MissionReport {
  name: string;
  durationS: number;
  lengthM: number;
  healthy: MissionCase;
  /** With each rotor out in turn. */
  failures: MissionCase[];
  legs: LegReport[];
  /** Arrival times that bring a path which is too quick within the mission's limits; otherwise null. */
  slowerArrivalsS: number[] | null;
  /** What guarantees tracking of every path within the mission's limits, in the absence of drag. */
  enoughForAnyPath: { thrustRatio: number; tiltDeg: number };
  warnings: MissionWarning[];
}

/** The path in columns, for drawing. */
export type PathTrace = Record<
  'timeS' | 'leg' | 'northM' | 'eastM' | 'upM' | 'speedMS' | 'tiltDeg' | 'thrustRatio',
  number[]
>;

const MOST_TRACE_POINTS = 4000;

export function missionReport(
  vehicle: Vehicle,
  planned: PlannedMission,
): { report: MissionReport; path: PathTrace; trace: CourseTrace } {
  const { gravity } = vehicle;
  const { limits, waypoints } = planned;
  const demands = demandsAlong(vehicle, planned);
  const sound = new Carrier(vehicle);
  const cases = judgeCases(planned, [sound, ...sound.failures()], demands);
  const [healthy, ...failures] = cases.map(({ judged }) => judged);
  const legs = legReports(planned, demands, cases[0]);
  const enough = enoughForAnyPath(limits.tilt, limits.thrustBand * gravity, gravity);
  const report = {
    name: vehicle.design.name,
    durationS: planned.duration,
    lengthM: legs.reduce((total, { lengthM }) => total + lengthM, 0),
    healthy,
    failures,
    legs,
    slowerArrivalsS: planned.slowerArrivals,
    enoughForAnyPath: { thrustRatio: enough.thrust / gravity, tiltDeg: degrees(enough.tilt) },
    warnings: [
      ...energyNote(healthy),
      ...wakeWarning(vehicle, demands),
      ...dipWarning(waypoints, demands),
      ...timesNote(planned),
    ],
  };
  const worst = cases[1 + failures.indexOf(worstCase(failures))];
  const trace = traceOfCourse(vehicle, worst.course, { healthy: cases[0].flown, rotorOut: worst.flown });
  return { report, path: traceOf(demands, gravity), trace };
}

function traceOf(demands: PathDemand[], gravity: number): PathTrace {
  const stride = Math.ceil(demands.length / MOST_TRACE_POINTS);
  const kept = demands.filter((_, index) => index % stride === 0 || index === demands.length - 1);
  return {
    timeS: kept.map(({ time }) => time),
    leg: kept.map(({ leg }) => leg + 1),
    northM: kept.map(({ position }) => position[0]),
    eastM: kept.map(({ position }) => position[1]),
    upM: kept.map(({ position }) => Number(position[2].toFixed(6)) + 0),
    speedMS: kept.map(({ velocity }) => length(velocity)),
    tiltDeg: kept.map(({ tilt }) => degrees(tilt)),
    thrustRatio: kept.map(({ thrust }) => thrust / gravity),
  };
}

function legReports(
  { arrivals, limits, waypoints, isStraight }: PlannedMission,
  demands: PathDemand[],
  { course, flown: { energiesJ } }: JudgedCase,
): LegReport[] {
  const legs = range(waypoints.length - 1).map((leg) => ({
    leg: leg + 1,
    arrivalS: arrivals[leg + 1],
    lengthM: isStraight ? length(subtract(positionOf(waypoints[leg + 1]), positionOf(waypoints[leg]))) : 0,
    peakSpeedMS: 0,
    peakTiltDeg: 0,
    peakThrustRatio: 0,
    strayM: 0,
    energyJ: energiesJ && 0,
  }));
  demands.slice(0, -1).forEach(({ leg: index, position, velocity, tilt, thrust }, k) => {
    const leg = legs[index];
    const stray = strayOf(demands[k], waypoints);
    if (!isStraight) leg.lengthM += length(subtract(demands[k + 1].position, position));
    leg.peakSpeedMS = Math.max(leg.peakSpeedMS, length(velocity));
    leg.peakTiltDeg = Math.max(leg.peakTiltDeg, degrees(tilt));
    leg.peakThrustRatio = Math.max(leg.peakThrustRatio, thrust / limits.gravity);
    leg.strayM = Math.max(leg.strayM, stray < 1e-6 ? 0 : stray);
  });
  if (energiesJ) {
    course.stretches.forEach(({ part }, k) => {
      legs[part].energyJ = (legs[part].energyJ ?? 0) + energiesJ[k + 1] - energiesJ[k];
    });
  }
  return legs;
}

function timesNote({ isStraight, waypoints }: PlannedMission): MissionWarning[] {
  return isStraight && isTimed(waypoints) ? [{ code: 'times-as-speeds', severity: 'note', figures: {} }] : [];
}

function energyNote({ energyJ, control }: MissionCase): MissionWarning[] {
  if (energyJ !== null || control === 'lost') return [];
  return [{ code: 'no-energy', severity: 'note', figures: {} }];
}

/** For the fastest descent that meets the rotors' wake. */
function wakeWarning(vehicle: Vehicle, demands: PathDemand[]): MissionWarning[] {
  const sinking = demands.filter(({ inOwnWake }) => inOwnWake);
  if (sinking.length === 0) return [];
  const { velocity, leg } = greatest(sinking, ({ velocity }) => -velocity[2]);
  return [ownWake(vehicle, -velocity[2], leg + 1)];
}

/** A dip of less than this is not worth a warning [m]. */
const SLIGHT_DIP = 0.1;

/** A path that flies through a low waypoint swings below it, where the ground may be. */
function dipWarning(waypoints: readonly Waypoint[], demands: PathDemand[]): MissionWarning[] {
  const floor = Math.min(...waypoints.map(({ upM }) => upM));
  const lowest = greatest(demands, ({ position }) => -position[2]);
  const dip = floor - lowest.position[2];
  if (dip < SLIGHT_DIP) return [];
  return [{ code: 'path-dips', severity: 'caution', figures: { leg: lowest.leg + 1, dipM: dip } }];
}
