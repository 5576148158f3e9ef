import type { MotorTraces, OutputCurve } from '../../../core/logs/index.ts';
import { clamp, radians, range } from '../../../core/math/index.ts';
import {
  copyFields,
  NO_FIELD,
  sampleBank,
  shareTrace,
  unlessZero,
  type Getter,
  type MessageHandler,
  type Route,
} from '../messages.ts';
import { motorFunction } from '../../autopilots/ardupilot/read-parameters.ts';
import type { Described, Recording } from '../recording.ts';
import type { Reduced, Samples } from '../reducer.ts';
import type { MessageFormat } from './format.ts';

/** Getters for the message at hand, by a field's place in its format. */
interface FieldReader {
  number(index: number): Getter | undefined;
  text(index: number): () => string;
}

const MOST_OUTPUTS = 32;
const EVENT = { disarmed: 11, landed: 18, notLanded: 28 };
const TRICOPTER_CLASS = 7;
/** `FRAME_CLASS`, the word that the log's "Frame:" message has for it, and its motors. */
const FRAME_CLASSES: [number, string, number][] = [
  [1, 'QUAD', 4],
  [2, 'HEXA', 6],
  [3, 'OCTA', 8],
  [4, 'OCTA_QUAD', 8],
  [5, 'Y6', 6],
  [TRICOPTER_CLASS, 'TRI', 3],
  [12, 'DODECA_HEXA', 12],
  [14, 'DECA', 10],
];
const KEPT_PARAMETERS =
  /^(FRAME|Q_|MOT_|SERVO|BATT|ATC_|PSC_|INS_|RC3_|THR_|WPNAV_|PILOT_|CRUISE_|SAIL_|ANGLE_MAX|SCR_ENABLE|SCHED_LOOP|AHRS_EKF_TYPE)/;

const DEGREE = radians(1);
const ESTIMATE: Route[] = [
  ['VN', 'northMS'],
  ['VE', 'eastMS'],
  ['VD', 'climbMS', -1],
  ['PD', 'heightM', -1],
];
const WIND: Route[] = [
  ['VWN', 'windNorthMS'],
  ['VWE', 'windEastMS'],
];
/** Messages that are only copied, each with its rank. The barometer's temperature is the board's, so it is left out. */
const COPIED = new Map<string, [Route[], rank: number]>([
  ['XKF1', [ESTIMATE, 0]],
  ['NKF1', [ESTIMATE, 1]],
  ['EKF1', [ESTIMATE, 2]],
  ['XKF2', [WIND, 0]],
  ['NKF2', [WIND, 1]],
  [
    'BARO',
    [
      [
        ['Press', 'pressurePa'],
        ['Alt', 'heightM'],
      ],
      5,
    ],
  ],
  ['ARSP', [[['Airspeed', 'airspeedMS']], 0]],
  [
    'IMU',
    [
      [
        ['GyrX', 'rollRateRadS'],
        ['GyrY', 'pitchRateRadS'],
        ['GyrZ', 'yawRateRadS'],
        ['AccX', 'forwardMS2'],
        ['AccY', 'rightMS2'],
        ['AccZ', 'upMS2', -1],
      ],
      0,
    ],
  ],
  [
    'RATE',
    [
      [
        ['R', 'rollRateRadS', DEGREE],
        ['P', 'pitchRateRadS', DEGREE],
        ['Y', 'yawRateRadS', DEGREE],
      ],
      1,
    ],
  ],
]);
const RANK = { controller: 3, gps: 4 };

/** What ArduPilot's messages mean, from ArduCopter 3.1 on. */
export class ArdupilotMessages {
  readonly #recording: Recording;
  /** By output, from 0: the pulse [µs], and what its ESC reports. */
  readonly #pulses: Samples[];
  readonly #rpms: Samples[];
  readonly #currents: Samples[];
  #firmware: string | null = null;
  #frameName = '';
  /** Only the old MOT message lists the motors alone. */
  #listedMotors = 0;
  #isSimulated = false;
  #hasFlown = false;

