import { bisect, scaled } from '../../math/index.ts';
import type { AxisModel, AxisModels } from '../axis-models.ts';
import type { LoopTiming } from '../gains.ts';
import { sampledShape, type LoopShape } from '../linear/loop-shape.ts';
import { marginsOf, meetsMargins, type Margins } from '../linear/margins.ts';

/** The pole of a first-order response that comes within 5 % in `settlingTime`, sampled every `period` [s]. */
export const settlingPole = (settlingTime: number, period: number): number => Math.exp((-3 * period) / settlingTime);

/**
 * One output of the law of Le Goff, Bodson and Fadel, "Model Reference Control of Constrained Overactuated Systems
 * with Integral Compensation" (2022), for a plant y⁺ = y + Δ. The output follows y⁺ = F y + (1 - F) reference, and
 * the integrator rejects a disturbance at the pole Z without altering that. Z = 1 switches the integrator off.
 */
export class ModelReferenceAxis {
  readonly #modelPole: number;
  readonly #rejectionPole: number;
  /** Where the output would be without disturbances: (1 - F) times the paper's integrator. */
  #expected: number | null = null;

  constructor(modelPole: number, rejectionPole: number) {
    this.#modelPole = modelPole;
    this.#rejectionPole = rejectionPole;
  }

  /** The change Δ to ask of the output over this sample. Call once a sample. */
  change(reference: number, output: number): number {
    const expected = this.#expected ?? output;
    const tracking = (1 - this.#modelPole) * (reference - output);
    this.#expected = expected + tracking;
    return tracking + (1 - this.#rejectionPole) * (expected - output);
  }

  /** Anti-windup: `shortfall` is the part of the last change that the actuators could not give. */
  forgive(shortfall: number): void {
    if (this.#expected !== null) this.#expected -= shortfall;
  }
}

/** Within 5 % of a commanded rate, and of a disturbance's rejection [s]. */
export interface SettlingTimes {
  command: number;
  disturbance: number;
}

/** The angle gain that suits a rate loop of this settling time [1/s]: the pair has a damping of 0.8. */
export const angleGainFor = (settlingTime: number): number => 3 / settlingTime / 2.5;

/**
 * The law takes its demand to act within one sample. These are its margins on rotors that lag, under an angle loop of
 * gain `angleP`. It is a PI rate loop in which the command passes through only a share of the P gain.
 */
export function modelReferenceMargins(
  model: AxisModel,
  timing: LoopTiming,
  times: SettlingTimes,
  angleP = angleGainFor(times.command),
): Margins {
  const [following, rejecting] = [times.command, times.disturbance].map(
    (time) => (1 - settlingPole(time, 1 / timing.rateHz)) * timing.rateHz,
  );
  const cascade = sampledShape(model, timing);
  const shape: LoopShape = (frequency) => {
    const point = cascade(frequency);
    point.byAngle[0] = scaled(point.byAngle[0], following / (following + rejecting));
    return point;
  };
  return marginsOf(
    shape,
    { angleP, rateP: following + rejecting, rateI: following * rejecting, rateD: 0 },
    timing.rateHz,
  );
}

/** Of the slowest axis. */
const LAGS_TO_SETTLE = 15;
/** A slower integrator lets a shifted payload tip a light vehicle over, and a quicker one costs the 40° of margin. */
const LAGS_TO_REJECT = 5.4;

export function usualTimes(models: AxisModels, { delay, rateHz }: LoopTiming): SettlingTimes {
  const wait = delay + 0.5 / rateHz;
  // The spin-up torque multiplies the gain that the delay acts on by lead / lag.
  const [command, disturbance] = [LAGS_TO_SETTLE, LAGS_TO_REJECT].map((lags) =>
    Math.max(...Object.values(models).flatMap(({ lag, lead }) => [lags * (lag + wait), (10 * wait * lead) / lag])),
  );
  return { command, disturbance };
}

/** With the usual time for disturbances, unless commands are to settle sooner. */
export const timesFor = (command: number, usual: SettlingTimes): SettlingTimes => ({
  command,
  disturbance: Math.min(command, usual.disturbance),
});

export interface SettlingRange {
  /** The least that is stable on every axis, the least that keeps the margins, and the default. */
  leastStableS: number;
  leastWithMarginsS: number;
  usualS: number;
}

/** With the usual time for disturbances. */
export function settlingRange(models: AxisModels, timing: LoopTiming): SettlingRange {
  const usual = usualTimes(models, timing);
  const usualS = usual.command;
  const least = (holds: (margins: Margins) => boolean): number => {
    const everywhere = (logarithm: number): boolean => {
      const times = timesFor(Math.exp(logarithm), usual);
      return Object.values(models).every((model) => holds(modelReferenceMargins(model, timing, times)));
    };
    return Math.exp(bisect(everywhere, Math.log(3 * usualS), Math.log(usualS / 30), 9));
  };
  return { leastStableS: least(({ stable }) => stable), leastWithMarginsS: least(meetsMargins), usualS };
}
