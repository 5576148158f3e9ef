import {
  combineTraces,
  FLIGHT_CHANNELS,
  type FlightChannel,
  type FlightLog,
  type MotorTraces,
  type TimeSpan,
  type Trace,
} from '../../core/logs/index.ts';
import { clamp, wrapAngle } from '../../core/math/index.ts';
import type { Choices } from '../file-contents.ts';
import { BatteryMeter } from './battery-meter.ts';
import { Reducer, type Reduced, type Samples } from './reducer.ts';

export interface ReadOptions {
  /** Of a blackbox file, from 1. By default the longest. */
  session?: number;
  /** Asks for the means of the samples between two times. */
  window?: TimeSpan;
  /** Of a CSV file, where its headers do not say. */
  columns?: Choices['columns'];
}

const DIGITS = 5;
const MOST_BATTERIES = 16;
const MOST_PARAMETERS = 5000;
/** A logger writes zeros for these when it has no sensor or estimate. */
const ZERO_WHEN_ABSENT: FlightChannel[] = ['voltageV', 'currentA', 'powerW', 'windNorthMS', 'windEastMS', 'airspeedMS'];
const COORDINATE = /(^|[_ ])(lat(itude)?|lon(g|gitude)?|lng|home|coord|origin)\d*($|[_ ])/i;

/** What only a format's reader knows. */
export interface Described extends Pick<FlightLog, 'format'>, Partial<Omit<FlightLog, 'format' | 'series'>> {
  motors: MotorTraces[];
}

/** What every reader fills as it goes through a file. */
export class Recording extends Reducer {
  readonly notes: FlightLog['notes'] = [];
  readonly parameters = new Map<string, number | string>();
  isCutOff = false;
  readonly #window: TimeSpan | undefined;
  readonly #sources = new Map<FlightChannel, Samples[]>();
  readonly #batteries: BatteryMeter[] = [];
  readonly #attitude = [this.channel('rollRad'), this.channel('pitchRad'), this.channel('headingRad')];
  readonly #damage = { places: 0, bytes: 0, firstLine: 0 };
  #airborne: TimeSpan[] | null = null;
  #heading = 0;

  constructor(window?: TimeSpan) {
    super();
    this.#window = window;
  }

  /** Where a log has several sources of one quantity, that of the lowest `rank` that has samples is kept. */
  channel(name: FlightChannel, rank = 0): Samples {
    const sources = this.#sources.get(name) ?? [];
    this.#sources.set(name, sources);
    return (sources[rank] ??= this.samples());
  }

  battery(instance = 0): BatteryMeter {
    const index = Number.isInteger(instance) && instance >= 0 && instance < MOST_BATTERIES ? instance : MOST_BATTERIES;
    return (this.#batteries[index] ??= new BatteryMeter(this, this.#window));
  }

  /** The last value counts. One whose name suggests a place is never kept. */
  setParameter(name: string, value: number | string): void {
    if (COORDINATE.test(name) || this.parameters.size >= MOST_PARAMETERS) return;
    if (typeof value === 'string' || Number.isInteger(value)) this.parameters.set(name, value);
    else if (Number.isFinite(value)) this.parameters.set(name, Number(value.toPrecision(7)));
  }

  number(parameter: string): number | undefined {
    const value = this.parameters.get(parameter);
    return typeof value === 'number' ? value : undefined;
  }

  addAttitude(roll: number, pitch: number, heading: number): void {
    this.#attitude[0].add(roll);
    this.#attitude[1].add(pitch);
    // A mean across north would point south, unless the heading runs on.
    if (Math.abs(heading) < 100) this.#attitude[2].add((this.#heading += wrapAngle(heading - this.#heading)));
  }

  /** What the autopilot's land detector says from here on. */
  setFlying(isFlying: boolean): void {
    const spans = (this.#airborne ??= []);
    const last = spans.at(-1);
    if (last?.toS === Infinity) last.toS = isFlying ? Infinity : this.timeS;
    // A clock that has run back must not count a flight twice.
    else if (isFlying && this.timeS >= (last?.toS ?? -Infinity) && spans.length < 10_000)
      spans.push({ fromS: this.timeS, toS: Infinity });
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
    const { motors, ...described } = describe(reduced);
    const battery = this.#mainBattery();
    this.#sources.set('voltageV', [battery.voltage]).set('currentA', [battery.current]).set('powerW', [battery.power]);
    const channels: Partial<Record<FlightChannel, Trace>> = {};
    for (const name of FLIGHT_CHANNELS) {
      const trace = this.#sources
        .get(name)
        ?.reduce<Trace | undefined>((best, samples) => best ?? reduced.trace(samples), undefined);
      if (!ZERO_WHEN_ABSENT.includes(name) || trace?.some(Boolean)) channels[name] = trace;
    }
    const { most } = described.outputCurve ?? { most: 1 };
    channels.saturated ??= combineTraces(
      motors.map(({ output }) => output),
      (...outputs) => (Math.max(...outputs) >= most - 0.005 ? 1 : 0),
    );
    const ground = channels.heightM?.find((height) => height !== null) ?? 0;
    channels.heightM = channels.heightM?.map((height) => (height === null ? null : height - ground));
    const window = battery.windowMeans();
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
      usedAh: channels.currentA ? battery.usedAh : null,
      detectedAirborne: airborne ?? null,
      motorCount: motors.length || null,
      outputCurve: { least: 0, most: 1, expo: null },
      parameters: Object.fromEntries(this.parameters),
      window: window && {
        ...window,
        ...(!channels.voltageV && { voltageV: null }),
        ...(!channels.currentA && { currentA: null }),
        ...(!channels.powerW && { powerW: null }),
      },
      ...described,
      series: { startS, stepS, steps, channels: tidied(channels), motors: motors.map(tidied) },
      notes: [...this.#damageNotes(reduced), ...this.notes],
    };
  }

  /** The first that carries a fair part of the load. Whether several add up or repeat each other, no log says. */
  #mainBattery(): BatteryMeter {
    const meters = this.#batteries.slice(0, MOST_BATTERIES).filter(Boolean);
    const most = Math.max(0, ...meters.map(({ usedAh }) => usedAh ?? 0));
    const loaded = meters.filter(({ usedAh }) => (usedAh ?? 0) > most / 5);
    const main = loaded[0] ?? meters[0] ?? this.battery();
    if (loaded.length > 1) {
      const figures = { batteries: loaded.length, battery: this.#batteries.indexOf(main) + 1 };
      this.notes.push({ code: 'log-batteries', severity: 'caution', figures });
    }
    return main;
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
  const round = (value: number | null): number | null => {
    if (value === null || !Number.isFinite(value)) return null;
    // Smaller figures than a billionth are noise.
    const factor = 10 ** clamp(DIGITS - 1 - Math.floor(Math.log10(Math.abs(value))), 0, 9);
    return Math.round(value * factor) / factor + 0;
  };
  const entries = Object.entries(traces) as [string, Trace | undefined][];
  return Object.fromEntries(entries.flatMap(([name, trace]) => (trace ? [[name, trace.map(round)]] : []))) as Traces;
}
