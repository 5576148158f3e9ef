import { isControllable } from '../../authority/index.ts';
import { radians } from '../../math/index.ts';
import { authorityOf, hoverWrench, levelDamping, type Vehicle } from '../../vehicle/index.ts';
import { axisModels, type AxisModel, type AxisModels } from '../axis-models.ts';
import { defaultGains } from '../cascade/default-gains.ts';
import {
  ROTATION_AXES,
  byRotation,
  type CascadeGains,
  type LoopTiming,
  type RotationAxis,
  type RotationGains,
  type TranslationGains,
} from '../gains.ts';
import { hoverGainRatio } from '../starting-gains/hover-gain.ts';
import { firmwareShape, leaningShape, sampledShape, type LoopShape } from '../linear/loop-shape.ts';
import { marginsOf } from '../linear/margins.ts';
import { timingOf, tuningOf, type TuningSettings } from './settings.ts';
import { GAIN_FIRMWARES, stockFilters, type GainFirmware } from '../starting-gains/stock-filters.ts';
import { tuneAxis } from './tune-axis.ts';

export const TUNED_AXES = [...ROTATION_AXES, 'vertical', 'horizontal'] as const;
export type TunedAxis = (typeof TUNED_AXES)[number];

export interface Tuning {
  settings: TuningSettings;
  timing: LoopTiming;
  models: AxisModels;
  /** The rotors' drag on horizontal motion [1/s]. */
  levelDrag: number;
  /** An axis that is not tuned keeps the simulator's default gains. */
  gains: CascadeGains;
  /** All of them; all but yaw when the heading cannot be held; none when the vehicle cannot hover. */
  axes: TunedAxis[];
}

/** The error that asks for all of an axis's authority, at the middle setting [rad or m]. */
const FULL_SCALE_ERROR = { roll: 0.25, pitch: 0.25, yaw: 0.25, vertical: 0.5, horizontal: 1 };
/** No pace is quicker than the reciprocal of this [s], since a real frame flexes and its estimator lags. */
const SHORTEST_TIME = { roll: 0.04, pitch: 0.04, yaw: 0.12, vertical: 0.25, horizontal: 0.4 };
/** The pace at the aggressive end over that at the gentle end. */
const PACE_RANGE = 3;
/** At the gentle end and at the aggressive end. The latter also holds behind an autopilot's stock filters. */
const PHASE_MARGINS = [radians(50), radians(42)];
/** The horizontal acceleration that counts as all there is, over gravity: a lean of about 25°. */
const LEAN_AUTHORITY = 0.45;

/** By all that a tuning depends on. One takes longer than a flight, and every flight of a design needs it. */
const tunings = new Map<string, Tuning>();
const MOST_KEPT = 64;

/** Tunes the cascade for the vehicle, as its design's `tuning` section asks. The result is shared: do not change it. */
export function tune(vehicle: Vehicle): Tuning {
  const settings = tuningOf(vehicle.design);
  const timing = timingOf(settings);
  const models = axisModels(vehicle);
  const gains = defaultGains(vehicle, timing, models);
  const holds = (axes: 3 | 4): boolean =>
    isControllable(authorityOf(vehicle, undefined, axes), hoverWrench(vehicle, axes));
  const axes = holds(4) ? [...TUNED_AXES] : holds(3) ? TUNED_AXES.filter((axis) => axis !== 'yaw') : [];
  const tuning = { settings, timing, models, levelDrag: levelDamping(vehicle), gains, axes };
  const allowsForFirmware = settings.stockFilters && axes.length > 0;
  const firmwares = (allowsForFirmware ? GAIN_FIRMWARES : []).map((id) => ({ id, ratio: hoverGainRatio(vehicle, id) }));
  const key = JSON.stringify([tuning, firmwares]);
  const known = tunings.get(key);
  if (known) return known;
  if (tunings.size >= MOST_KEPT) tunings.clear();
  // The horizontal axis comes last, since it acts through the tuned attitude loop.
  for (const axis of axes) {
    const tuned = tuneOne(vehicle, tuning, axis, firmwares);
    if (axis === 'vertical' || axis === 'horizontal') gains[axis] = asTranslation(tuned);
    else gains[axis] = tuned;
  }
  tunings.set(key, tuning);
  return tuning;
}

