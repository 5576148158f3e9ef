import { composeRotations, gaussian, identityQuaternion, seededRandom, type Random } from '../../math/index.ts';
import { restingState, type FlightState } from '../../control/index.ts';

/** Standard deviations of white noise on each sample of the state estimate, at level 1: m, m/s, rad and rad/s. */
const SENSOR_NOISE = { position: 0.01, velocity: 0.02, attitude: 0.002, rate: 0.01 } as const;

export class Sensors {
  private readonly level: number;
  private readonly random: Random;
  private readonly measured = restingState();
  private readonly wobble = identityQuaternion();

  constructor(level: number, seed: number) {
    this.level = level;
    this.random = seededRandom(seed);
  }

  read(state: FlightState): FlightState {
    const { level, random, measured, wobble } = this;
    if (level === 0) return state;
    for (let k = 0; k < 3; k++) {
      measured.position_W[k] = state.position_W[k] + level * SENSOR_NOISE.position * gaussian(random);
      measured.velocity_W[k] = state.velocity_W[k] + level * SENSOR_NOISE.velocity * gaussian(random);
      measured.rate_B[k] = state.rate_B[k] + level * SENSOR_NOISE.rate * gaussian(random);
      wobble[k + 1] = 0.5 * level * SENSOR_NOISE.attitude * gaussian(random);
    }
    wobble[0] = Math.sqrt(1 - wobble[1] ** 2 - wobble[2] ** 2 - wobble[3] ** 2);
    composeRotations(state.attitude, wobble, measured.attitude);
    return measured;
  }
}
