import { bisect, degrees, linspace, magnitude, shifted, wrapAngle, type Complex } from '../../math/index.ts';
import type { RotationGains } from '../gains.ts';
import { closedLoop, openLoop, type LoopShape } from './loop-shape.ts';

/** What every tuned axis is held to. */
export const LEAST_GAIN_MARGIN_DB = 6;
export const LEAST_PHASE_MARGIN_DEG = 40;

/** Of one axis, with its loops cut together at the motors. An unstable axis has margins of 0 and no bandwidth. */
export interface Margins {
  stable: boolean;
  /** The lesser of the two that follow. */
  gainMarginDb: number;
  /** How far the loop's gain may rise, and fall, before it is unstable. Null when it may do so without limit. */
  gainRiseDb: number | null;
  gainFallDb: number | null;
  phaseMarginDeg: number;
  /** The further delay that would make it unstable. */
  delayMarginS: number;
  /** Where the loop's gain passes 1. */
  crossoverHz: number | null;
  /** Where the response to a command has fallen by 3 dB. */
  bandwidthHz: number | null;
}

const UNSTABLE: Margins = {
  stable: false,
  gainMarginDb: 0,
  gainRiseDb: 0,
  gainFallDb: 0,
  phaseMarginDeg: 0,
  delayMarginS: 0,
  crossoverHz: null,
  bandwidthHz: null,
};

export type StabilityMargins = Pick<Margins, 'stable' | 'gainMarginDb' | 'phaseMarginDeg'>;

export const meetsMargins = ({ gainMarginDb, phaseMarginDeg }: StabilityMargins): boolean =>
  gainMarginDb >= LEAST_GAIN_MARGIN_DB && phaseMarginDeg >= LEAST_PHASE_MARGIN_DEG;

/** `count` frequencies, evenly spaced on a logarithmic scale. */
export const logspace = (from: number, to: number, count: number): number[] =>
  linspace(Math.log(from), Math.log(to), count).map(Math.exp);

export const decibels = (gain: number): number => 20 * Math.log10(gain);

/** The phase [rad] along a curve, without jumps, starting on the branch nearest `start`. */
export function unwrappedPhase(curve: Complex[], start: number): number[] {
  let phase = start;
  return curve.map(({ re, im }) => (phase += wrapAngle(Math.atan2(im, re) - phase)));
}

const SWEEP_POINTS = 300;

/** `rateHz` is the loop's rate: the sweep ends at half of it. */
export function marginsOf(shape: LoopShape, gains: RotationGains, rateHz: number): Margins {
  const lowest = 0.003 * Math.min(gains.angleP, gains.rateI / gains.rateP, 1);
  const frequencies = logspace(lowest, 0.9999 * Math.PI * rateHz, SWEEP_POINTS);
  const points = frequencies.map(shape);
  const curve = points.map((point) => openLoop(point, gains));
  // Nyquist's criterion: the integrators start 1 + L at -180° or -270°, and a stable loop brings it back to 0°.
  const returned = unwrappedPhase(
    curve.map((gain) => shifted(gain, 1)),
    -1.25 * Math.PI,
  );
  if (!(Math.abs(returned[SWEEP_POINTS - 1]) < Math.PI / 2)) return UNSTABLE;

  const loopAt = (frequency: number): Complex => openLoop(shape(frequency), gains);
  const changes = (sweep: Complex[], at: (frequency: number) => Complex, test: (gain: Complex) => boolean): number[] =>
    frequencies.slice(1).flatMap((above, k) => {
      const before = test(sweep[k]);
      if (before === test(sweep[k + 1])) return [];
      return bisect((frequency) => test(at(frequency)) === before, frequencies[k], above, 20);
    });

  const crossovers = changes(curve, loopAt, (gain) => magnitude(gain) > 1).map((frequency) => {
    const { re, im } = loopAt(frequency);
    return { frequency, phase: Math.abs(Math.atan2(im, -re)) };
  });
  const onNegativeAxis = [...changes(curve, loopAt, ({ im }) => im > 0).map(loopAt), curve[SWEEP_POINTS - 1]]
    .filter(({ re }) => re < 0)
    .map((gain) => decibels(magnitude(gain)));
  const rise = Math.min(...onNegativeAxis.filter((level) => level <= 0).map((level) => -level));
  const fall = Math.min(...onNegativeAxis.filter((level) => level > 0));
  const [bandwidth] = changes(
    points.map((point) => closedLoop(point, gains)),
    (frequency) => closedLoop(shape(frequency), gains),
    (gain) => magnitude(gain) > Math.SQRT1_2,
  );
  const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
  return {
    stable: true,
    gainMarginDb: Math.min(rise, fall, -decibels(Number.EPSILON)),
    gainRiseDb: finite(rise),
    gainFallDb: finite(fall),
    phaseMarginDeg: degrees(Math.min(Math.PI, ...crossovers.map(({ phase }) => phase))),
    delayMarginS: Math.min(...crossovers.map(({ phase, frequency }) => phase / frequency)),
    crossoverHz: finite(crossovers[0]?.frequency / (2 * Math.PI)),
    bandwidthHz: finite(bandwidth / (2 * Math.PI)),
  };
}
