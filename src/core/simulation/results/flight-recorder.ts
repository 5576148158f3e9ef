import {
  between,
  headingOf,
  identityQuaternion,
  pitchOf,
  rollOf,
  tiltCosine,
  tiltOf,
  wrapAngle,
} from '../../math/index.ts';
import type { FlightPlan } from '../scenarios/scenario.ts';
import type { FlightState, Reference } from '../../control/index.ts';
import type { RunMetrics } from './metrics.ts';
import type { RotorRecorder } from './rotor-recorder.ts';
import { StepWatch } from './step-watch.ts';
import type { AutopilotStatus } from '../autopilots/autopilot.ts';
import type { Ending } from './run.ts';
import { GREATEST_DROP } from './outcome.ts';
import { plainWarning, type SimulationWarning } from './warnings.ts';

/** The outcome is judged on this much of the end of the run [s]. */
const LAST_STRETCH = 1;
/**
 * Sinking this far against the reference over the last stretch, and not stopping, is falling [m]. A gust can do less.
 * Sinking at any speed is falling too, if the rotors were short of lift all that time.
 */
const FALLING_DROP = 0.25;
/** After an upset, the vehicle has settled once it stays this near its place [m]. */
const RECOVERED_WITHIN = 0.1;

/** Watches a flight: its tracking errors, its steps and how it ends. */
export class FlightRecorder {
  private readonly period: number;
  private readonly lastStretchFrom: number;
  /** Of the first event that disturbs the vehicle [s]. */
  private readonly upsetTime: number | null;
  private readonly steps: StepWatch;
  private readonly error = identityQuaternion();
  private loss: Ending['loss'] = null;
  private samples = 0;
  private positionSquares = 0;
  private altitudeSquares = 0;
  private attitudeSquares = 0;
  private headingSquares = 0;
  private leastTiltCosine = 1;
  /** The height that counts as reached: the greatest so far, but no more than the reference. */
  private reached: number;
  private altitudeLost = 0;
  private lastDisplaced = 0;
  private distance = 0;
  private drop = 0;
  private dropBeforeLastStretch = 0;
  private sinkRate = 0;
  private isDescending = false;
  private sinksForWantOfLift = true;
  private peakYawRate = 0;
  private lateHeadingError = 0;
  private lateYawRate = 0;

  constructor(plan: FlightPlan, start: FlightState, period: number) {
    this.period = period;
    this.lastStretchFrom = plan.duration - LAST_STRETCH;
    const upsets = (plan.events ?? []).filter(({ kind }) => kind !== 'mark').map(({ time }) => time);
    this.upsetTime = upsets.length > 0 ? Math.min(...upsets) : null;
    this.steps = new StepWatch(plan.steps ?? [], start);
    this.reached = -start.position_W[2];
  }

  /** Returns false once the vehicle is lost. */
  sample(time: number, state: FlightState, reference: Reference, status: AutopilotStatus): boolean {
    const { position_W, velocity_W, attitude, rate_B } = state;
    const drop = position_W[2] - reference.position_W[2];
    const cosine = tiltCosine(attitude);
    const north = reference.holdsPosition ? position_W[0] - reference.position_W[0] : 0;
    const east = reference.holdsPosition ? position_W[1] - reference.position_W[1] : 0;
    const squares = north * north + east * east + drop * drop;
    if (!Number.isFinite(squares + cosine + rate_B[0] + rate_B[1] + rate_B[2])) {
      this.loss = 'diverged';
      return false;
    }
    between(attitude, status.attitude, this.error);
    const headingError = Math.abs(wrapAngle(headingOf(attitude) - reference.heading));
    this.samples++;
    this.positionSquares += squares;
    this.altitudeSquares += drop * drop;
    this.attitudeSquares += tiltOf(this.error) ** 2;
    this.headingSquares += headingError * headingError;
    this.leastTiltCosine = Math.min(this.leastTiltCosine, cosine);
    this.reached = Math.min(-reference.position_W[2], Math.max(this.reached, -position_W[2]));
    this.altitudeLost = Math.max(this.altitudeLost, this.reached + position_W[2]);
    this.distance = Math.sqrt(squares);
    if (this.distance > RECOVERED_WITHIN) this.lastDisplaced = time;
    this.steps.sample(time, state);

    this.drop = drop;
    this.sinkRate = velocity_W[2] - reference.velocity_W[2];
    this.isDescending = velocity_W[2] > 0 && this.sinkRate > 0;
    this.peakYawRate = Math.max(this.peakYawRate, Math.abs(rate_B[2]));
    if (time <= this.lastStretchFrom) this.dropBeforeLastStretch = drop;
    else {
      this.sinksForWantOfLift &&= this.isDescending && drop > 0 && status.isShortOfLift;
      this.lateHeadingError = Math.max(this.lateHeadingError, headingError);
      this.lateYawRate = Math.max(this.lateYawRate, Math.abs(rate_B[2]));
    }
    if (cosine < 0) this.loss = 'overturned';
    else if (drop > GREATEST_DROP) this.loss = 'dropped';
    return this.loss === null;
  }

