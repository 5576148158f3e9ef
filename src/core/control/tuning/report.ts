import { degrees, magnitude } from '../../math/index.ts';
import { byRotation, type CascadeGains, type RotationAxis, type RotationGains } from '../gains.ts';
import { checkLoopRates, type LoopRateCheck } from './loop-rate.ts';
import { closedLoop, openLoop } from '../linear/loop-shape.ts';
import { decibels, logspace, marginsOf, meetsMargins, unwrappedPhase, type Margins } from '../linear/margins.ts';
import { settlingRange, type SettlingRange } from '../model-reference/law.ts';
import {
  asRotation,
  closeLoop,
  leaningPlant,
  rotorPlant,
  sampleAxis,
  stepResponse,
  type LinearPlant,
} from '../linear/sampled-axis.ts';
import type { TuningSettings } from './settings.ts';
import { shapeOf, slowerLean, TUNED_AXES, type TunedAxis, type Tuning } from './tune.ts';
import type { TuningWarning } from './warnings.ts';

/** Null on an axis that could not be tuned. */
export type ByAxis<T> = Record<TunedAxis, T | null>;

/** Of a small step, from the linear model. */
export interface StepFigures {
  /** From 10 % to 90 %. */
  riseTimeS: number;
  /** To within 5 % for good. */
  settlingTimeS: number;
  /** As a share of the step. */
  overshoot: number;
}

export interface TuningSummary {
  settings: TuningSettings;
  gains: { [Axis in TunedAxis]: CascadeGains[Axis] | null };
  /** Whether every axis is tuned and stable. */
  stable: boolean;
  margins: ByAxis<Margins>;
  steps: ByAxis<StepFigures>;
  warnings: TuningWarning[];
}

/** What an axis was tuned for: the fields of `AxisModel`, named with their units. */
export interface PlantFigures {
  lagS: number;
  leadS: number;
  dampingPerS: number;
  /** [rad/s², or m/s² vertically] */
  authority: number;
}

export interface TuningReport extends TuningSummary {
  /** Null for the horizontal axis too, which acts through the attitude loop. */
  plant: ByAxis<PlantFigures>;
  loopRate: Record<RotationAxis, LoopRateCheck | null>;
  modelReference: SettlingRange | null;
}

function byAxis<T>({ axes }: Tuning, work: (axis: TunedAxis) => T | null): ByAxis<T> {
  return Object.fromEntries(TUNED_AXES.map((axis) => [axis, axes.includes(axis) ? work(axis) : null])) as ByAxis<T>;
}

const gainsOf = ({ gains }: Tuning, axis: TunedAxis): RotationGains =>
  axis === 'vertical' || axis === 'horizontal' ? asRotation(gains[axis]) : gains[axis];

function closedAxis(tuning: Tuning, axis: TunedAxis): LinearPlant {
  const { models, gains, timing } = tuning;
  const plant =
    axis === 'horizontal'
      ? leaningPlant(closedAxis(tuning, slowerLean(gains)), tuning.levelDrag, timing)
      : rotorPlant(sampleAxis(models[axis], timing));
  return closeLoop(plant, gainsOf(tuning, axis), timing);
}

/** The predicted response to a unit step, at each of the loop's samples for `duration` [s]. */
export const predictStep = (tuning: Tuning, axis: TunedAxis, duration: number): Float64Array =>
  stepResponse(closedAxis(tuning, axis), duration, tuning.timing);

/** A step is followed for this many times 1 / angleP, but for no longer than this [s]. */
const [STEP_SPAN, LONGEST_STEP] = [12, 300];

function stepFigures(tuning: Tuning, axis: TunedAxis): StepFigures {
  const step = predictStep(tuning, axis, Math.min(LONGEST_STEP, STEP_SPAN / gainsOf(tuning, axis).angleP));
  const { rateHz } = tuning.timing;
  const samplesBelow = (level: number): number => step.findIndex((y, k) => y >= level || k === step.length - 1);
  return {
    riseTimeS: (samplesBelow(0.9) - samplesBelow(0.1)) / rateHz,
    settlingTimeS: (step.findLastIndex((y) => Math.abs(y - 1) > 0.05) + 1) / rateHz,
    overshoot: step.reduce((most, y) => Math.max(most, y - 1), 0),
  };
}

