import type { MotorTraces, OutputCurve, Trace } from '../../../core/logs/index.ts';
import { clamp, median, pitchOf, range, rollOf, sum } from '../../../core/math/index.ts';
import {
  copyFields,
  mapTrace,
  NO_FIELD,
  sampleBank,
  shareTrace,
  unlessZero,
  yawOf,
  type Getter,
  type MessageHandler,
  type Route,
} from '../messages.ts';
import type { Described, Recording } from '../recording.ts';
import type { Reduced, Samples } from '../reducer.ts';

const MOST_MOTORS = 12;
const FIRST_MOTOR_FUNCTION = 101;
const MOTORS_OF_MAV_TYPE: Record<number, number | undefined> = { 2: 4, 13: 6, 14: 8, 15: 3, 29: 12 };
/** The greatest commands of DroneCAN and DShot. */
const FULL_COMMAND = { can: 8191, dshot: 1999 };
const KEPT_PARAMETERS =
  /^(CA_|MC_|MPC_|BAT\d?_|PWM_|THR_|MOT_|DSHOT_|UAVCAN_E|IMU_|FD_|VT_|FW_AIRSPD|COM_(ACT_|ARM_CHK_)|MAV_TYPE|SYS_(AUTOSTART|CTRL_ALLOC|HITL)|\w+_FUNC\d+$)/;

type Fields = (path: string) => Getter | undefined;

const gyro = (name: string): Route[] => [
  [`${name}[0]`, 'rollRateRadS'],
  [`${name}[1]`, 'pitchRateRadS'],
  [`${name}[2]`, 'yawRateRadS'],
];
const accelerometer = (name: string): Route[] => [
  [`${name}[0]`, 'forwardMS2'],
  [`${name}[1]`, 'rightMS2'],
  [`${name}[2]`, 'upMS2', -1],
];
const WIND: Route[] = [
  ['windspeed_north', 'windNorthMS'],
  ['windspeed_east', 'windEastMS'],
];
/** Topics that are only copied, each with its rank. The barometer's temperature is the board's, so it is left out. */
const COPIED = new Map<string, [Route[], rank: number]>([
  ['sensor_combined', [[...gyro('gyro_rad'), ...accelerometer('accelerometer_m_s2')], 0]],
  ['vehicle_angular_velocity', [gyro('xyz'), 1]],
  ['vehicle_acceleration', [accelerometer('xyz'), 1]],
  [
    'vehicle_air_data',
    [
      [
        ['baro_pressure_pa', 'pressurePa'],
        ['baro_alt_meter', 'heightM'],
      ],
      1,
    ],
  ],
  ['airspeed_validated', [[['true_airspeed_m_s', 'airspeedMS']], 0]],
  ['wind', [WIND, 0]],
  ['wind_estimate', [WIND, 1]],
]);

/** What PX4's topics mean, from version 1.5 on. */
export class Px4Topics {
  readonly #recording: Recording;
  readonly #info = new Map<string, number | string>();
  /** Thrust demands from 0 to 1, from version 1.13 on. */
  readonly #controls: Samples[];
  /** What each output driver sent, in its own units. */
  readonly #outputs: Samples[][] = [];
  readonly #rpms: Samples[];
  readonly #currents: Samples[];