  get hasDiverged(): boolean {
    return this.loss === 'diverged';
  }

  ending(): Ending {
    const { drop, sinkRate, peakYawRate } = this;
    const hasSunk = drop > FALLING_DROP && drop - this.dropBeforeLastStretch > FALLING_DROP;
    const isFalling = this.isDescending && (hasSunk || this.sinksForWantOfLift);
    const loss = this.loss ?? (isFalling ? 'falling' : null);
    return {
      loss,
      headingErrorRad: this.lateHeadingError,
      yawRateRadS: this.lateYawRate,
      sinkRateMS: sinkRate,
      peakYawRateRadS: peakYawRate,
    };
  }

  results(): { metrics: RunMetrics; warnings: SimulationWarning[] } {
    const rms = (squares: number): number => Math.sqrt(squares / Math.max(1, this.samples));
    const settlingTimeS = this.ending().loss ? null : this.settlingTime();
    const { hasSteps } = this.steps;
    const warnings: SimulationWarning[] = [];
    const hasUpset = this.upsetTime !== null;
    if (!hasSteps) warnings.push({ code: 'no-step', severity: 'note', figures: { hasUpset } });
    if (settlingTimeS === null && (hasSteps || hasUpset)) warnings.push(plainWarning('not-settled', 'note'));
    const metrics = {
      positionErrorM: rms(this.positionSquares),
      altitudeErrorM: rms(this.altitudeSquares),
      attitudeErrorRad: rms(this.attitudeSquares),
      headingErrorRad: rms(this.headingSquares),
      settlingTimeS,
      overshoot: hasSteps ? this.steps.overshoot : null,
      altitudeLostM: this.altitudeLost,
      peakTiltRad: Math.acos(Math.max(-1, this.leastTiltCosine)),
    };
    return { metrics, warnings };
  }

  private settlingTime(): number | null {
    if (this.steps.hasSteps) return this.steps.settlingTime();
    if (this.upsetTime === null || this.distance > RECOVERED_WITHIN) return null;
    return Math.max(0, this.lastDisplaced + this.period - this.upsetTime);
  }
}

/** Completes the row of the trace that `recorder.record` has begun. */
export function recordMotion(
  recorder: RotorRecorder,
  state: FlightState,
  reference: Reference,
  wanted: Float64Array,
): void {
  const { position_W, attitude, rate_B } = state;
  // While an attitude is commanded, the vehicle's place is not, so its reference follows it.
  const place_W = reference.holdsPosition ? reference.position_W : position_W;
  recorder.put('altitude', 0 - position_W[2], 0 - reference.position_W[2]);
  recorder.put('north', position_W[0], place_W[0]);
  recorder.put('east', position_W[1], place_W[1]);
  recorder.put('roll', rollOf(attitude), rollOf(wanted));
  recorder.put('pitch', pitchOf(attitude), pitchOf(wanted));
  recorder.put('heading', headingOf(attitude), wrapAngle(reference.heading));
  recorder.put('yawRate', rate_B[2]);
  for (let part = 0; part < 4; part++) (recorder.trace.attitude[part] ??= []).push(attitude[part]);
}
