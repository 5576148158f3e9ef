/** What a course allows. Each answer holds for all the carriers that it is given, and errs on the safe side. */
import { add, bisect, linspace, radians, range, scale, type Vec3 } from '../../math/index.ts';
import { MID_CHARGE } from '../../propulsion/index.ts';
import type { Carrier } from './carrier.ts';
import { AT_REST, overGround, placesAlong, type Course } from './course.ts';
import { drain, powerAt, reserveOf } from './discharge.ts';
import { flyCourse, limitOn } from './fly-course.ts';
import { STRONGEST_WIND, windOf, type Outing } from './outing.ts';

/** The limits of a mission. Each is null where no value of it lets the mission be flown with the heading held. */
export interface MissionAnswers extends WindLimits {
  /** Whether it holds its heading all the way. If not, there are no answers. */
  inControl: boolean;
  /** False with ideal propulsors, which leave only the wind to answer for. */
  hasBattery: boolean;
  radiusM: number | null;
  rangeM: number | null;
  /** Null when it can always return. */
  noReturn: NoReturn | null;
  /** Over the ground, for each segment or leg; null on one that is no cruise. */
  bestSpeedsMS: (number | null)[];
}

export interface BothWays<T> {
  healthy: T;
  /** With whichever rotor is worst for it. */
  rotorOut: T;
}

export const NO_ANSWERS: MissionAnswers = {
  inControl: false,
  hasBattery: false,
  radiusM: null,
  rangeM: null,
  strongestWindMS: null,
  strongestWindAnyWayMS: null,
  noReturn: null,
  bestSpeedsMS: [],
};

/** The greatest value that holds, to a ten-thousandth; null when 0 does not. */
export function furthest(holds: (value: number) => boolean, guess: number): number | null {
  if (!holds(0)) return null;
  let [known, beyond] = [0, guess];
  for (let doubling = 0; doubling < 24 && holds(beyond); doubling++) [known, beyond] = [beyond, 2 * beyond];
  return bisect(holds, known, beyond, 14);
}

export interface WindLimits {
  /** From the mission's direction; null when it cannot be flown in still air or in its own wind. */
  strongestWindMS: number | null;
  /** From the worst of twelve directions. */
  strongestWindAnyWayMS: number | null;
}

/** A light wind may help and a tail wind may not, so the first failure is sought in steps of this [m/s]. */
const WIND_STEP = 4;
const DIRECTIONS = 12;

type FliesIn = (wind: Outing) => boolean;

export function strongestWind(flies: FliesIn, { windMS = 0, windFromDeg = 0 }: Outing): number | null {
  const holds = (speed: number): boolean => flies({ windMS: speed, windFromDeg });
  const start = [windMS, 0].find(holds);
  if (start === undefined) return null;
  let known = start;
  while (known + WIND_STEP < STRONGEST_WIND && holds(known + WIND_STEP)) known += WIND_STEP;
  return bisect(holds, known, known + WIND_STEP, 7);
}

export function windLimits(flies: FliesIn, outing: Outing): WindLimits {
  const strongestWindMS = strongestWind(flies, outing);
  if (strongestWindMS === null || !flies({ windMS: 0 })) return { strongestWindMS, strongestWindAnyWayMS: null };
  let least = strongestWindMS;
  // Five twelfths of a turn at a time meets a bad direction early, and most of the rest then take one trial.
  for (const turn of range(DIRECTIONS).slice(1)) {
    const windFromDeg = (outing.windFromDeg ?? 0) + (5 * turn * 360) / DIRECTIONS;
    const holds = (windMS: number): boolean => flies({ windMS, windFromDeg });
    if (!holds(least)) least = bisect(holds, 0, least, 8);
  }
  return { strongestWindMS, strongestWindAnyWayMS: least };
}

/** Over the ground [m/s]. */
const SPEEDS = linspace(1, 61, 21);
/** A best speed keeps this far from the lean limit, so that a little more wind does not forbid it. */
const SPARE_LEAN = radians(2);

/**
 * The speed over the ground [m/s] that takes the least energy along `direction`, a level unit vector, among those within
 * the limits at this state of charge. Null when there is none, and with ideal propulsors.
 */
