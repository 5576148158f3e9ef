/** What a bench delivers, in the order of `WRENCH_AXES`. */
export const WRENCH_CHANNELS = [
  'thrust',
  'rollTorque',
  'pitchTorque',
  'yawTorque',
  'forwardForce',
  'rightForce',
] as const;
export type MotionChannel = 'altitude' | 'north' | 'east' | 'roll' | 'pitch' | 'heading';
type RotorChannel = 'allocationError' | 'rotorLoad' | 'servoRate' | 'current' | 'voltage';

export type Channel = MotionChannel | 'yawRate' | (typeof WRENCH_CHANNELS)[number] | RotorChannel;
export type Channels = Partial<Record<Channel, number[]>>;

/** A run's history, in SI. Every list of samples is as long as `time`. */
export interface Trace {
  time: number[];
  channels: Channels;
  /** What was asked for, on the channels that have a reference. */
  references: Channels;
  /** The four parts of the attitude quaternion, w first. Empty on a bench. */
  attitude: number[][];
  /** Delivered thrust [N], and servo angles [rad] where there is a servo. */
  rotors: { thrust: number[]; angle?: number[]; sideAngle?: number[] }[];
  /** From and until [s]. Spells less than a sample apart are joined. */
  saturated: [number, number][];
  marks: { time: number; label: string }[];
}

/** More would not show on a screen. The metrics use every sample of the controller. */
export const TRACE_SAMPLES = 1000;

/** To five significant digits, and nothing below a millionth: a third of the size as JSON. */
export function compactTrace(trace: Trace): Trace {
  const round = (values: number[]): number[] =>
    values.map((value) => {
      const scale = Math.min(1e6, 10 ** (4 - Math.floor(Math.log10(Math.abs(value)))));
      return Math.round(value * scale) / scale + 0;
    });
  const roundAll = <T extends Record<string, number[] | undefined>>(lists: T): T =>
    Object.fromEntries(Object.entries(lists).map(([key, values]) => [key, values && round(values)])) as T;
  const toMicroseconds = (time: number): number => Math.round(time * 1e6) / 1e6;
  return {
    time: trace.time.map(toMicroseconds),
    channels: roundAll(trace.channels),
    references: roundAll(trace.references),
    attitude: trace.attitude.map(round),
    rotors: trace.rotors.map(roundAll),
    saturated: trace.saturated.map(([from, until]) => [toMicroseconds(from), toMicroseconds(until)]),
    marks: trace.marks,
  };
}
