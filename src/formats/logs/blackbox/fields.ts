import { STANDARD_GRAVITY } from '../../../core/aero/index.ts';
import type { FlightChannel, MotorTraces } from '../../../core/logs/index.ts';
import { clamp, pitchOf, radians, range, rollOf } from '../../../core/math/index.ts';
import {
  copyFields,
  NO_FIELD,
  shareTrace,
  unlessZero,
  yawOf,
  type Getter,
  type MessageHandler,
  type Route,
} from '../messages.ts';
import type { Described, Recording } from '../recording.ts';
import type { Reduced, Samples } from '../reducer.ts';
import type { SessionHeader } from './header.ts';

const MOST_MOTORS = 12;
const DSHOT = [48, 2047];
const PULSES = [1000, 2000];
/** A count of the 12-bit converter that old firmware logs unscaled [V]. */
const ADC_VOLTS = 3.3 / 4095;
const CENTI = 0.01;
const DECIDEGREE = radians(0.1);
const LEAST_SATELLITES = 5;
const RANK = { estimate: 0, sensor: 1 };
/** Header lines that are no settings, or that tell who flew, when or where. */
const UNKEPT_LINES = /^(Field |Product|DeviceUID|Log start|Craft name|gps|waypoints)/i;

/** What the fields of Betaflight and INAV mean. Their body axes are forward, left and up. */
export class BlackboxFields {
  readonly #header: SessionHeader;
  readonly #recording: Recording;
  readonly #firmware: string;
  readonly #isInav: boolean;
  readonly #names: string[];
  readonly #mainHandlers: MessageHandler[];
  readonly #gpsHandler: MessageHandler;
  readonly #motors: { field: number; output: Samples; rpm: Samples }[];
  /** The commands at idle and at the most that the mixer gives. */
  readonly #span: [number, number];
  #frame: Int32Array = new Int32Array(0);
  #hasFix = false;

