import type { FlightChannel, Trace } from '../../core/logs/index.ts';
import { clamp, range } from '../../core/math/index.ts';
import type { Recording } from './recording.ts';
import type { Samples } from './reducer.ts';

/** Reads one field of the message at hand. */
export type Getter = () => number;
/** Takes from the message at hand what a flight needs. The recording is at the message's time. */
export type MessageHandler = () => void;

export const NO_FIELD: Getter = () => NaN;

/** A field, the channel that it goes to, and what brings it to the channel's unit and sign. */
export type Route = [field: string, channel: FlightChannel, factor?: number];

export function copyFields(
  recording: Recording,
  field: (name: string) => Getter | undefined,
  routes: Route[],
  rank = 0,
): MessageHandler {
  const present = routes.flatMap(([name, channel, factor = 1]) => {
    const get = field(name);
    return get ? { get, samples: recording.channel(channel, rank), factor } : [];
  });
  return () => {
    for (const { get, samples, factor } of present) samples.add(get() * factor);
  };
}

export const sampleBank = (recording: Recording, count: number): Samples[] =>
  range(count).map(() => recording.samples());

export const mapTrace = (trace: Trace | undefined, change: (value: number) => number): Trace | undefined =>
  trace?.map((value) => (value === null ? null : change(value)));

/** A command as a share of the way from `least` to `most`. */
export const shareTrace = (trace: Trace | undefined, least: number, most: number): Trace | undefined =>
  mapTrace(trace, (command) => clamp((command - least) / (most - least), 0, 1));

/** An ESC that reports nothing is logged as zeros. */
export const unlessZero = (trace: Trace | undefined): Trace | undefined =>
  trace?.some(Boolean) ? mapTrace(trace, Math.abs) : undefined;

/** Up to the first zero byte. */
export function textAt(bytes: Buffer, from: number, to: number): string {
  const text = bytes.toString('latin1', from, to);
  return text.includes('\0') ? text.slice(0, text.indexOf('\0')) : text;
}

export type NumberType = 'i8' | 'u8' | 'i16' | 'u16' | 'i32' | 'u32' | 'i64' | 'u64' | 'f32' | 'f64';

/**
 * Reads a little-endian number at `offset` from the start of the message at hand. All types share one function, which
 * the compiler can then inline in the handlers.
 */
export function numberGetter(
  view: DataView,
  message: { start: number },
  type: NumberType,
  offset: number,
  factor = 1,
): Getter {
  return () => factor * readNumber(view, message.start + offset, type);
}

function readNumber(view: DataView, at: number, type: NumberType): number {
  if (type === 'f32') return view.getFloat32(at, true);
  if (type === 'u64') return view.getUint32(at, true) + 2 ** 32 * view.getUint32(at + 4, true);
  if (type === 'u8') return view.getUint8(at);
  if (type === 'u16') return view.getUint16(at, true);
  if (type === 'i16') return view.getInt16(at, true);
  if (type === 'i32') return view.getInt32(at, true);
  if (type === 'u32') return view.getUint32(at, true);
  if (type === 'i8') return view.getInt8(at);
  return type === 'f64' ? view.getFloat64(at, true) : Number(view.getBigInt64(at, true));
}

/** Euler's yaw of a quaternion [w, x, y, z], to go with `rollOf` and `pitchOf`. */
export const yawOf = (q: Float64Array): number =>
  Math.atan2(2 * (q[0] * q[3] + q[1] * q[2]), 1 - 2 * (q[2] ** 2 + q[3] ** 2));
