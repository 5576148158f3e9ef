import type { Verdict } from '../../authority/index.ts';
import { clamp, degrees, dot, length, scale, subtract, ZonotopeRay, type Vec3 } from '../../math/index.ts';
import { MID_CHARGE, openCircuitVoltage } from '../../propulsion/index.ts';
import {
  authorityOf,
  healthWithout,
  hoverWrench,
  resolveVehicle,
  type Health,
  type Vehicle,
} from '../../vehicle/index.ts';
import { allowedTilt, likenessOf, type Carrier } from '../courses/carrier.ts';
import type { Course } from '../courses/course.ts';
import { flyCourse, type CourseLimit, type FlownCourse } from '../courses/fly-course.ts';
import { correctionRoom, thrustAndTilt, worstWithin } from './bounded-tracking.ts';
import { demandsAlong, greatest, peakDemands, type PathDemand } from './path-demands.ts';
import type { PathLimits, PathSample } from './path.ts';
import type { PlannedMission } from './planner.ts';
import { courseOfRoute } from './route-course.ts';
import { positionOf } from './sections.ts';
import type { Waypoint } from './settings.ts';

/** `marginal`: within every limit, but spinning, without guaranteed room for the position controller, or far off its line. */
export type Feasibility = 'feasible' | 'marginal' | 'infeasible';

/** `leg` counts from 1: leg k runs from waypoint k to waypoint k + 1. */
export type BrokenLimit = { leg: number } & (
  | { limit: 'control' }
  | { limit: 'path-tilt' | 'tilt'; neededRad: number; allowedRad: number }
  /** Over the weight; for `path-thrust`, less 1. */
  | { limit: 'path-thrust' | 'thrust'; needed: number; allowed: number }
  | Extract<CourseLimit, { limit: 'battery' | 'throttle' | 'voltage' }>
);

/** Why a case that breaks no limit is only marginal. */
export type Reservation =
  | { cause: 'spins' }
  | { cause: 'no-room'; leg: number; tightest: 'tilt' | 'thrust' }
  | { cause: 'strays'; leg: number; strayM: number };

/** What stands between a vehicle and its route. */
export interface CaseFinding {
  /** The rotor that is out for the whole mission, from 1; null on the sound vehicle. */
  rotorOut: number | null;
  control: Verdict;
  /** The first limit that is broken; null when there is none. */
  broken: BrokenLimit | null;
  /** Null unless the case is marginal. */
  reservation: Reservation | null;
}

export interface MissionCase extends CaseFinding {
  verdict: Feasibility;
  /** The usable thrust over the greatest that is needed, less 1. */
  thrustMargin: number | null;
  tiltMarginDeg: number | null;
  /** The acceleration that is left for corrections on every axis at once. */
  correctionRoomMS2: number | null;
  /** Estimated without flying, from a full battery. Null with ideal propulsors. */
  energyJ: number | null;
  chargeLeft: number | null;
  /** The state of charge to land with. */
  reserve: number;
}

/** The share of the greatest level thrust that a mission may use. The rest is kept for making torque. */
const USABLE_THRUST = 0.9;

/** Where the path itself passes the mission's own limits, whatever flies it. */
function brokenPathLimit(demands: PathDemand[], { gravity, tilt, thrustBand }: PathLimits): BrokenLimit | null {
  const tiltAt = (point: PathDemand): number => thrustAndTilt(point.acceleration, gravity).tilt;
  const swingAt = (point: PathDemand): number => thrustAndTilt(point.acceleration, gravity).thrust / gravity - 1;
  const steepest = greatest(demands, tiltAt);
  const hardest = greatest(demands, (point) => Math.abs(swingAt(point)));
  const [tiltShare, swingShare] = [tiltAt(steepest) / tilt, Math.abs(swingAt(hardest)) / thrustBand];
  if (Math.max(tiltShare, swingShare) <= 1 + 1e-6) return null;
  // Where both are passed, a mostly level acceleration is the cause of the thrust too.
  const [north, east, up] = hardest.acceleration;
  if (swingShare <= 1 || (tiltShare > 1 && Math.hypot(north, east) > Math.abs(up))) {
    return { leg: steepest.leg + 1, limit: 'path-tilt', neededRad: tiltAt(steepest), allowedRad: tilt };
  }
  return { leg: hardest.leg + 1, limit: 'path-thrust', needed: swingAt(hardest), allowed: thrustBand };
}

/** The thrust per unit of mass [m/s²] and the tilt [rad] that the position controller may ask for. */
function commandLimits(vehicle: Vehicle, health: Health, control: Verdict): { thrust: number; tilt: number } {
  const axes = control === 'full' ? 4 : 3;
  const hover = hoverWrench(vehicle, axes);
  const beyondHover = new ZonotopeRay(authorityOf(vehicle, health, axes)).shoot(hover, hover);
  return {
    thrust: USABLE_THRUST * vehicle.gravity * Math.max(0, 1 + beyondHover),
    tilt: allowedTilt(vehicle, control),
  };
}

/** Thrust is judged at half charge, like every score, or at the end of a mission that leaves less. */
function atLowestCharge(vehicle: Vehicle, { charges, reserve }: FlownCourse): Vehicle {
  const { battery } = vehicle.powertrain;
  const charge = Math.max(reserve, charges?.at(-1) ?? 1);
  if (!battery || charge >= MID_CHARGE) return vehicle;
  return resolveVehicle(vehicle.design, { batteryVoltage: openCircuitVoltage(battery, charge) });
}

