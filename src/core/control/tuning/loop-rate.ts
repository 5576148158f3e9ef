import { Matrix } from 'ml-matrix';
import { bisect } from '../../math/index.ts';
import type { AxisModel } from '../axis-models.ts';
import type { LoopTiming, RotationGains } from '../gains.ts';
import { redesignFeedback } from '../linear/digital-redesign.ts';
import { sampledShape } from '../linear/loop-shape.ts';
import { marginsOf, meetsMargins, type Margins, type StabilityMargins } from '../linear/margins.ts';
import { axisDynamics, closeLoop, rotorPlant, sampleAxis, stepResponse } from '../linear/sampled-axis.ts';

const CHECKED_RATES_HZ = [10, 20, 35, 50, 100, 200, 400, 1000];

export interface SampledLoopFigures extends StabilityMargins {
  /** The mean distance of its unit step from that of a continuous loop; null when it is unstable. */
  mismatch: number | null;
}

export interface LoopRateCheck {
  /** With the gains unchanged, the least rates that are stable and that keep the margins; null when none does. */
  leastStableHz: number | null;
  leastWithMarginsHz: number | null;
  rates: {
    rateHz: number;
    unchanged: SampledLoopFigures;
    /** Null where the redesign gives a gain of the wrong sign. */
    redesigned: (SampledLoopFigures & { gains: RotationGains }) | null;
  }[];
}

/** Fast enough to stand for a continuous loop, and about a whole multiple of every checked rate. */
const CONTINUOUS_HZ = 7000;
/** The step is compared over this many times 1 / angleP. */
const STEP_SPAN = 5;

/** How one axis fares as its loop slows down, with the gains as they are and redesigned for each rate. */
export function checkLoopRates(model: AxisModel, gains: RotationGains, timing: LoopTiming): LoopRateCheck {
  const duration = Math.min(10, STEP_SPAN / gains.angleP);
  const marginsAt = (rateHz: number, tried = gains): Margins =>
    marginsOf(sampledShape(model, { ...timing, rateHz }), tried, rateHz);
  const stepAt = (rateHz: number, tried: RotationGains): Float64Array => {
    const sampled = { ...timing, rateHz };
    return stepResponse(closeLoop(rotorPlant(sampleAxis(model, sampled)), tried, sampled), duration, sampled);
  };
  const continuous = stepAt(CONTINUOUS_HZ, gains);
  const figuresAt = (rateHz: number, tried: RotationGains): SampledLoopFigures => {
    const { stable, gainMarginDb, phaseMarginDeg } = marginsAt(rateHz, tried);
    if (!stable) return { stable, gainMarginDb, phaseMarginDeg, mismatch: null };
    const step = stepAt(rateHz, tried).slice(0, -1);
    const distance = step.reduce(
      (total, y, k) => total + Math.abs(y - continuous[Math.round((k * CONTINUOUS_HZ) / rateHz)]),
      0,
    );
    return { stable, gainMarginDb, phaseMarginDeg, mismatch: distance / step.length };
  };
  const leastRate = (holds: (margins: Margins) => boolean): number | null => {
    if (!holds(marginsAt(CONTINUOUS_HZ))) return null;
    return Math.exp(
      bisect((logarithm) => holds(marginsAt(Math.exp(logarithm))), Math.log(CONTINUOUS_HZ), Math.log(0.1), 12),
    );
  };
  return {
    leastStableHz: leastRate(({ stable }) => stable),
    leastWithMarginsHz: leastRate(meetsMargins),
    rates: CHECKED_RATES_HZ.map((rateHz) => {
      const redesigned = redesignGains(model, gains, rateHz);
      return {
        rateHz,
        unchanged: figuresAt(rateHz, gains),
        redesigned: redesigned && { gains: redesigned, ...figuresAt(rateHz, redesigned) },
      };
    }),
  };
}

/**
 * The cascade as state feedback, matched to a zero-order hold at `rateHz`. The gain that falls on the lagged
 * acceleration becomes the D gain. On an axis that has none, that acceleration is taken for the demand itself, which
 * rescales the other gains. Least squares depends on the units of the states,
 * so time is counted in 1 / rateP, which makes them of a size.
 */
function redesignGains(model: AxisModel, gains: RotationGains, rateHz: number): RotationGains | null {
  const { angleP, rateP, rateI, rateD } = gains;
  const plant = axisDynamics(model, rateP);
  // The fourth state is the integral of the rate error.
  const A = Matrix.zeros(4, 4)
    .setSubMatrix(plant.A, 0, 0)
    .setRow(3, [-angleP / rateP, -1, 0, 0]);
  const B = Matrix.zeros(4, 1).setSubMatrix(plant.B, 0, 0);
  const K = Matrix.rowVector([angleP / rateP, 1, rateD, -rateI / rateP ** 2]);
  const [onAngle, onRate, onAcceleration, onIntegral] = redesignFeedback(
    { A, B, K },
    rateP / rateHz,
    'zoh',
  ).to1DArray();
  const derivative = rateD > 0 ? Math.max(0, onAcceleration) : 0;
  const share = 1 / (1 + onAcceleration - derivative);
  if (!(share > 0 && onAngle > 0 && onRate > 0 && onIntegral < 0)) return null;
  return {
    angleP: (rateP * onAngle) / onRate,
    rateP: share * rateP * onRate,
    rateI: -share * onIntegral * rateP ** 2,
    rateD: derivative,
  };
}
