import { gaussian, seededRandom, type Random } from '../../math/index.ts';

export interface Weather {
  /** [m/s] */
  speed: number;
  /** Where it blows from, clockwise from north [rad]. */
  from: number;
  /** The standard deviation of each horizontal component [m/s]. The vertical one has half of it. */
  gusts: number;
}

/** The gusts are drawn on their own clock [s], so that every vehicle, loop rate and step meets the same air. */
const GUST_PERIOD = 0.05;
const GUST_CORRELATION_TIME = 1.5;
const PERSISTENCE = Math.exp(-GUST_PERIOD / GUST_CORRELATION_TIME);
/** The steady wind rises over this long [s], as the run starts trimmed for still air. */
const RISE_TIME = 1;

/** A steady wind, with gusts that are a first-order Gauss-Markov process. */
export class Wind {
  private readonly steady_W: number[];
  private readonly kicks: number[];
  private readonly random: Random;
  private readonly last_W = new Float64Array(3);
  private readonly next_W = new Float64Array(3);
  private drawn = 0;

  constructor({ speed, from, gusts }: Weather, seed: number) {
    this.steady_W = [-speed * Math.cos(from), -speed * Math.sin(from), 0];
    this.kicks = [1, 1, 0.5].map((share) => share * gusts * Math.sqrt(1 - PERSISTENCE ** 2));
    this.random = seededRandom(seed);
  }

  /** Adds the air's velocity to `wind_W`. Times must not go back. */
  addAt(time: number, wind_W: Float64Array): void {
    const { last_W, next_W } = this;
    for (; this.drawn * GUST_PERIOD <= time; this.drawn++) {
      for (let k = 0; k < 3; k++) {
        last_W[k] = next_W[k];
        next_W[k] = PERSISTENCE * next_W[k] + this.kicks[k] * gaussian(this.random);
      }
    }
    const along = time / GUST_PERIOD - (this.drawn - 1);
    const risen = Math.min(1, time / RISE_TIME);
    for (let k = 0; k < 3; k++) wind_W[k] += risen * this.steady_W[k] + last_W[k] + along * (next_W[k] - last_W[k]);
  }
}
