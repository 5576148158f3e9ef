import { InputError, nullIfInvalid } from '../../../core/common/index.ts';
import type { FlightLog } from '../../../core/logs/index.ts';
import { Recording, type ReadOptions } from '../recording.ts';
import { Cursor, type ByteSource } from '../source.ts';
import { FieldDecoder, SPARE_FIELDS, type FrameFormat } from './decoder.ts';
import { BlackboxFields } from './fields.ts';
import { findSessions, SessionHeader } from './header.ts';

const [KEY_FRAME, DELTA_FRAME, GPS_FRAME, EVENT_FRAME, ...OTHER_FRAMES] = Buffer.from('IPGESH');
const LONGEST_FRAME = 2048;
/** The longest time from a frame to the next that needs no confirming [µs]. */
const LONGEST_STEP = { key: 10e6, delta: 1e6 };
const PREDICTOR = { previous: 1, line: 2, mean: 3, minThrottle: 4, motor0: 5, servo: 8, vbatref: 9, minMotor: 11 };
const EVENT = { adjustment: 13, resume: 14, end: 255 };
/** How many numbers follow: the arming beep, resuming, disarming, a change of mode, and INAV's failed IMU. */
const EVENT_NUMBERS: Record<number, number | undefined> = { 0: 1, [EVENT.resume]: 2, 15: 1, 30: 2, 40: 1 };

/** Reads one session of a Betaflight or INAV log: the one asked for, or else the largest that is sound. */
export function readBlackbox(source: ByteSource, options: ReadOptions): FlightLog {
  const sessions = findSessions(source).map((place, index) => ({ ...place, session: index + 1 }));
  const read = ({ from, to, session }: (typeof sessions)[number]): FlightLog => {
    const log = new SessionReader(new Cursor(source, from, to), new Recording(options.window)).read();
    const figures = { session, sessions: sessions.length };
    if (sessions.length > 1) log.notes.push({ code: 'log-sessions', severity: 'note', figures });
    return { ...log, ...figures };
  };
  if (options.session !== undefined) {
    const wanted = sessions[options.session - 1];
    if (!wanted) throw new InputError(`there is no session ${options.session}: the file has ${sessions.length}`);
    return read(wanted);
  }
  sessions.sort((a, b) => b.to - b.from - (a.to - a.from));
  // The last session of a flash chip's image is large for its padding alone, so the longest of a few is taken.
  const logs = sessions.slice(0, 3).flatMap((session) => nullIfInvalid(() => read(session)) ?? []);
  return logs.sort((a, b) => b.durationS - a.durationS)[0] ?? read(sessions[0]);
}

class SessionReader {
  readonly #cursor: Cursor;
  readonly #recording: Recording;
  readonly #decoder: FieldDecoder;
  readonly #fields: BlackboxFields;
  /** By the letter that starts a frame. */
  readonly #formats: (FrameFormat | undefined)[] = [];
  /** By predictor, where it predicts a constant. */
  readonly #constants: number[] = [];
  readonly #timeField: number;
  readonly #motorField: number;
  /** The frame at hand, and the two main frames before it. */
  #frames: Int32Array[];
  /** Delta frames mean nothing from damage until the next key frame. */
  #isInStep = false;
  /** Of the last sound frame, counted on past the logger's 32 bits [µs]. */
  #time = NaN;
  #doubtedTime = NaN;

