import { InputError } from '../../common/index.ts';
import { bisect, length, range, scale, subtract, sum, type Vec3 } from '../../math/index.ts';
import { thrustAndTilt } from './bounded-tracking.ts';
import { sampleAt, samplePath, type Path, type PathLimits, type PathSample, type Piece } from './path.ts';
import { fitSection, joinSections, positionOf, sectionsOf, type Section } from './sections.ts';
import { LONGEST_MISSION, type Outing } from '../courses/outing.ts';
import { straightPath } from './straight.ts';
import { hasStraightLegs, MISSION_DEFAULTS, type Mission, type Waypoint } from './settings.ts';

/** The same for every vehicle, so that differences in flight come from the vehicle. */
export interface PlannedMission {
  path: Path;
  waypoints: readonly Waypoint[];
  limits: PathLimits;
  /** At each waypoint [s]. */
  arrivals: number[];
  /** With the holds [s]. */
  duration: number;
  /** Arrival times at which the path would keep within the limits; null when it already does. */
  slowerArrivals: number[] | null;
  isStraight: boolean;
  outing: Outing;
  /** On each leg of a profile: the payload that has left [kg]. */
  releasedKg?: number[];
}

/** [s] */
const SHORTEST_LEG = 0.1;
/** No corner is sharper than this [s], which leaves an attitude loop the time to follow. */
const LEAST_SMOOTHING = 0.5;

export function limitsOfMission(mission: Mission, gravity: number): PathLimits {
  return {
    gravity,
    tilt: mission.tiltLimitRad ?? MISSION_DEFAULTS.tiltLimitRad,
    thrustBand: mission.thrustBandFraction ?? MISSION_DEFAULTS.thrustBandFraction,
    speed: mission.speedMS ?? MISSION_DEFAULTS.speedMS,
    climbSpeed: mission.climbSpeedMS ?? MISSION_DEFAULTS.climbSpeedMS,
  };
}

/** The path through the waypoints. With times of the user's own a smooth one may break the limits, and says so. */
export function planMission(mission: Mission, gravity: number): PlannedMission {
  const { waypoints } = mission;
  if (waypoints.length < 2)
    throw new InputError(`a mission needs at least 2 waypoints, and this has ${waypoints.length}`);
  const limits = limitsOfMission(mission, gravity);
  const { windMS, windFromDeg, reserveS, reserveFraction } = mission;
  const shared = { waypoints, limits, outing: { windMS, windFromDeg, reserveS, reserveFraction } };
  const timed = isTimed(waypoints);
  const durations = timed ? givenDurations(waypoints) : cruiseDurations(waypoints, limits);
  const lengthOf = (legs: number[]): number => sum(legs) + sum(waypoints.map(({ holdS = 0 }) => holdS));
  checkLength(lengthOf(durations));
  if (hasStraightLegs(mission)) {
    const times = timed ? durations : durations.map((_, leg) => cruiseTime(waypoints, leg, limits));
    const { path, arrivals } = straightPath(waypoints, times, limits);
    const duration = path[path.length - 1].end;
    checkLength(duration);
    return { ...shared, path, arrivals, duration, slowerArrivals: null, isStraight: true };
  }
  const sections = sectionsOf(waypoints);
  const paths = sections.map((section) => (timed ? fitToTimes : fitToSpeeds)(waypoints, section, durations, limits));
  checkLength(lengthOf(durations));

  const slower = [...durations];
  sections.forEach(({ first, last }, index) => {
    const stretch = neededStretch(samplePath(paths[index]), limits);
    // The spare 3 % covers the choice of smoothing, which is made afresh for the new times.
    if (stretch > 1)
      for (let leg = first; leg < last; leg++) slower[leg] = Math.ceil(10.3 * stretch * slower[leg]) / 10;
  });
  return {
    ...shared,
    isStraight: false,
    path: joinSections(waypoints, paths),
    arrivals: arrivalsOf(waypoints, durations),
    duration: lengthOf(durations),
    slowerArrivals: sum(slower) > sum(durations) ? arrivalsOf(waypoints, slower) : null,
  };
}

