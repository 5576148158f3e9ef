import { headingOf, pitchOf, rollOf, wrapAngle } from '../../math/index.ts';
import type { ReferenceStep } from '../scenarios/scenario.ts';
import type { FlightState } from '../../control/index.ts';
import type { MotionChannel } from './trace.ts';

/** Of the step. */
const SETTLING_BAND = 0.05;

const MEASURES: Record<MotionChannel, (state: FlightState) => number> = {
  roll: ({ attitude }) => rollOf(attitude),
  pitch: ({ attitude }) => pitchOf(attitude),
  heading: ({ attitude }) => headingOf(attitude),
  altitude: ({ position_W }) => -position_W[2],
  north: ({ position_W }) => position_W[0],
  east: ({ position_W }) => position_W[1],
};

/** Measures settling time and overshoot on steps that follow one another. */
export class StepWatch {
  overshoot = 0;
  private readonly steps: readonly ReferenceStep[];
  /** For each step: when it was last outside the band, and whether it was inside when last seen. */
  private readonly lastOutside: Float64Array;
  private readonly isInside: Uint8Array;
  /** The lean at which the vehicle hovers, which roll and pitch steps start from. */
  private readonly trims: Float64Array;
  private current = 0;

  constructor(steps: readonly ReferenceStep[], start: FlightState) {
    this.steps = steps.filter(({ from, to }) => from !== to);
    this.lastOutside = Float64Array.from(this.steps, ({ time }) => time);
    this.isInside = new Uint8Array(this.steps.length);
    this.trims = Float64Array.from(this.steps, ({ channel }) =>
      channel === 'roll' || channel === 'pitch' ? MEASURES[channel](start) : 0,
    );
  }

  get hasSteps(): boolean {
    return this.steps.length > 0;
  }

  sample(time: number, state: FlightState): void {
    const { steps } = this;
    while (this.current < steps.length && time > steps[this.current].until) this.current++;
    if (this.current === steps.length || time < steps[this.current].time) return;
    const { channel, from, to } = steps[this.current];
    const error = MEASURES[channel](state) - this.trims[this.current] - to;
    const past = (channel === 'heading' ? wrapAngle(error) : error) / (to - from);
    // A half turn starts as far past its goal as short of it.
    if (past > this.overshoot && (channel !== 'heading' || past < 0.9)) this.overshoot = past;
    const isInside = Math.abs(past) <= SETTLING_BAND;
    this.isInside[this.current] = isInside ? 1 : 0;
    if (!isInside) this.lastOutside[this.current] = time;
  }

  /** Of the slowest step [s]; null if one never settled. */
  settlingTime(): number | null {
    if (this.isInside.includes(0)) return null;
    return this.steps.reduce((slowest, { time }, index) => Math.max(slowest, this.lastOutside[index] - time), 0);
  }
}