  constructor(cursor: Cursor, recording: Recording) {
    const header = new SessionHeader(cursor);
    for (const kind of [KEY_FRAME, DELTA_FRAME, GPS_FRAME, ...OTHER_FRAMES]) {
      this.#formats[kind] = header.frameFormat(String.fromCharCode(kind));
    }
    const names = this.#formats[KEY_FRAME]?.names ?? [];
    if (!names.includes('time')) throw new InputError("the session's header is damaged, so its frames cannot be read");
    if (header.lines.get('Data version') === '1')
      throw new InputError('this is a blackbox log of version 1, from before 2015');
    this.#cursor = cursor;
    this.#recording = recording;
    this.#decoder = new FieldDecoder(cursor);
    this.#fields = new BlackboxFields(header, recording);
    [this.#timeField, this.#motorField] = [names.indexOf('time'), names.indexOf('motor[0]')];
    this.#constants[PREDICTOR.minThrottle] = header.numbers('minthrottle')[0];
    this.#constants[PREDICTOR.minMotor] = header.numbers('motorOutput')[0];
    this.#constants[PREDICTOR.vbatref] = header.numbers('vbatref')[0];
    this.#constants[PREDICTOR.servo] = 1500;
    const width = Math.max(...this.#formats.flatMap((format) => format?.names.length ?? [])) + SPARE_FIELDS;
    this.#frames = [0, 1, 2].map(() => new Int32Array(width));
  }

  read(): FlightLog {
    const cursor = this.#cursor;
    const recording = this.#recording;
    let lostAt = -1;
    recording.isCutOff = true;
    while (recording.isCutOff && (cursor.has(LONGEST_FRAME) || cursor.at < cursor.end)) {
      const { at, offset } = cursor;
      const kind = cursor.bytes[cursor.at++];
      if (this.#readFrame(kind)) {
        if (lostAt >= 0 && (this.#isInStep || !recording.isCutOff)) {
          recording.skipBytes(offset - lostAt);
          lostAt = -1;
        }
        continue;
      }
      if (lostAt < 0 && this.#time >= 0) lostAt = offset;
      this.#isInStep = false;
      cursor.at = at + 1;
    }
    return recording.toLog((reduced) => this.#fields.describe(reduced));
  }

  /** False when the bytes are no frame. */
  #readFrame(kind: number): boolean {
    if (kind === EVENT_FRAME) return this.#readEvent();
    const format = this.#formats[kind];
    if (!format || (kind !== KEY_FRAME && !this.#mayRead(kind))) return false;
    const [frame] = this.#frames;
    this.#decoder.readFrame(format, frame);
    if (!this.#isAtFrame()) return false;
    if (kind === GPS_FRAME) this.#fields.takeGps(frame);
    return kind === KEY_FRAME || kind === DELTA_FRAME ? this.#takeMain(format, kind === KEY_FRAME) : true;
  }

  /** Before the first key frame come others, whose bytes must not be taken for one. */
  #mayRead(kind: number): boolean {
    return this.#isInStep || (kind !== DELTA_FRAME && Number.isNaN(this.#time));
  }

  /** Frames have no checksum, so one is trusted only if another starts where it ends. */
  #isAtFrame(): boolean {
    const { at, end, bytes } = this.#cursor;
    return at === end || (at < end && (bytes[at] === EVENT_FRAME || this.#formats[bytes[at]] !== undefined));
  }

  #takeMain({ predictors }: FrameFormat, isKey: boolean): boolean {
    const [frame, last, earlier] = this.#frames;
    for (let field = 0; field < predictors.length; field++) {
      const predictor = predictors[field];
      if (predictor === PREDICTOR.previous) frame[field] += last[field];
      else if (predictor === PREDICTOR.mean) frame[field] += Math.trunc((last[field] + earlier[field]) / 2);
      else if (predictor === PREDICTOR.line) frame[field] += 2 * last[field] - earlier[field];
      else if (predictor === PREDICTOR.motor0) frame[field] += frame[this.#motorField];
      else if (predictor !== 0) frame[field] += this.#constants[predictor] || 0;
    }
    if (!this.#fields.isPlausible(frame) || !this.#advance(frame[this.#timeField], isKey)) return false;
    if (isKey) last.set(frame);
    this.#frames = [earlier, frame, last];
    this.#isInStep = true;
    this.#recording.at(this.#time / 1e6);
    this.#fields.takeMain(frame);
    return true;
  }

  /** A time that jumps is believed only when the next key frame follows on from it. */
  #advance(stamp: number, isKey: boolean): boolean {
    const follows = (time: number): boolean => {
      const step = (stamp - time) | 0;
      return !Number.isNaN(time) && step > 0 && step < (isKey ? LONGEST_STEP.key : LONGEST_STEP.delta);
    };
    if (Number.isNaN(this.#time)) this.#time = stamp >>> 0;
    else if (follows(this.#time) || (isKey && follows(this.#doubtedTime))) this.#time += (stamp - this.#time) | 0;
    else {
      if (isKey) this.#doubtedTime = stamp;
      return false;
    }
    this.#doubtedTime = NaN;
    return true;
  }

  #readEvent(): boolean {
    const decoder = this.#decoder;
    const cursor = this.#cursor;
    const event = decoder.byte();
    if (event === EVENT.end) {
      this.#recording.isCutOff = cursor.bytes.toString('latin1', cursor.at, cursor.at + 10) !== 'End of log';
      return !this.#recording.isCutOff;
    }
    const count = EVENT_NUMBERS[event];
    if (!this.#mayRead(EVENT_FRAME) || (count === undefined && event !== EVENT.adjustment)) return false;
    let value = 0;
    if (count !== undefined) for (let k = 0; k < count; k++) value = decoder.unsigned();
    // A function above 127 is followed by a float.
    else if (decoder.byte() > 127) cursor.at += 4;
    else decoder.signed();
    // After a pause the next key frame follows on from the time given here.
    if (event === EVENT.resume) this.#doubtedTime = value - 1000;
    return this.#isAtFrame();
  }
}