/** An autopilot behind whose filters the margins must hold too, with its `hoverGainRatio`. */
interface AllowedFirmware {
  id: GainFirmware;
  ratio: number;
}

function tuneOne(vehicle: Vehicle, tuning: Tuning, axis: TunedAxis, allowed: AllowedFirmware[]): RotationGains {
  const { settings, timing, models, gains } = tuning;
  const { aggressiveness } = settings;
  let delay = timing.delay + 0.5 / timing.rateHz;
  let model: AxisModel;
  if (axis === 'horizontal') {
    // For the cost alone, a lag and a delay stand for the attitude loop, whose mean delay is 1 / angleP.
    const attitudeTime = 1 / gains[slowerLean(gains)].angleP;
    model = {
      lag: 0.6 * attitudeTime,
      lead: 0,
      damping: tuning.levelDrag,
      authority: LEAN_AUTHORITY * vehicle.gravity,
    };
    delay = 0.4 * attitudeTime;
  } else model = models[axis];

  const hasDerivative = axis === 'roll' || axis === 'pitch';
  const firmwares =
    axis !== 'vertical' && axis !== 'horizontal'
      ? allowed.map(({ id, ratio }) => ({ ...stockFilters(id, axis), ratio }))
      : [];
  const filterLag = Math.max(0, ...firmwares.map(({ output }) => 1 / (2 * Math.PI * output)));
  // A derivative term wins back much of the lag, and nothing wins back a delay.
  const sluggishness = (hasDerivative ? 1 : 3) * Math.max(0, model.lag + filterLag - model.lead) + 4 * delay;
  const effort = Math.sqrt(FULL_SCALE_ERROR[axis] / Math.max(model.authority, 0.01));
  const urgency = PACE_RANGE ** (aggressiveness - 0.5);
  // Authority can be spent more freely, but a lag cannot be hurried much: past that, the margins would only trade the
  // angle gain for the integral.
  const pace =
    1 / Math.hypot(effort / urgency, SHORTEST_TIME[axis] / urgency, sluggishness / Math.min(urgency, urgency ** 0.2));

  const [gentle, aggressive] = PHASE_MARGINS;
  const phaseMargin = gentle + (aggressive - gentle) * aggressiveness;
  const demands = [{ shape: shapeOf(tuning, axis), rateHz: timing.rateHz, phaseMargin }];
  for (const filters of firmwares) {
    for (const gain of new Set([1, filters.ratio])) {
      const shape = firmwareShape(model, timing.delay, filters, gain);
      demands.push({ shape, rateHz: filters.rateHz, phaseMargin: aggressive });
    }
  }
  if (model.lead > model.lag) {
    // The lead rests on the rotor's inertia and the damping on its drag, and both are mostly estimates.
    const doubted = { ...model, lead: model.lead / 2, damping: 0 };
    demands.push({ shape: sampledShape(doubted, timing), rateHz: timing.rateHz, phaseMargin: aggressive });
  }
  const derivativeCutoff = hasDerivative ? 2 * Math.PI * timing.derivativeCutoffHz : null;
  return tuneAxis({ model, delay, derivativeCutoff, pace }, demands);
}

function asTranslation({ angleP, rateP, rateI }: RotationGains): TranslationGains {
  return { positionP: angleP, velocityP: rateP, velocityI: rateI };
}

/** The attitude axis that horizontal motion is judged by. */
export const slowerLean = ({ roll, pitch }: CascadeGains): RotationAxis =>
  pitch.angleP < roll.angleP ? 'pitch' : 'roll';

export function shapeOf({ models, gains, levelDrag, timing }: Tuning, axis: TunedAxis): LoopShape {
  if (axis !== 'horizontal') return sampledShape(models[axis], timing);
  const lean = slowerLean(gains);
  return leaningShape(sampledShape(models[lean], timing), gains[lean], levelDrag, timing);
}

/** Where the response to an angle command has fallen by 3 dB [Hz]; 0 on an axis that is unstable or has no authority. */
export function bandwidthsHz(vehicle: Vehicle, gains: CascadeGains, timing: LoopTiming): Record<RotationAxis, number> {
  const models = axisModels(vehicle);
  return byRotation((axis) =>
    models[axis].authority > 0
      ? (marginsOf(sampledShape(models[axis], timing), gains[axis], timing.rateHz).bandwidthHz ?? 0)
      : 0,
  );
}