export const isTimed = (waypoints: readonly Waypoint[]): boolean =>
  waypoints.slice(1).some(({ timeS }) => timeS !== undefined);

function checkLength(duration: number): void {
  if (duration <= LONGEST_MISSION) return;
  throw new InputError(
    `the mission would last ${Math.ceil(duration / 60)} min, and the limit is ${LONGEST_MISSION / 60}; shorten the route or raise its speed`,
  );
}

function arrivalsOf(waypoints: readonly Waypoint[], durations: number[]): number[] {
  let time = 0;
  return [0, ...durations.map((duration, leg) => (time += (waypoints[leg].holdS ?? 0) + duration))];
}

function givenDurations(waypoints: readonly Waypoint[]): number[] {
  return waypoints.slice(1).map(({ timeS }, leg) => {
    if (timeS === undefined) throw new InputError(`waypoint ${leg + 2}: has no time; give every waypoint one, or none`);
    const departure = (waypoints[leg].timeS ?? 0) + (waypoints[leg].holdS ?? 0);
    if (timeS - departure > SHORTEST_LEG - 1e-9) return timeS - departure;
    throw new InputError(
      `waypoint ${leg + 2}: its time, ${timeS} s, must be at least ${SHORTEST_LEG} s after the vehicle leaves waypoint ${leg + 1} at ${Number(departure.toFixed(3))} s`,
    );
  });
}

const legVector = (waypoints: readonly Waypoint[], leg: number): Vec3 =>
  subtract(positionOf(waypoints[leg + 1]), positionOf(waypoints[leg]));

/** A velocity over the greatest that is allowed in its direction, on the leg that ends at this waypoint. */
const speedShare = ([north, east, up]: Vec3, { speedMS, climbSpeedMS }: Waypoint, limits: PathLimits): number =>
  Math.max(Math.hypot(north, east) / (speedMS ?? limits.speed), Math.abs(up) / (climbSpeedMS ?? limits.climbSpeed));

const cruiseTime = (waypoints: readonly Waypoint[], leg: number, limits: PathLimits): number =>
  speedShare(legVector(waypoints, leg), waypoints[leg + 1], limits);

function cruiseDurations(waypoints: readonly Waypoint[], limits: PathLimits): number[] {
  return range(waypoints.length - 1).map((leg) => Math.max(SHORTEST_LEG, cruiseTime(waypoints, leg, limits)));
}

/** The greater of the shares of the tilt limit and of the thrust band that an acceleration takes. */
function effortShare(acceleration: Vec3, { gravity, tilt, thrustBand }: PathLimits): number {
  const needs = thrustAndTilt(acceleration, gravity);
  return Math.max(needs.tilt / tilt, Math.abs(needs.thrust / gravity - 1) / thrustBand);
}

/** The factor on time that brings the samples within the limits, since it divides accelerations by its square. */
function neededStretch(samples: PathSample[], limits: PathLimits): number {
  const outside = samples.filter(({ acceleration }) => effortShare(acceleration, limits) > 1);
  if (outside.length === 0) return 1;
  const fits = (share: number): boolean =>
    outside.every(({ acceleration }) => effortShare(scale(acceleration, share ** 2), limits) <= 1);
  return 1 / bisect(fits, 0, 1, 24);
}

const SMOOTHING_STEP = 1.25;

/** The straightest path that keeps within the limits, or else the one that comes nearest. */
function fitToTimes(waypoints: readonly Waypoint[], section: Section, durations: number[], limits: PathLimits): Path {
  const longest = Math.max(LEAST_SMOOTHING, ...durations.slice(section.first, section.last));
  let best = { path: [] as Path, stretch: Infinity };
  for (let smoothing = LEAST_SMOOTHING; smoothing <= longest && best.stretch > 1; smoothing *= SMOOTHING_STEP) {
    const path = fitSection(waypoints, section, durations, smoothing);
    // Beside a very short leg, much smoothing exhausts the precision of the fit.
    if (best.path.length > 0 && !meetsWaypoints(path, waypoints)) break;
    const stretch = neededStretch(samplePath(path), limits);
    if (stretch < best.stretch) best = { path, stretch };
  }
  return best.path;
}