/** A smooth path that swings further than this from a leg's line is not the route that was drawn [m]. */
export const MOST_STRAY = 5;

/** How far a point of the path is from the straight line between its leg's waypoints [m]. */
export function strayOf({ position, leg }: PathSample, waypoints: readonly Waypoint[]): number {
  const [from, to] = [positionOf(waypoints[leg]), positionOf(waypoints[leg + 1])];
  const [along, offset] = [subtract(to, from), subtract(position, from)];
  const share = clamp(dot(offset, along) / (dot(along, along) || 1), 0, 1);
  return length(subtract(offset, scale(along, share)));
}

/** What all the cases of one vehicle on one route share. */
interface RouteDemands {
  pathLimit: BrokenLimit | null;
  hardest: PathDemand;
  steepest: PathDemand;
  /** The accelerations on each axis that must leave room to correct. */
  peaks: Vec3[];
  strays: Reservation | null;
  course: Course;
}

export interface JudgedCase {
  judged: MissionCase;
  course: Course;
  flown: FlownCourse;
}

/** One for each carrier, which are all of one vehicle. */
export function judgeCases(
  planned: PlannedMission,
  carriers: readonly Carrier[],
  demands = demandsAlong(carriers[0].vehicle, planned),
): JudgedCase[] {
  const widest = greatest(demands, (point) => strayOf(point, planned.waypoints));
  const strayM = strayOf(widest, planned.waypoints);
  const course = courseOfRoute(planned);
  const hardest = greatest(demands, ({ commanded }) => commanded);
  const steepest = greatest(demands, ({ tilt }) => tilt);
  const shared: RouteDemands = {
    pathLimit: brokenPathLimit(demands, planned.limits),
    hardest,
    steepest,
    // The guarantee of a smooth path takes every axis at its peak at once. An autopilot on straight legs meets one at a time.
    peaks: planned.isStraight ? [peakDemands([steepest]), peakDemands([hardest])] : [peakDemands(demands)],
    strays: strayM > MOST_STRAY ? { cause: 'strays', leg: widest.leg + 1, strayM } : null,
    course,
  };
  const flights = new Map<string, FlownCourse>();
  return carriers.map((carrier) => {
    const likeness = likenessOf(carrier, planned.releasedKg?.at(-1) ?? 0);
    const flown = flights.get(likeness) ?? flyCourse(carrier, course);
    flights.set(likeness, flown);
    return { judged: judgeCase(carrier, flown, shared), course, flown };
  });
}

function judgeCase({ vehicle, rotorOut }: Carrier, flown: FlownCourse, shared: RouteDemands): MissionCase {
  const { pathLimit, hardest, steepest, peaks, strays, course } = shared;
  const { control, charges, energiesJ, reserve } = flown;
  const known = { rotorOut: rotorOut === null ? null : rotorOut + 1, control, reserve };
  if (control === 'lost') {
    const broken = { leg: 1, limit: 'control' } as const;
    const none = { thrustMargin: null, tiltMarginDeg: null, correctionRoomMS2: null, energyJ: null, chargeLeft: null };
    return { ...known, verdict: 'infeasible', broken, reservation: null, ...none };
  }
  const health = healthWithout(vehicle, rotorOut === null ? [] : [rotorOut]);
  const limits = commandLimits(atLowestCharge(vehicle, flown), health, control);
  const room = Math.min(...peaks.map((peak) => correctionRoom(peak, limits, vehicle.gravity)));

  const firstBroken = (): BrokenLimit | null => {
    if (hardest.commanded > limits.thrust) {
      const [needed, allowed] = [hardest.commanded / vehicle.gravity, limits.thrust / vehicle.gravity];
      return { leg: hardest.leg + 1, limit: 'thrust', needed, allowed };
    }
    if (steepest.tilt > limits.tilt) {
      return { leg: steepest.leg + 1, limit: 'tilt', neededRad: steepest.tilt, allowedRad: limits.tilt };
    }
    if (!flown.broken) return null;
    const { stretch, ...limit } = flown.broken;
    return limit.limit === 'payload' ? null : { ...limit, leg: course.stretches[stretch].part + 1 };
  };
  const firstReservation = (): Reservation | null => {
    if (control === 'no-yaw') return { cause: 'spins' };
    if (room > 0) return strays;
    return worstWithin(peaks[0], vehicle.gravity).tilt >= limits.tilt
      ? { cause: 'no-room', leg: steepest.leg + 1, tightest: 'tilt' }
      : { cause: 'no-room', leg: hardest.leg + 1, tightest: 'thrust' };
  };
  const broken = pathLimit ?? firstBroken();
  const reservation = broken ? null : firstReservation();
  return {
    ...known,
    verdict: broken ? 'infeasible' : reservation ? 'marginal' : 'feasible',
    broken,
    reservation,
    thrustMargin: limits.thrust / hardest.commanded - 1,
    tiltMarginDeg: degrees(limits.tilt - steepest.tilt),
    correctionRoomMS2: room,
    energyJ: energiesJ?.at(-1) ?? null,
    chargeLeft: charges && Math.max(0, charges[charges.length - 1]),
  };
}