  constructor(header: SessionHeader, recording: Recording) {
    this.#header = header;
    this.#recording = recording;
    const revision = /^[A-Za-z]{3,20} \d[\w.-]{0,20}/.exec(header.lines.get('Firmware revision') ?? '')?.[0];
    this.#firmware = revision ?? 'Cleanflight';
    this.#isInav = /^INAV/i.test(this.#firmware);
    this.#names = header.frameFormat('I')?.names ?? [];
    const [least, most] = header.numbers('motorOutput');
    this.#span =
      most > least
        ? [least, most]
        : [header.numbers('minthrottle')[0] || 1000, header.numbers('maxthrottle')[0] || 2000];
    this.#motors = range(MOST_MOTORS)
      .map((index) => this.#names.indexOf(`motor[${index}]`))
      .filter((field) => field >= 0)
      .map((field) => ({ field, output: recording.samples(), rpm: recording.samples() }));
    for (const [name, value] of header.lines) {
      if (!UNKEPT_LINES.test(name))
        recording.setParameter(name, /^-?\d{1,12}$/.test(value) ? Number(value) : value.slice(0, 100));
    }
    this.#mainHandlers = [this.#batteryHandler(), this.#motorHandler(), ...this.#motionHandlers()];
    this.#gpsHandler = this.#velocityHandler();
  }

  /** No protocol has a command outside this range. */
  isPlausible(frame: Int32Array): boolean {
    return this.#motors.every(({ field }) => frame[field] >= 0 && frame[field] <= 2500);
  }

  takeMain(frame: Int32Array): void {
    this.#frame = frame;
    for (const handle of this.#mainHandlers) handle();
  }

  /** The speeds in a GPS frame have no predictor, and its coordinates are never worked out. */
  takeGps(frame: Int32Array): void {
    this.#frame = frame;
    this.#gpsHandler();
  }

  #field = (name: string, names = this.#names): Getter | undefined => {
    const index = names.indexOf(name);
    return index < 0 ? undefined : () => this.#frame[index];
  };

  #batteryHandler(): MessageHandler {
    const header = this.#header;
    const battery = this.#recording.battery();
    const voltage = this.#field('vbat') ?? this.#field('vbatLatest') ?? NO_FIELD;
    const current = this.#field('amperage') ?? this.#field('amperageLatest') ?? NO_FIELD;
    const [major = 0, minor = 0] = /(\d+)\.(\d+)/.exec(this.#firmware)?.slice(1).map(Number) ?? [];
    const isOld = /^Betaflight/.test(this.#firmware)
      ? major + minor / 100 < 3.01
      : /^Cleanflight/.test(this.#firmware) && major < 2;
    if (this.#isInav ? this.#names.includes('vbatLatest') : isOld) {
      const divider = (header.numbers('vbatscale')[0] || header.numbers('vbat_scale')[0] || 110) / 10;
      // In millivolts, and tenths of a millivolt for each ampere.
      const [offset, scale] = header.numbers('currentMeter');
      return () => battery.add(voltage() * ADC_VOLTS * divider, (10 * (1000 * current() * ADC_VOLTS - offset)) / scale);
    }
    // Betaflight went from tenths to hundredths of a volt in 4.0, and its cell limits in the header went with it.
    const isTenths = !this.#isInav && (header.numbers('vbatcellvoltage')[2] || (major < 4 ? 43 : 430)) < 100;
    return () => battery.add(voltage() * (isTenths ? 0.1 : CENTI), current() * CENTI);
  }

  #motorHandler(): MessageHandler {
    const saturated = this.#recording.channel('saturated');
    const speeds = this.#motors.map((_, index) => this.#field(`eRPM[${index}]`) ?? NO_FIELD);
    // In hundreds of electrical turns a minute.
    const rpmPerCount = 200 / (this.#header.numbers('motor_poles')[0] || 14);
    const full = this.#span[1] - 0.005 * (this.#span[1] - this.#span[0]);
    return () => {
      let greatest = NaN;
      this.#motors.forEach(({ field, output, rpm }, index) => {
        const command = this.#frame[field];
        output.add(command);
        rpm.add(speeds[index]() * rpmPerCount);
        if (!(greatest > command)) greatest = command;
      });
      if (greatest >= 0) saturated.add(greatest >= full ? 1 : 0);
    };
  }

  #motionHandlers(): MessageHandler[] {
    const [header, recording, field] = [this.#header, this.#recording, this.#field];
    const axes = (name: string, channels: FlightChannel[], factors: number[]): Route[] =>
      channels.map((channel, axis) => [`${name}[${axis}]`, channel, factors[axis]]);
    // The header gives degrees a second for each count, as the bits of a float.
    const gyroScale = new Float32Array(Uint32Array.of(header.numbers('gyro_scale')[0] || 0x3f800000).buffer)[0];
    const rate = radians(gyroScale) / (header.numbers('blackbox_high_resolution')[0] ? 10 : 1);
    const force = STANDARD_GRAVITY / header.numbers('acc_1G')[0];
    const sensors: Route[] = [
      ...axes('gyroADC', ['rollRateRadS', 'pitchRateRadS', 'yawRateRadS'], [rate, -rate, -rate]),
      ...axes('accSmooth', ['forwardMS2', 'rightMS2', 'upMS2'], [force, -force, force]),
      ['BaroAlt', 'heightM', CENTI],
      ['baroAlt', 'heightM', CENTI],
      ['AirSpeed', 'airspeedMS', CENTI],
    ];
    const hasHeight = ['BaroAlt', 'baroAlt'].some((name) => field(name));
    const level = copyFields(recording, field, axes('navVel', ['northMS', 'eastMS'], [CENTI, CENTI]), RANK.estimate);
    const upright = copyFields(
      recording,
      field,
      [
        ['navVel[2]', 'climbMS', CENTI],
        ['navPos[2]', 'heightM', CENTI],
      ],
      RANK.estimate,
    );
    return [
      copyFields(recording, field, sensors, RANK.sensor),
      // INAV logs its estimate whether or not any sensor feeds it.
      () => {
        if (this.#hasFix) level();
        if (this.#hasFix || hasHeight) upright();
      },
      this.#attitudeHandler(),
    ];
  }

  #attitudeHandler(): MessageHandler {
    const recording = this.#recording;
    const triple = (name: string): Getter[] => range(3).flatMap((axis) => this.#field(`${name}[${axis}]`) ?? []);
    const [angles, parts] = [triple('attitude'), triple('imuQuaternion')];
    if (angles.length === 3) {
      return () => recording.addAttitude(angles[0]() * DECIDEGREE, -angles[1]() * DECIDEGREE, angles[2]() * DECIDEGREE);
    }
    if (parts.length < 3) return () => undefined;
    const q = new Float64Array(4);
    return () => {
      for (let axis = 0; axis < 3; axis++) q[axis + 1] = ((axis === 0 ? 1 : -1) * parts[axis]()) / 0x7fff;
      q[0] = Math.sqrt(Math.max(0, 1 - q[1] ** 2 - q[2] ** 2 - q[3] ** 2));
      recording.addAttitude(rollOf(q), pitchOf(q), yawOf(q));
    };
  }

  #velocityHandler(): MessageHandler {
    const recording = this.#recording;
    const names = this.#header.frameFormat('G')?.names ?? [];
    const [satellites, speed, course, sink] = ['GPS_numSat', 'GPS_speed', 'GPS_ground_course', 'GPS_velned[2]'].map(
      (name) => this.#field(name, names) ?? NO_FIELD,
    );
    const [north, east, climb] = (['northMS', 'eastMS', 'climbMS'] as const).map((name) =>
      recording.channel(name, RANK.sensor),
    );
    return () => {
      this.#hasFix = satellites() >= LEAST_SATELLITES;
      if (!this.#hasFix) return;
      north.add(CENTI * speed() * Math.cos(course() * DECIDEGREE));
      east.add(CENTI * speed() * Math.sin(course() * DECIDEGREE));
      climb.add(-CENTI * sink());
    };
  }

  describe({ trace }: Reduced): Described {
    const [zero, full] = this.#span[0] < 900 ? DSHOT : PULSES;
    const [least, most] = this.#span.map((command) => clamp((command - zero) / (full - zero), 0, 1));
    return {
      format: 'Blackbox',
      firmware: this.#firmware,
      autopilot: this.#isInav ? 'inav' : 'betaflight',
      simulated: /\bSITL\b/.test(
        `${this.#header.lines.get('Firmware revision')} ${this.#header.lines.get('Board information')}`,
      ),
      outputCurve: { least: Math.min(least, 0.4), most: Math.max(most, 0.5), expo: null },
      motors: this.#motors.map(({ output, rpm }): MotorTraces => ({
        output: shareTrace(trace(output), zero, full),
        rpm: unlessZero(trace(rpm)),
      })),
    };
  }
}