/** [m] */
const GREATEST_MISS = 1e-3;

function meetsWaypoints(path: Path, waypoints: readonly Waypoint[]): boolean {
  const misses = (piece: Piece, time: number, waypoint: number): boolean =>
    !(length(subtract(sampleAt(piece, time).position, positionOf(waypoints[waypoint]))) < GREATEST_MISS);
  return !path.some((piece, k) => piece.leg !== path[k + 1]?.leg && misses(piece, piece.end, piece.leg + 1));
}

/** After this many rounds of slowing single legs, all are slowed together, which always ends. */
const LOCAL_ROUNDS = 30;
/** A corner is felt for this many smoothing times to either side. */
const CORNER_REACH = 12;
/** Each slowing overshoots by this factor, so that the rounds end. */
const SPARE = 1.005;

/** Lengthens the section's `durations`, in place, until its path keeps within the speeds and the limits. */
function fitToSpeeds(waypoints: readonly Waypoint[], section: Section, durations: number[], limits: PathLimits): Path {
  let smoothing = cornerSmoothing(waypoints, section, durations, limits);
  for (let round = 0; ; round++) {
    const path = fitSection(waypoints, section, durations, smoothing);
    const legs = durations.slice(section.first, section.last);
    const starts = [0];
    for (const duration of legs) starts.push(starts[starts.length - 1] + duration);
    const added = legs.map(() => 0);
    let worst = 0;
    for (const { time, leg, velocity, acceleration } of samplePath(path)) {
      const share = Math.max(
        speedShare(velocity, waypoints[leg + 1], limits),
        Math.sqrt(effortShare(acceleration, limits)),
      );
      if (share <= 1) continue;
      worst = Math.max(worst, share);
      const { index, span } = blame(legs, leg - section.first, time - starts[leg - section.first], smoothing);
      added[index] = Math.max(added[index], span * (SPARE * Math.min(share, 2) ** 0.7 - 1));
    }
    if (!(worst > 1)) return path;
    const together = round >= LOCAL_ROUNDS;
    if (together) smoothing *= SPARE * worst;
    legs.forEach((time, k) => (durations[section.first + k] = together ? time * SPARE * worst : time + added[k]));
  }
}

/**
 * The leg to slow for an excess `elapsed` into leg `index`, and how much of its time the excess applies to. An excess
 * at a corner must not slow the whole of a long leg, and is mostly the doing of a short leg beyond that corner.
 */
function blame(legs: number[], index: number, elapsed: number, smoothing: number): { index: number; span: number } {
  const reach = CORNER_REACH * smoothing;
  if (Math.min(elapsed, legs[index] - elapsed) > reach) return { index, span: legs[index] };
  const beyond = index + (elapsed < legs[index] / 2 ? -1 : 1);
  if (legs[beyond] < Math.min(legs[index], reach) / 3) return { index: beyond, span: reach / 3 };
  return { index, span: Math.min(legs[index], reach) };
}

/** The least smoothing at which the section's sharpest corner can be taken at cruising speed [s]. */
function cornerSmoothing(
  waypoints: readonly Waypoint[],
  section: Section,
  durations: number[],
  limits: PathLimits,
): number {
  const velocityOn = (leg: number): Vec3 =>
    leg < section.first || leg >= section.last ? [0, 0, 0] : scale(legVector(waypoints, leg), 1 / durations[leg]);
  const needs = range(section.last - section.first + 1).map((index) => {
    const corner = section.first + index;
    // Leaving rest or coming to it peaks at Δv / eτ.
    const spread = corner === section.first || corner === section.last ? Math.E : 4;
    const change = subtract(velocityOn(corner), velocityOn(corner - 1));
    const fits = (quickness: number): boolean => effortShare(scale(change, quickness / spread), limits) <= 0.95;
    return 1 / bisect(fits, 0, 1 / LEAST_SMOOTHING, 20);
  });
  return Math.max(...needs);
}
