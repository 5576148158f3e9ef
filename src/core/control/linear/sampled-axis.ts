import { Matrix } from 'ml-matrix';
import type { AxisModel } from '../axis-models.ts';
import { derivativeBlend, type LoopTiming, type RotationGains, type TranslationGains } from '../gains.ts';
import { sampleHeld } from './state-space.ts';

/** x' = A x + B α for the angle, the rate and the lagged acceleration, in time units of 1 / `pace`. A is upper triangular. */
export function axisDynamics(model: AxisModel, pace = 1): { A: Matrix; B: Matrix } {
  const [lag, lead, damping] = [model.lag * pace, model.lead * pace, model.damping / pace];
  const direct = lead / lag;
  return {
    A: new Matrix([
      [0, 1, 0],
      [0, -damping, 1 - direct],
      [0, 0, -1 / lag],
    ]),
    B: Matrix.columnVector([0, direct, 1 / lag]),
  };
}

/** x[k+1] = G x[k] + newer · α[k - wait] + older · α[k - wait - 1], exactly, for a delay of any length. */
export interface SampledAxis {
  G: number[][];
  newer: number[];
  older: number[];
  wait: number;
}

export function sampleAxis(model: AxisModel, { rateHz, delay }: LoopTiming): SampledAxis {
  const { A, B } = axisDynamics(model);
  const wait = Math.floor(delay * rateHz);
  const { G, H } = sampleHeld(A, B, 1 / rateHz);
  const newer = sampleHeld(A, B, (wait + 1) / rateHz - delay).H;
  return { G: G.to2DArray(), newer: newer.to1DArray(), older: H.sub(newer).to1DArray(), wait };
}

/** A position loop is an angle loop without a derivative term. */
export function asRotation({ positionP, velocityP, velocityI }: TranslationGains): RotationGains {
  return { angleP: positionP, rateP: velocityP, rateI: velocityI, rateD: 0 };
}

/** A linear plant at rest, which `advance` moves on by one sample under a demanded acceleration. */
export interface LinearPlant {
  /** The angle or position, then its rate. */
  state: number[];
  advance(demand: number): void;
}

export function rotorPlant({ G, newer, older, wait }: SampledAxis): LinearPlant {
  const state = [0, 0, 0];
  const pending = new Float64Array(wait + 2);
  let sample = 0;
  return {
    state,
    advance(demand) {
      pending[sample % pending.length] = demand;
      const [late, later] = [pending[(sample + 2) % pending.length], pending[(sample + 1) % pending.length]];
      // G is upper triangular, so each row needs only the entries that are not yet overwritten.
      for (let row = 0; row < 3; row++) {
        let next = newer[row] * late + older[row] * later;
        for (let column = row; column < 3; column++) next += G[row][column] * state[column];
        state[row] = next;
      }
      sample++;
    },
  };
}

/** The cascade of `CascadeGains` round a plant. What it is then advanced by is the reference. */
export function closeLoop(plant: LinearPlant, gains: RotationGains, timing: LoopTiming): LinearPlant {
  const { state } = plant;
  const blend = derivativeBlend(timing);
  let [integral, derivative, lastRate] = [0, 0, 0];
  return {
    state,
    advance(reference) {
      const error = gains.angleP * (reference - state[0]) - state[1];
      derivative += blend * ((state[1] - lastRate) * timing.rateHz - derivative);
      lastRate = state[1];
      plant.advance(gains.rateP * error + integral - gains.rateD * derivative);
      integral += (gains.rateI * error) / timing.rateHz;
    },
  };
}

/** Horizontal motion, whose acceleration is the lean that a closed attitude loop reaches, less `drag` [1/s] times its speed. */
export function leaningPlant(attitude: LinearPlant, drag: number, { rateHz }: LoopTiming): LinearPlant {
  const state = [0, 0];
  return {
    state,
    advance(demand) {
      const before = attitude.state[0];
      attitude.advance(demand);
      const gained = ((before + attitude.state[0]) / 2 - drag * state[1]) / (rateHz + drag / 2);
      state[0] += (state[1] + gained / 2) / rateHz;
      state[1] += gained;
    },
  };
}

/** The output at every sample from 0 to `duration` [s], after a unit step at 0. */
export function stepResponse(loop: LinearPlant, duration: number, { rateHz }: LoopTiming): Float64Array {
  const outputs = new Float64Array(Math.ceil(duration * rateHz) + 1);
  for (let sample = 0; sample < outputs.length; sample++) {
    outputs[sample] = loop.state[0];
    loop.advance(1);
  }
  return outputs;
}