export function bestSpeed(
  carriers: readonly Carrier[],
  direction: Vec3,
  { wind, releasedKg, charge }: { wind: Vec3; releasedKg: number; charge: number },
): number | null {
  const { battery } = carriers[0].vehicle.powertrain;
  const costOf = (speed: number, carrier: Carrier): number => {
    const effort = carrier.effort({ velocity: scale(direction, speed), releasedKg }, wind);
    if (!battery || !effort?.load || limitOn(effort, battery, charge)) return Infinity;
    if (effort.tiltRad > effort.allowedTiltRad - SPARE_LEAN) return Infinity;
    return powerAt(battery, effort.load, MID_CHARGE) / speed;
  };
  let [best, least] = [0, Infinity];
  const tryAt = (speed: number): boolean => {
    const cost = speed > 0 ? Math.max(...carriers.map((carrier) => costOf(speed, carrier))) : Infinity;
    if (!(cost < least)) return false;
    [best, least] = [speed, cost];
    return true;
  };
  for (const speed of SPEEDS) if (!tryAt(speed) && least < Infinity) break;
  if (least === Infinity) return null;
  for (const step of [1.5, 0.8, 0.4, 0.2, 0.1]) if (!tryAt(best + step)) tryAt(best - step);
  return Number(best.toFixed(1));
}

export interface NoReturn {
  timeS: number;
  /** The segment or leg, from 1. */
  part: number;
  /** From the start, over the ground. */
  distanceM: number;
}

/** On the way home [m/s]. */
const HOMING_VERTICAL_SPEED = 2;
/** A long course is tried at about this many moments. */
const MOMENTS = 60;

/**
 * The first moment at which it could not turn, fly straight to the start at its best speed with what it still carries,
 * come down, and keep its reserve. Null when there is none, and when the battery is not known.
 */
export function pointOfNoReturn(carrier: Carrier, course: Course): NoReturn | null {
  const { powertrain } = carrier.vehicle;
  const { battery } = powertrain;
  const { efforts, charges } = flyCourse(carrier, course);
  if (!battery || !charges) return null;
  const { stretches } = course;
  const [places, wind] = [placesAlong(stretches), windOf(course)];
  const placeAt = (index: number, timeS: number): Vec3 => add(places[index], scale(stretches[index].velocity, timeS));

  const returnsFrom = (index: number, timeS: number): boolean => {
    const { releasedKg } = stretches[index];
    const place = placeAt(index, timeS);
    const reserve = reserveOf(powertrain, course, carrier.effort({ velocity: AT_REST, releasedKg })?.load);
    let charge = charges[index];
    const spend = (velocity: Vec3, time: number): void => {
      const load = carrier.effort({ velocity, releasedKg }, wind)?.load;
      charge = load ? drain(battery, load, charge, time).charge : -1;
    };
    const { load: sofar } = efforts[index];
    if (sofar) charge = drain(battery, sofar, charge, timeS).charge;
    const distance = overGround(place);
    if (distance > 1) {
      const home: Vec3 = [-place[0] / distance, -place[1] / distance, 0];
      const speed = bestSpeed([carrier], home, { wind, releasedKg, charge: reserve });
      if (speed === null) return false;
      spend(scale(home, speed), distance / speed);
    }
    spend([0, 0, -Math.sign(place[2]) * HOMING_VERTICAL_SPEED], Math.abs(place[2]) / HOMING_VERTICAL_SPEED);
    return charge >= reserve;
  };

  const returnsAfter = (index: number): boolean => returnsFrom(index, stretches[index].timeS);
  const stride = Math.ceil(efforts.length / MOMENTS);
  const last = efforts.length - 1;
  for (let from = 0; from <= last; from += stride) {
    const to = Math.min(last, from + stride - 1);
    if (returnsAfter(to)) continue;
    const index = range(to - from + 1).findIndex((offset) => !returnsAfter(from + offset)) + from;
    const into = bisect((timeS) => returnsFrom(index, timeS), 0, stretches[index].timeS, 12);
    const before = stretches.slice(0, index).reduce((total, { timeS }) => total + timeS, 0);
    return { timeS: before + into, part: stretches[index].part + 1, distanceM: overGround(placeAt(index, into)) };
  }
  return null;
}

/** The earliest among the carriers. */
export function earliestNoReturn(carriers: readonly Carrier[], course: Course): NoReturn | null {
  const points = carriers.flatMap((carrier) => pointOfNoReturn(carrier, course) ?? []);
  return points.sort((a, b) => a.timeS - b.timeS)[0] ?? null;
}
