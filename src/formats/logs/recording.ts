import {
  FLIGHT_CHANNELS,
  type FlightChannel,
  type FlightLog,
  type FlightSeries,
  type MotorTraces,
  type TimeSpan,
  type Trace,
} from '../../core/logs/index.ts';
import { wrapAngle } from '../../core/math/index.ts';
import type { Choices } from '../file-contents.ts';
import { Reducer, type Reduced, type Samples } from './reducer.ts';

export interface ReadOptions {
  /** Of a blackbox file, from 1. By default the longest. */
  session?: number;
  /** Asks for the means of the samples between two times. */
  window?: TimeSpan;
  /** Of a CSV file, where its headers do not say. */
  columns?: Choices['columns'];
}

/** Current is not summed across a longer gap [s]. */
const LONGEST_GAP = 15;
const DIGITS = 5;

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

/** What only a format's reader knows. */
export interface Described extends Pick<FlightLog, 'format'>, Partial<Omit<FlightLog, 'format' | 'series'>> {
  motors: MotorTraces[];
  /** In place of what was recorded under the same names. */
  channels?: FlightSeries['channels'];
  battery?: BatteryMeter;
}

/** What every reader fills as it goes through a file. */
export class Recording extends Reducer {
  readonly channels = Object.fromEntries(FLIGHT_CHANNELS.map((name) => [name, this.samples()])) as Record<
    FlightChannel,
    Samples
  >;
  readonly battery: BatteryMeter;
  readonly notes: FlightLog['notes'] = [];
  isCutOff = false;
  readonly #damage = { places: 0, bytes: 0, firstLine: 0 };
  #airborne: TimeSpan[] | null = null;
  #heading = 0;

  constructor(window?: TimeSpan) {
    super();
    this.battery = new BatteryMeter(this, window);
  }

  addAttitude(roll: number, pitch: number, heading: number): void {
    this.channels.rollRad.add(roll);
    this.channels.pitchRad.add(pitch);
    // A mean across north would point south, unless the heading runs on.
    if (Math.abs(heading) < 100) this.channels.headingRad.add((this.#heading += wrapAngle(heading - this.#heading)));
  }

  /** What the autopilot's land detector says from here on. */
  setFlying(isFlying: boolean): void {
    const spans = (this.#airborne ??= []);
    const last = spans.at(-1);
    if (last?.toS === Infinity) last.toS = isFlying ? Infinity : this.timeS;
    else if (isFlying && spans.length < 10_000) spans.push({ fromS: this.timeS, toS: Infinity });
  }

  skipBytes(count: number): void {
    this.#damage.places++;
    this.#damage.bytes += count;
  }

  skipLine(line: number): void {
    this.#damage.places++;
    this.#damage.firstLine ||= line;
  }

  assume(text: string): void {
    this.notes.push({ code: 'log-assumption', severity: 'note', figures: { text } });
  }

  toLog(describe: (reduced: Reduced) => Described): FlightLog {
    const reduced = this.finish();
    const { startS, stepS, steps, firstS, lastS } = reduced;
    const { motors, channels: own, battery = this.battery, ...described } = describe(reduced);
    const sources = { ...this.channels, voltageV: battery.voltage, currentA: battery.current, powerW: battery.power };
    const channels = Object.fromEntries(
      FLIGHT_CHANNELS.map((name) => [name, own && name in own ? own[name] : reduced.trace(sources[name])]),
    );
    const ground = channels.heightM?.find((height) => height !== null) ?? 0;
    channels.heightM = channels.heightM?.map((height) => (height === null ? null : height - ground));
    const airborne = this.#airborne
      ?.map(({ fromS, toS }) => ({ fromS: Math.max(fromS, firstS), toS: Math.min(toS, lastS) }))
      .filter(({ fromS, toS }) => toS > fromS);
    return {
      firmware: null,
      autopilot: null,
      simulated: false,
      session: 1,
      sessions: 1,
      startS: firstS,
      durationS: lastS - firstS,
      usedAh: battery.usedAh,
      detectedAirborne: airborne ?? null,
      parameters: {},
      window: battery.windowMeans(),
      ...described,
      series: { startS, stepS, steps, channels: tidied(channels), motors: motors.map(tidied) },
      notes: [...this.#damageNotes(reduced), ...this.notes],
    };
  }

  #damageNotes({ lastS, strays }: Reduced): FlightLog['notes'] {
    const { bytes, firstLine } = this.#damage;
    const places = this.#damage.places + strays;
    const notes: FlightLog['notes'] = [];
    const figures = { places, ...(bytes > 0 && { bytes }), ...(firstLine > 0 && { firstLine }) };
    if (places > 0) notes.push({ code: 'log-damaged', severity: 'caution', figures });
    if (this.isCutOff) notes.push({ code: 'log-cut-off', severity: 'note', figures: { atS: lastS } });
    return notes;
  }
}

/** Without absent traces, and without the digits that no sensor has. */
function tidied<Traces extends object>(traces: Traces): Traces {
  const round = (value: number | null): number | null =>
    value !== null && Number.isFinite(value) ? Number(value.toPrecision(DIGITS)) + 0 : null;
  const entries = Object.entries(traces) as [string, Trace | undefined][];
  return Object.fromEntries(entries.flatMap(([name, trace]) => (trace ? [[name, trace.map(round)]] : []))) as Traces;
}
