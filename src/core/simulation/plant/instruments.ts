import { airOf } from '../../aero/index.ts';
import type { FlightState } from '../../control/index.ts';
import { clamp, degrees, gaussian, radians, seededRandom, toBody, type Random } from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';

/** Where every firmware flight starts: the place that PX4's own simulations use, near Zurich. */
export const AIRFIELD_PLACE = { latitudeDeg: 47.397742, longitudeDeg: 8.545594 };
/** The Earth's field there, north, east and down [gauss]. A firmware checks its compass against its own map. */
const FIELD_W = [0.2145, 0.0125, 0.4315];
/** [m] */
const EARTH_RADIUS = 6_371_000;
const GAS_CONSTANT = 287.053;

/** Standard deviations on each sample: rad/s, m/s², gauss, Pa, m and m/s. A sensor without any is taken to be stuck. */
const NOISE = { gyro: 0.002, accelerometer: 0.02, compass: 0.001, barometer: 0.5, place: 0.01, velocity: 0.01 };
/** The ranges of the usual chips [rad/s and m/s²]. */
const RANGE = { gyro: radians(2000), accelerometer: 157 };

export interface SatelliteFix {
  latitudeDeg: number;
  longitudeDeg: number;
  /** Above the sea. */
  altitudeM: number;
  velocity_W: number[];
}

/** The chips on a flight controller, for a firmware that runs its own estimator. The noise is white, and seeded. */
export class Instruments {
  /** [rad/s], and what an accelerometer feels [m/s²]. */
  readonly gyro_B = new Float64Array(3);
  readonly specificForce_B = new Float64Array(3);
  /** The true place, from where it took off [m]. */
  readonly place_W = new Float64Array(3);
  /** Of the ground, above the sea [m]. */
  readonly elevation: number;

  private readonly state: FlightState;
  private readonly gravity: number;
  private readonly level: number;
  private readonly random: Random;
  private readonly lastVelocity_W = new Float64Array(3);

  constructor({ gravity, design }: Vehicle, state: FlightState, level: number, seed: number) {
    this.state = state;
    this.gravity = gravity;
    this.elevation = design.environment?.altitudeM ?? 0;
    this.level = level;
    this.random = seededRandom(seed);
  }

  /** After each step [s]. `home_W` is where it took off. */
  sample(step: number, home_W: Float64Array): void {
    const { gyro_B, specificForce_B: force, lastVelocity_W } = this;
    const { position_W, velocity_W, attitude, rate_B } = this.state;
    for (let k = 0; k < 3; k++) force[k] = (velocity_W[k] - lastVelocity_W[k]) / step;
    force[2] -= this.gravity;
    toBody(attitude, force, force);
    lastVelocity_W.set(velocity_W);
    for (let k = 0; k < 3; k++) {
      gyro_B[k] = clamp(rate_B[k] + this.noise('gyro'), -RANGE.gyro, RANGE.gyro);
      force[k] = clamp(force[k] + this.noise('accelerometer'), -RANGE.accelerometer, RANGE.accelerometer);
      this.place_W[k] = position_W[k] - home_W[k];
    }
  }

  /** [gauss] */
  compass(): number[] {
    const field_B = new Float64Array(3);
    toBody(this.state.attitude, FIELD_W, field_B);
    return Array.from(field_B, (part) => part + this.noise('compass'));
  }

  /** In the standard atmosphere, by which a firmware turns pressure into height. */
  barometer(): { pressurePa: number; temperatureC: number } {
    const { density, temperatureC } = airOf({ altitudeM: this.elevation - this.place_W[2] });
    return { pressurePa: density * GAS_CONSTANT * (temperatureC + 273.15) + this.noise('barometer'), temperatureC };
  }

  satelliteFix(): SatelliteFix {
    const [north, east, down] = this.place_W.map((part) => part + this.noise('place'));
    const { latitudeDeg, longitudeDeg } = AIRFIELD_PLACE;
    return {
      latitudeDeg: latitudeDeg + degrees(north / EARTH_RADIUS),
      longitudeDeg: longitudeDeg + degrees(east / EARTH_RADIUS / Math.cos(radians(latitudeDeg))),
      altitudeM: this.elevation - down,
      velocity_W: Array.from(this.state.velocity_W, (part) => part + this.noise('velocity')),
    };
  }

  private noise(sensor: keyof typeof NOISE): number {
    return this.level * NOISE[sensor] * gaussian(this.random);
  }
}
