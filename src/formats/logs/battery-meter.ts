import type { FlightLog, TimeSpan } from '../../core/logs/index.ts';
import type { Reducer, Samples } from './reducer.ts';

/** Current is not summed across a longer gap [s]. */
const LONGEST_GAP = 15;

/** One battery's samples. Its charge and its means in the window are taken from them, and not from the steps. */
export class BatteryMeter {
  readonly voltage: Samples;
  readonly current: Samples;
  readonly power: Samples;
  /** Null until a current has been seen. */
  usedAh: number | null = null;
  readonly #reducer: Reducer;
  readonly #window: TimeSpan | undefined;
  readonly #sums = new Float64Array(6);
  #lastS = NaN;
  #lastCurrent = 0;

  constructor(reducer: Reducer, window?: TimeSpan) {
    this.#reducer = reducer;
    this.#window = window;
    [this.voltage, this.current, this.power] = [reducer.samples(), reducer.samples(), reducer.samples()];
  }

  /** NaN stands for what was not measured. So does a figure that no battery gives. */
  add(volts: number, amperes: number): void {
    const voltage = volts >= 0 && volts < 2000 ? volts : NaN;
    const current = Math.abs(amperes) < 5000 ? amperes : NaN;
    const { timeS } = this.#reducer;
    this.voltage.add(voltage);
    this.current.add(current);
    this.power.add(voltage * current);
    if (!Number.isNaN(current)) {
      const gap = timeS - this.#lastS;
      const charge = gap > 0 && gap < LONGEST_GAP ? (gap * (current + this.#lastCurrent)) / 7200 : 0;
      this.usedAh = (this.usedAh ?? 0) + charge;
      this.#lastS = timeS;
      this.#lastCurrent = current;
    }
    if (!this.#window || timeS < this.#window.fromS || timeS > this.#window.toS) return;
    [voltage, current, voltage * current].forEach((value, index) => {
      if (Number.isNaN(value)) return;
      this.#sums[2 * index] += value;
      this.#sums[2 * index + 1]++;
    });
  }

  windowMeans(): FlightLog['window'] {
    const [voltageV, currentA, powerW] = [0, 2, 4].map((at) =>
      this.#sums[at + 1] > 0 ? this.#sums[at] / this.#sums[at + 1] : null,
    );
    return this.#window ? { ...this.#window, voltageV, currentA, powerW } : null;
  }
}
