import { verdictOf, type Verdict } from '../../authority/index.ts';
import { subtract, type Vec3 } from '../../math/index.ts';
import type { VehicleLoad } from '../../propulsion/index.ts';
import { afterRelease, healthWithout, hoverTrim, type Vehicle } from '../../vehicle/index.ts';
import { leanLimit, leanLimitWithoutYaw } from '../lean-limits.ts';
import { steadyFlight, type SteadyFlight } from '../steady-flight.ts';
import { AT_REST, type Stretch } from './course.ts';

/** What a stretch asks of the vehicle. */
export interface Effort {
  control: Exclude<Verdict, 'lost'>;
  /** Null with ideal propulsors. */
  load: VehicleLoad | null;
  tiltRad: number;
  allowedTiltRad: number;
  /** At half charge, as a share of the most that the autopilot gives. */
  throttle: number;
  inOwnWake: boolean;
}

interface Trimmed {
  control: Effort['control'];
  fly: SteadyFlight;
  efforts: Map<string, Effort>;
}

/** The most that it may lean [rad]. */
export const allowedTilt = (vehicle: Vehicle, control: Verdict): number =>
  control === 'full' ? leanLimit(vehicle) : leanLimitWithoutYaw(vehicle);

const rounded = ([north, east, up]: Vec3): string =>
  `${Math.round(1e3 * north)},${Math.round(1e3 * east)},${Math.round(1e3 * up)};`;

/** Velocities and accelerations within a thousandth share one solution: a survey repeats a few states thousands of times. */
export const motionKey = (velocity: Vec3, acceleration?: Vec3): string =>
  acceleration ? rounded(velocity) + rounded(acceleration) : rounded(velocity);

/** Works out the result for each key once. */
export function remembered<Key, Result>(workOut: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, workOut(key));
    return results.get(key) as Result;
  };
}

/** A vehicle, sound or with one rotor out, as its payload leaves. It remembers each trim and each state that it solves. */
export class Carrier {
  readonly vehicle: Vehicle;
  /** From 0; null on the sound vehicle. */
  readonly rotorOut: number | null;
  readonly #sound: Carrier | undefined;
  /** The vehicle once this much of its payload has left [kg]. */
  readonly after: (releasedKg: number) => Vehicle;
  readonly #trimmed = remembered((releasedKg: number) => this.#trim(this.after(releasedKg)));

  constructor(vehicle: Vehicle, rotorOut: number | null = null, sound?: Carrier) {
    this.vehicle = vehicle;
    this.rotorOut = rotorOut;
    this.#sound = sound;
    this.after = sound?.after ?? remembered((releasedKg) => afterRelease(vehicle, releasedKg));
  }

  /** The same vehicle with every rotor working. */
  get sound(): Carrier {
    return this.#sound ?? this;
  }

  /** With each rotor out in turn. */
  failures(): Carrier[] {
    return this.vehicle.rotors.map((_, rotor) => new Carrier(this.vehicle, rotor, this.sound));
  }

  /** Null when it cannot hover under control with what it then carries. */
  effort({ velocity, acceleration, releasedKg }: Omit<Stretch, 'part' | 'timeS'>, wind = AT_REST): Effort | null {
    const trimmed = this.#trimmed(releasedKg);
    if (!trimmed) return null;
    const air = subtract(velocity, wind);
    const key = motionKey(air, acceleration);
    let effort = trimmed.efforts.get(key);
    if (!effort) {
      const { control, fly } = trimmed;
      const { load, tiltRad, inOwnWake, ...state } = fly({ velocity: air, acceleration });
      const throttle = state.throttle / this.vehicle.powertrain.drives[0].maxThrottle;
      effort = { control, load, tiltRad, allowedTiltRad: allowedTilt(this.vehicle, control), throttle, inOwnWake };
      trimmed.efforts.set(key, effort);
    }
    return effort;
  }

  #trim(vehicle: Vehicle): Trimmed | null {
    const health = this.rotorOut === null ? undefined : healthWithout(vehicle, [this.rotorOut]);
    const control = verdictOf(vehicle, health);
    const trim = control !== 'lost' && hoverTrim(vehicle, health, control === 'full' ? 4 : 3);
    const fly = trim && steadyFlight(vehicle, { health, thrusts: trim.thrusts });
    return fly ? { control, fly, efforts: new Map() } : null;
  }
}

/** The same for failures that a symmetry makes alike, as told by a slanting flight at take-off and at landing. */
export function likenessOf(carrier: Carrier, releasedKg: number): string {
  const efforts = [0, releasedKg].map((released) => carrier.effort({ velocity: [7, 0, 1], releasedKg: released }));
  return efforts.map((it) => it && [it.control, it.load?.power.toPrecision(7), it.throttle.toPrecision(7)]).join();
}

/** One of each set of failures that are alike, after the sound vehicle: it flies until a rotor stops, and may lean more. */
export function unlikeFailures(sound: Carrier, releasedKg: number): Carrier[] {
  return [sound, ...new Map(sound.failures().map((carrier) => [likenessOf(carrier, releasedKg), carrier])).values()];
}