export function tuningSummary(tuning: Tuning): TuningSummary {
  const margins = byAxis(tuning, (axis) =>
    marginsOf(shapeOf(tuning, axis), gainsOf(tuning, axis), tuning.timing.rateHz),
  );
  return {
    settings: tuning.settings,
    gains: byAxis(tuning, (axis) => tuning.gains[axis]) as TuningSummary['gains'],
    stable: TUNED_AXES.every((axis) => margins[axis]?.stable),
    margins,
    steps: byAxis(tuning, (axis) => (margins[axis]?.stable ? stepFigures(tuning, axis) : null)),
    warnings: [...untunedWarnings(tuning), ...marginWarnings(margins)],
  };
}

export function tuningReport(tuning: Tuning): TuningReport {
  const { axes, models, gains, timing } = tuning;
  return {
    ...tuningSummary(tuning),
    plant: byAxis(tuning, (axis) => {
      if (axis === 'horizontal') return null;
      const { lag, lead, damping, authority } = models[axis];
      return { lagS: lag, leadS: lead, dampingPerS: damping, authority };
    }),
    loopRate: byRotation((axis) => (axes.includes(axis) ? checkLoopRates(models[axis], gains[axis], timing) : null)),
    modelReference: axes.includes('yaw') ? settlingRange(models, timing) : null,
  };
}

function untunedWarnings({ axes }: Tuning): TuningWarning[] {
  if (axes.includes('yaw')) return [];
  return [
    { code: axes.length > 0 ? 'no-yaw-control' : 'cannot-hover', severity: 'danger', figures: { topic: 'tuning' } },
  ];
}

function marginWarnings(margins: ByAxis<Margins>): TuningWarning[] {
  const axes = TUNED_AXES.filter((axis) => margins[axis] && !meetsMargins(margins[axis]));
  return axes.length > 0 ? [{ code: 'thin-margins', severity: 'danger', figures: { axes } }] : [];
}

/** What the charts of one axis show. */
export interface AxisPlots {
  timeS: number[];
  step: number[];
  frequencyHz: number[];
  /** Of the loop, cut at the motors. */
  loopGainDb: number[];
  loopPhaseDeg: number[];
  /** From the command to the angle or position. */
  responseDb: number[];
}

const PLOT_POINTS = 200;

export function tuningPlots(tuning: Tuning, { steps }: TuningSummary): ByAxis<AxisPlots> {
  const { rateHz } = tuning.timing;
  return byAxis(tuning, (axis) => {
    const gains = gainsOf(tuning, axis);
    const step = predictStep(tuning, axis, 2.5 * (steps[axis]?.settlingTimeS ?? 1 / gains.angleP));
    const stride = Math.ceil(step.length / PLOT_POINTS);
    const kept = [...step.keys()].filter((sample) => sample % stride === 0);
    const frequencies = logspace(gains.rateP / 50, Math.min(30 * gains.rateP, 0.95 * Math.PI * rateHz), PLOT_POINTS);
    const points = frequencies.map(shapeOf(tuning, axis));
    const loop = points.map((point) => openLoop(point, gains));
    return {
      timeS: kept.map((sample) => sample / rateHz),
      step: kept.map((sample) => step[sample]),
      frequencyHz: frequencies.map((frequency) => frequency / (2 * Math.PI)),
      loopGainDb: loop.map((gain) => decibels(magnitude(gain))),
      loopPhaseDeg: unwrappedPhase(loop, -Math.PI).map(degrees),
      responseDb: points.map((point) => decibels(magnitude(closedLoop(point, gains)))),
    };
  });
}