  constructor(recording: Recording) {
    this.#recording = recording;
    [this.#pulses, this.#rpms, this.#currents] = range(3).map(() => sampleBank(recording, MOST_OUTPUTS));
  }

  noteText(text: string): void {
    this.#firmware ??= /^(Ardu[A-Za-z]+|APM:[A-Za-z]+) V?\d[\w.-]{0,20}/.exec(text)?.[0] ?? null;
    this.#frameName ||= /^Frame: (\w+)/.exec(text)?.[1] ?? '';
  }

  /** Undefined for a message that says nothing of the design. One without a time takes that of the last before it. */
  handlerOf(format: MessageFormat, reader: FieldReader): MessageHandler | undefined {
    const recording = this.#recording;
    const { name, fields, types } = format;
    const indexOf = (...names: string[]): number =>
      fields.slice(0, types.length).findIndex((field) => names.includes(field));
    const field = (...names: string[]): Getter | undefined =>
      indexOf(...names) < 0 ? undefined : reader.number(indexOf(...names));
    const text = (...names: string[]): (() => string) =>
      indexOf(...names) < 0 ? () => '' : reader.text(indexOf(...names));
    if (name === 'PARM') {
      const [key, value] = [text('Name'), field('Value') ?? NO_FIELD];
      return () => this.#setParameter(key(), value());
    }
    if (name === 'MSG' || name === 'VER') {
      const words = text('Message', 'FWS');
      return () => this.noteText(words());
    }
    const handle = this.#sampleHandler(format, field);
    if (!handle) return undefined;
    // In an old GPS message, TimeMS is the time of the week.
    const [micros, millis] = [field('TimeUS'), name === 'GPS' ? field('T') : field('TimeMS')];
    const time = micros ? () => micros() / 1e6 : millis ? () => millis() / 1000 : () => recording.timeS;
    return () => void (recording.at(time()) && handle());
  }

  #setParameter(name: string, value: number): void {
    if (name.startsWith('SIM_')) this.#isSimulated = true;
    if (KEPT_PARAMETERS.test(name) && /^\w{1,20}$/.test(name)) this.#recording.setParameter(name, value);
  }

