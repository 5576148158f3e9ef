import { complex, over, phasor, plus, reciprocal, scaled, shifted, times, type Complex } from '../../math/index.ts';
import type { AxisModel } from '../axis-models.ts';
import { derivativeBlend, type LoopTiming, type RotationGains } from '../gains.ts';
import { sampleAxis } from './sampled-axis.ts';
import type { LoopFilters } from '../starting-gains/stock-filters.ts';

/** What unit P, I and D gains each return to the point where the loop is cut. */
type Terms = [p: Complex, i: Complex, d: Complex];

/**
 * An axis's loop at a frequency [rad/s], for any gains: cut at the demanded acceleration, through the measured rate
 * and through the measured angle.
 */
export type LoopShape = (frequency: number) => ShapePoint;
export interface ShapePoint {
  byRate: Terms;
  byAngle: Terms;
}

const NONE = complex(0);

function weigh([p, i, d]: Terms, { rateP, rateI, rateD }: RotationGains): Complex {
  return complex(rateP * p.re + rateI * i.re + rateD * d.re, rateP * p.im + rateI * i.im + rateD * d.im);
}

/** The loop gain L, with the rate and angle loops cut together, as a weaker or slower motor would cut them. */
export const openLoop = (point: ShapePoint, gains: RotationGains): Complex =>
  plus(weigh(point.byRate, gains), scaled(weigh(point.byAngle, gains), gains.angleP));

/** From the angle asked for to the angle reached. */
export const closedLoop = (point: ShapePoint, gains: RotationGains): Complex =>
  over(scaled(weigh(point.byAngle, gains), gains.angleP), shifted(openLoop(point, gains), 1));

/** The simulator's own sampled loop, exactly. */
export function sampledShape(model: AxisModel, timing: LoopTiming): LoopShape {
  const { G, newer, older, wait } = sampleAxis(model, timing);
  return (frequency) => {
    const turn = frequency / timing.rateHz;
    const [z, late, later] = [phasor(turn), phasor(-wait * turn), phasor(-(wait + 1) * turn)];
    const state = [NONE, NONE, NONE];
    for (let row = 2; row >= 0; row--) {
      let drive = plus(scaled(late, newer[row]), scaled(later, older[row]));
      for (let column = row + 1; column < 3; column++) drive = plus(drive, scaled(state[column], G[row][column]));
      state[row] = over(drive, shifted(z, -G[row][row]));
    }
    return throughCascade(state[0], state[1], z, timing);
  };
}

/** The horizontal loop of `leaningPlant`. */
export function leaningShape(attitude: LoopShape, gains: RotationGains, drag: number, timing: LoopTiming): LoopShape {
  return (frequency) => {
    const z = phasor(frequency / timing.rateHz);
    const trapezium = scaled(over(shifted(z, 1), shifted(z, -1)), 0.5 / timing.rateHz);
    const velocity = over(closedLoop(attitude(frequency), gains), shifted(reciprocal(trapezium), drag));
    return throughCascade(times(velocity, trapezium), velocity, z, timing);
  };
}

function throughCascade(angle: Complex, rate: Complex, z: Complex, timing: LoopTiming): ShapePoint {
  const blend = derivativeBlend(timing);
  const integral = over(complex(1 / timing.rateHz), shifted(z, -1));
  const derivative = scaled(over(shifted(z, -1), shifted(z, blend - 1)), blend * timing.rateHz);
  return {
    byRate: [rate, times(rate, integral), times(rate, derivative)],
    byAngle: [angle, times(angle, integral), NONE],
  };
}

/** A firmware's loop, in continuous time, with its hold as half a sample more of `delay` [s], and motors `gain` times as strong. */
export function firmwareShape(
  { lag, lead, damping }: AxisModel,
  delay: number,
  filters: LoopFilters,
  gain: number,
): LoopShape {
  return (frequency) => {
    const s = complex(0, frequency);
    const ratio = (cutoffHz: number): number => frequency / (2 * Math.PI * cutoffHz);
    const lowPass = (cutoffHz: number): Complex => reciprocal(complex(1, ratio(cutoffHz)));
    const rotors = over(
      complex(gain, gain * lead * frequency),
      times(complex(1, lag * frequency), shifted(s, damping)),
    );
    const trueRate = times(times(rotors, lowPass(filters.output)), phasor(-frequency * (delay + 0.5 / filters.rateHz)));
    const rate = over(trueRate, complex(1 - ratio(filters.gyro) ** 2, Math.SQRT2 * ratio(filters.gyro)));
    const angle = times(over(trueRate, s), lowPass(filters.target));
    const derivative = times(s, lowPass(filters.derivative));
    return {
      byRate: [rate, over(rate, s), times(rate, derivative)],
      byAngle: [angle, over(angle, s), filters.differentiatesError ? times(angle, derivative) : NONE],
    };
  };
}
