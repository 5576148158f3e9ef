import type { Verdict } from '../../authority/index.ts';
import { bisect } from '../../math/index.ts';
import type { BatteryModel } from '../../parts/index.ts';
import { MID_CHARGE, openCircuitVoltage, sustains } from '../../propulsion/index.ts';
import { payloadMass } from '../../vehicle/index.ts';
import type { Carrier, Effort } from './carrier.ts';
import { AT_REST, type Course } from './course.ts';
import { drain, powerAt, reserveOf, throttleAt } from './discharge.ts';
import { windOf } from './outing.ts';

export type CourseLimit =
  | { limit: 'control' }
  | { limit: 'payload'; neededKg: number; carriedKg: number }
  | { limit: 'tilt'; neededRad: number; allowedRad: number }
  /** `throttle`: a rotor needs more than full throttle. `voltage`: the pack sags below its cut-off. */
  | { limit: 'throttle' | 'voltage'; throttle: number; charge: number }
  | { limit: 'battery'; reserve: number; timeS: number };

/** A course as one carrier flies it, from a full battery. Past a broken limit, the figures are what it would take. */
export interface FlownCourse {
  /** The worst along the way. */
  control: Verdict;
  /** The first, and the stretch that breaks it. */
  broken: (CourseLimit & { stretch: number }) | null;
  /** Of each stretch. They stop short where the vehicle has no trim, or no payload to release. */
  efforts: Effort[];
  /** At the start and after each of those stretches; null with ideal propulsors. */
  charges: number[] | null;
  energiesJ: number[] | null;
  /** The state of charge to land with. */
  reserve: number;
  /** The stretch from which the rotor is out. */
  failsAt: number;
}

/** Rounding in a sum of releases [kg]. */
const MASS_SLACK = 1e-6;

/** What, if anything, forbids an effort at this state of charge. */
export function limitOn(effort: Effort, battery: BatteryModel | null, charge: number): CourseLimit | null {
  const { tiltRad, allowedTiltRad, load } = effort;
  if (tiltRad > allowedTiltRad) return { limit: 'tilt', neededRad: tiltRad, allowedRad: allowedTiltRad };
  if (!battery || !load) return effort.throttle > 1 ? { limit: 'throttle', throttle: effort.throttle, charge } : null;
  if (sustains(battery, load, openCircuitVoltage(battery, charge))) return null;
  const throttle = throttleAt(battery, load, charge);
  return { limit: throttle > 1 ? 'throttle' : 'voltage', throttle, charge };
}

/** With a rotor out, it stops at the moment that costs most, and the vehicle still finishes the course. */
export function flyCourse(carrier: Carrier, course: Course): FlownCourse {
  const { stretches } = course;
  const { powertrain } = carrier.vehicle;
  const { battery } = powertrain;
  const { efforts, stopped } = effortsAlong(carrier, course);
  const control = stopped?.limit === 'control' ? 'lost' : (efforts.find(spins)?.control ?? 'full');
  const failsAt = carrier.rotorOut === null || stopped ? 0 : failAtWorstMoment(carrier, course, efforts);
  const releasedKg = stretches[efforts.length - 1]?.releasedKg ?? 0;
  const reserve = reserveOf(powertrain, course, carrier.effort({ velocity: AT_REST, releasedKg })?.load);

  const [charges, energiesJ] = [[1], [0]];
  let broken: FlownCourse['broken'] = null;
  let elapsed = 0;
  efforts.forEach((effort, stretch) => {
    const { timeS } = stretches[stretch];
    const { load } = effort;
    const before = charges[stretch];
    const { charge, energyJ } = battery && load ? drain(battery, load, before, timeS) : { charge: before, energyJ: 0 };
    charges.push(charge);
    energiesJ.push(energiesJ[stretch] + energyJ);
    if (!broken) {
      const limit = limitOn(effort, battery, Math.max(charge, reserve));
      if (limit) broken = { ...limit, stretch };
      else if (battery && load && charge < reserve) {
        const lasts = bisect((time) => drain(battery, load, before, time).charge >= reserve, 0, timeS, 12);
        broken = { limit: 'battery', reserve, timeS: elapsed + lasts, stretch };
      }
    }
    elapsed += timeS;
  });
  const known = efforts[0]?.load ? { charges, energiesJ } : { charges: null, energiesJ: null };
  // Whatever it would meet first, a vehicle that cannot start with this cargo or stay in control is told so.
  return { control, broken: stopped ?? broken, efforts, ...known, reserve, failsAt };
}

const spins = ({ control }: Effort): boolean => control === 'no-yaw';

function effortsAlong(carrier: Carrier, course: Course): { efforts: Effort[]; stopped: FlownCourse['broken'] } {
  const { stretches } = course;
  const wind = windOf(course);
  const carriedKg = payloadMass(carrier.vehicle);
  const efforts: Effort[] = [];
  for (const each of stretches) {
    const stretch = efforts.length;
    if (each.releasedKg > carriedKg + MASS_SLACK) {
      const neededKg = stretches[stretches.length - 1].releasedKg;
      return { efforts, stopped: { limit: 'payload', neededKg, carriedKg, stretch } };
    }
    const effort = carrier.effort(each, wind);
    if (!effort) return { efforts, stopped: { limit: 'control', stretch } };
    efforts.push(effort);
  }
  return { efforts, stopped: null };
}

/**
 * Mostly the start. It is later where fewer rotors take less power, as on a lightly loaded vehicle or one that spins.
 * Puts the sound vehicle's efforts before that moment, unless that would hide a limit.
 */
function failAtWorstMoment(carrier: Carrier, course: Course, efforts: Effort[]): number {
  const { battery } = carrier.vehicle.powertrain;
  if (!battery || efforts.some((effort) => !effort.load || limitOn(effort, battery, MID_CHARGE))) return 0;
  const sound = effortsAlong(carrier.sound, course).efforts;
  const power = ({ load }: Effort): number => (load ? powerAt(battery, load, MID_CHARGE) : 0);
  let [worst, most, gained] = [0, 0, 0];
  // The last stretch, like the reserve, is always flown with the rotor out.
  for (let index = 0; index < sound.length - 1; index++) {
    gained += (power(sound[index]) - power(efforts[index])) * course.stretches[index].timeS;
    if (gained > most) [worst, most] = [index + 1, gained];
  }
  for (let index = 0; index < worst; index++) efforts[index] = sound[index];
  return worst;
}

/** Within every limit and holding its heading: what each limit of a mission is sought by. */
export function completes(carriers: readonly Carrier[], course: Course): boolean {
  return carriers.every((carrier) => {
    const { broken, control } = flyCourse(carrier, course);
    return !broken && control === 'full';
  });
}