  constructor(recording: Recording) {
    this.#recording = recording;
    [this.#controls, this.#rpms, this.#currents] = range(3).map(() => sampleBank(recording, MOST_MOTORS));
  }

  setInfo(name: string, value: number | string): void {
    if (name === 'ver_hw' || name === 'ver_sw_release') this.#info.set(name, value);
  }

  setParameter(name: string, value: number): void {
    if (KEPT_PARAMETERS.test(name) && /^\w{1,20}$/.test(name)) this.#recording.setParameter(name, value);
  }

  /** Undefined for a topic that says nothing of the design. */
  handlerOf(topic: string, instance: number, field: Fields): MessageHandler | undefined {
    const recording = this.#recording;
    const get = (path: string): Getter => field(path) ?? NO_FIELD;
    if (topic === 'battery_status') {
      const [battery, voltage, current] = [recording.battery(instance), get('voltage_v'), get('current_a')];
      return () => battery.add(voltage() || NaN, current() === -1 ? NaN : current());
    }
    if (topic === 'actuator_outputs' && instance < 4) {
      const bank = (this.#outputs[instance] ??= sampleBank(recording, MOST_MOTORS));
      const outputs = range(MOST_MOTORS).map((index) => get(`output[${index}]`));
      return () => outputs.forEach((output, index) => bank[index].add(output()));
    }
    if (instance > 0) return undefined;
    switch (topic) {
      case 'actuator_motors': {
        const controls = range(MOST_MOTORS).map((index) => get(`control[${index}]`));
        // NaN stops a motor.
        return () => {
          for (let k = 0; k < MOST_MOTORS; k++) this.#controls[k].add(clamp(controls[k]() || 0, 0, 1));
        };
      }
      case 'esc_status':
        return this.#escHandler(field);
      case 'vehicle_attitude': {
        const parts = range(4).map((index) => get(`q[${index}]`));
        const q = new Float64Array(4);
        return () => {
          for (let k = 0; k < 4; k++) q[k] = parts[k]();
          recording.addAttitude(rollOf(q), pitchOf(q), yawOf(q));
        };
      }
      case 'vehicle_local_position': {
        const level = copyFields(recording, field, [
          ['vx', 'northMS'],
          ['vy', 'eastMS'],
        ]);
        const upright = copyFields(recording, field, [
          ['vz', 'climbMS', -1],
          ['z', 'heightM', -1],
        ]);
        const [isLevelValid, isUprightValid] = [get('v_xy_valid'), get('v_z_valid')];
        return () => {
          if (isLevelValid() !== 0) level();
          if (isUprightValid() !== 0) upright();
        };
      }
      case 'vehicle_land_detected': {
        const landed = field('landed');
        return landed && (() => recording.setFlying(landed() === 0));
      }
    }
    const copied = COPIED.get(topic);
    return copied && copyFields(recording, field, ...copied);
  }

  /** A report names its motor from version 1.14 on. Before that the reports are in the motors' order. */
  #escHandler(field: Fields): MessageHandler {
    const count = field('esc_count') ?? (() => MOST_MOTORS);
    const reports = range(MOST_MOTORS).map((index) =>
      ['actuator_function', 'esc_rpm', 'esc_current'].map((name) => field(`esc[${index}].${name}`) ?? NO_FIELD),
    );
    return () =>
      reports.forEach(([role, rpm, current], index) => {
        const motor = role() ? role() - FIRST_MOTOR_FUNCTION : index < count() && !reports[0][0]() ? index : -1;
        this.#rpms[motor]?.add(rpm());
        this.#currents[motor]?.add(current());
      });
  }

  describe({ trace }: Reduced): Described {
    const recording = this.#recording;
    const controls = this.#controls.map(trace);
    const driven = controls.findLastIndex((control) => control?.some(Boolean)) + 1;
    const allocates = recording.number('SYS_CTRL_ALLOC') !== 0;
    const stated =
      (allocates && recording.number('CA_ROTOR_COUNT')) || MOTORS_OF_MAV_TYPE[recording.number('MAV_TYPE') ?? 0];
    const count = clamp(Math.round(stated ?? driven), 0, MOST_MOTORS);
    const { outputs, outputCurve } = driven > 0 ? this.#fromControls(controls) : this.#fromDrivers(trace, count);
    const motors = range(count).map((index): MotorTraces => ({
      output: outputs[index],
      rpm: unlessZero(trace(this.#rpms[index])),
      currentA: unlessZero(trace(this.#currents[index])),
    }));
    const release = Number(this.#info.get('ver_sw_release') ?? 0);
    return {
      format: 'ULog',
      firmware: release >>> 8 ? `PX4 ${[24, 16, 8].map((shift) => (release >>> shift) & 0xff).join('.')}` : 'PX4',
      autopilot: 'px4',
      simulated: /SITL/i.test(String(this.#info.get('ver_hw'))) || (recording.number('SYS_HITL') ?? 0) > 0,
      motorCount: count || null,
      outputCurve,
      motors: motors.some(({ output, rpm }) => output ?? rpm) ? motors : [],
    };
  }

  /** Does as PX4's output stage does: undoes the thrust model, and spreads the result between idle and full. */
  #fromControls(controls: (Trace | undefined)[]): { outputs: (Trace | undefined)[]; outputCurve: OutputCurve } {
    const recording = this.#recording;
    const names = [...recording.parameters.keys()];
    const wired = names.find((name) => /_FUNC\d+$/.test(name) && recording.number(name) === FIRST_MOTOR_FUNCTION) ?? '';
    // A timer is set to DShot by a value below -1.
    const timers = names.filter((name) => wired && name.startsWith(wired.replace(/FUNC\d+$/, 'TIM')));
    const isDshot = timers.some((name) => (recording.number(name) ?? 0) < -1);
    const [least, most] = isDshot
      ? [clamp(recording.number('DSHOT_MIN') ?? 0, 0, 0.4), 1]
      : this.#pulseRange(wired.replace('FUNC', 'MIN'), wired.replace('FUNC', 'MAX'));
    const expo = this.#expo();
    const command = (thrust: number): number =>
      expo ? (Math.sqrt((1 - expo) ** 2 + 4 * expo * thrust) - (1 - expo)) / (2 * expo) : thrust;
    const outputs = controls.map((control) =>
      mapTrace(control, (thrust) => thrust && least + (most - least) * command(thrust)),
    );
    return { outputs, outputCurve: { least, most, expo } };
  }

  /** The motors are on the driver whose first outputs all move. Its units show in the size of its figures. */
  #fromDrivers(trace: Reduced['trace'], count: number): { outputs: (Trace | undefined)[]; outputCurve: OutputCurve } {
    const valuesOf = (output: Trace | undefined): number[] => output?.filter((value) => value !== null) ?? [];
    const liveliness = (outputs: (Trace | undefined)[]): number =>
      sum(outputs.map((output) => Math.log(new Set(valuesOf(output)).size || 1)));
    const banks = this.#outputs.filter(Boolean).map((bank) => bank.slice(0, count).map(trace));
    const [outputs = []] = banks.filter((bank) => liveliness(bank) > 0).sort((a, b) => liveliness(b) - liveliness(a));
    const values = outputs.flatMap(valuesOf).sort((a, b) => a - b);
    const greatest = values[Math.floor(0.999 * values.length)] ?? 0;
    const isDshot = (this.#recording.number('DSHOT_CONFIG') ?? 0) > 0 || median(values.filter(Boolean)) < 850;
    const [zero, full] =
      greatest <= 1
        ? [values[0] < 0 ? -1 : 0, 1]
        : greatest > 2200
          ? [0, FULL_COMMAND.can]
          : isDshot
            ? [0, FULL_COMMAND.dshot]
            : [1000, 2000];
    const prefix = this.#recording.parameters.has('PWM_MIN') ? 'PWM' : 'PWM_MAIN';
    const [least, most] = zero === 1000 ? this.#pulseRange(`${prefix}_MIN`, `${prefix}_MAX`) : [0, 1];
    return {
      outputs: outputs.map((output) => shareTrace(output, zero, full)),
      outputCurve: { least, most, expo: this.#expo() },
    };
  }

  #pulseRange(leastName: string, mostName: string): [least: number, most: number] {
    const [least, most] = [leastName, mostName].map((name) => ((this.#recording.number(name) ?? 0) - 1000) / 1000);
    return least > -0.3 && least < 0.4 && most > 0.5 && most < 1.3 ? [Math.max(least, 0), Math.min(most, 1)] : [0, 1];
  }

  /** At its default of 0 the factor was never set, and says nothing of the motors. */
  #expo(): number | null {
    const factor = this.#recording.number('THR_MDL_FAC') ?? 0;
    return factor > 0 && factor <= 1 ? factor : null;
  }
}