  #sampleHandler(
    { name, fields, types }: MessageFormat,
    field: (...names: string[]) => Getter | undefined,
  ): MessageHandler | undefined {
    const recording = this.#recording;
    const get = (...names: string[]): Getter => field(...names) ?? NO_FIELD;
    /** Old firmware logs whole hundredths where new firmware logs a float. */
    const unitOf = (key: string): number => (/[hHiI]/.test(types[fields.indexOf(key)] ?? '') ? 0.01 : 1);
    // Before 4.1 each instance has a name of its own, such as BAT2.
    const instance = field('I', 'C', 'Inst', 'Instance') ?? (() => (/^(BAT|CUR|ESC)\d$/.test(name) ? +name[3] - 1 : 0));
    const ofFirst =
      (handle: MessageHandler): MessageHandler =>
      () =>
        void (instance() === 0 && handle());

    if (/^(BAT\d?|CURR|CUR2)$/.test(name)) {
      const [voltage, current, volt, ampere] = [get('Volt'), get('Curr'), unitOf('Volt'), unitOf('Curr')];
      return () => recording.battery(instance()).add(voltage() * volt, current() * ampere);
    }
    if (/^(RCO[U23]|MOT)$/.test(name)) {
      const outputs = range(MOST_OUTPUTS).flatMap((index) => {
        const pulse = field(...['C', 'Ch', 'Chan', 'Mot'].map((prefix) => `${prefix}${index + 1}`));
        return pulse ? { pulse, samples: this.#pulses[index] } : [];
      });
      if (name === 'MOT') this.#listedMotors = outputs.length;
      return () => outputs.forEach(({ pulse, samples }) => samples.add(Math.min(pulse(), 2500)));
    }
    if (/^ESC\d?$/.test(name)) {
      const [rpm, current] = [get('RPM'), get('Curr')];
      return () => {
        this.#rpms[instance()]?.add(rpm());
        this.#currents[instance()]?.add(current());
      };
    }
    switch (name) {
      case 'ATT': {
        const [roll, pitch, yaw] = [get('Roll'), get('Pitch'), get('Yaw')];
        return () => recording.addAttitude(roll() * DEGREE, pitch() * DEGREE, yaw() * DEGREE);
      }
      case 'CTUN': {
        const [climb, height] = [field('CRt') ? 'CRt' : 'CRate', field('Alt') ? 'Alt' : 'BarAlt'];
        return copyFields(
          recording,
          field,
          [
            [climb, 'climbMS', unitOf(climb)],
            [height, 'heightM'],
          ],
          RANK.controller,
        );
      }
      case 'GPS': {
        const [status, speed, course, sink] = [get('Status'), get('Spd'), get('GCrs'), get('VZ')];
        const [north, east, climb] = (['northMS', 'eastMS', 'climbMS'] as const).map((key) =>
          recording.channel(key, RANK.gps),
        );
        return ofFirst(() => {
          if (status() < 3) return;
          north.add(speed() * Math.cos(course() * DEGREE));
          east.add(speed() * Math.sin(course() * DEGREE));
          climb.add(-sink());
        });
      }
      case 'EV': {
        const id = get('Id');
        return () => {
          this.#hasFlown ||= id() === EVENT.notLanded;
          if (this.#hasFlown && Object.values(EVENT).includes(id())) recording.setFlying(id() === EVENT.notLanded);
        };
      }
      case 'SIM':
        return () => void (this.#isSimulated = true);
    }
    const copied = COPIED.get(name);
    return copied && ofFirst(copyFields(recording, field, ...copied));
  }

  describe({ trace }: Reduced): Omit<Described, 'format'> {
    const recording = this.#recording;
    const isPlane = (recording.number('Q_ENABLE') ?? 0) > 0;
    const setting = (name: string): number | undefined => recording.number(`${isPlane ? 'Q_M' : 'MOT'}_${name}`);
    // DShot always spans 1000 to 2000. A range of 0 to 0 means that of the throttle stick.
    const ranges = [
      (setting('PWM_TYPE') ?? 0) >= 4 ? [1000, 2000] : [setting('PWM_MIN'), setting('PWM_MAX')],
      [recording.number('RC3_MIN'), recording.number('RC3_MAX')],
    ];
    const [zero = 1000, full = 2000] = ranges.find(([least = 0, most = 0]) => least > 0 && most > least) ?? [];
    const outputs = this.#motorOutputs(isPlane ? 'Q_FRAME_CLASS' : 'FRAME_CLASS');
    // An ESC on a bus may be numbered from 0 wherever its output is.
    const reporting = range(MOST_OUTPUTS).filter((index) => this.#rpms[index].pages.size > 0);
    const isShifted = reporting.length === outputs.length && outputs.some((output) => !reporting.includes(output));
    const motors = outputs.map((output): MotorTraces => {
      const esc = isShifted ? reporting[outputs.filter((other) => other < output).length] : output;
      return {
        output: shareTrace(unlessZero(trace(this.#pulses[output])), zero, full),
        rpm: unlessZero(trace(this.#rpms[esc])),
        currentA: unlessZero(trace(this.#currents[esc])),
      };
    });
    const expo = setting('THST_EXPO');
    const outputCurve: OutputCurve = {
      least: clamp(setting('SPIN_MIN') ?? (recording.number('THR_MIN') ?? 0) / 1000, 0, 0.4),
      most: clamp(setting('SPIN_MAX') ?? setting('THST_MAX') ?? 1, 0.5, 1),
      expo: expo === undefined ? null : clamp(expo, -1, 1),
    };
    return {
      firmware: this.#firmware ?? 'ArduPilot',
      autopilot: 'ardupilot',
      simulated: this.#isSimulated,
      motorCount: outputs.length || null,
      outputCurve,
      motors: motors.some(({ output, rpm }) => output ?? rpm) ? motors : [],
    };
  }

  /** The output of each motor, from 0. Before 3.5 the motors are on the first outputs, and the build fixes the frame. */
  #motorOutputs(classParameter: string): number[] {
    const recording = this.#recording;
    const stated = recording.number(classParameter);
    const [frameClass, , count = this.#listedMotors] =
      FRAME_CLASSES.find(([id, name]) => (stated ? id === stated : name === this.#frameName)) ?? [];
    if (frameClass && !stated) recording.setParameter(classParameter, frameClass);
    const outputOf = (motor: number): number =>
      range(MOST_OUTPUTS).findIndex((index) => recording.number(`SERVO${index + 1}_FUNCTION`) === motorFunction(motor));
    const numbers = frameClass === TRICOPTER_CLASS ? [1, 2, 4] : range(count || 12).map((index) => index + 1);
    if (count === 0) return numbers.map(outputOf).filter((output) => output >= 0);
    return numbers.map((motor) => (outputOf(motor) >= 0 ? outputOf(motor) : motor - 1));
  }
}
