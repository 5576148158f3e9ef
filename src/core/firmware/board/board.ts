import type { Vec3 } from '../../math/index.ts';
import type { DesignServo } from '../../structure/index.ts';
import type { Spin } from '../layout.ts';
import type { MixerRow } from '../mixer.ts';
import type { Firmware } from '../settings.ts';
import type { BoardFault } from './faults.ts';

/** One motor as an autopilot's file describes it. What the file does not fix is absent. */
export interface BoardMotor {
  /** The firmware's own number, from 1. */
  number: number;
  /** Body axes, about the centre of mass. In metres, unless the board is not `toScale`. */
  position: Vec3;
  spin: Spin | null;
  axis?: Vec3;
  /** From 1. */
  testOrder?: number;
  /** The output that it is wired to, in the firmware's words. */
  output?: string;
  /** [N], or only relative to the other motors when the board is not `toScale`. */
  maxThrust?: number;
  /** [m] */
  torqueRatio?: number;
  /** [s] */
  timeConstant?: number;
  reverseThrustRatio?: number;
  servo?: DesignServo;
  /** With the wrench's signs, and any yaw-reversal flag applied. */
  factors?: MixerRow;
}

/** What a flight controller has been told about its vehicle: the content of any autopilot file, in one shape. */
export interface Board {
  target: Firmware | 'gazebo' | 'matrices';
  /** The kind of file, in words. */
  format: string;
  /** In the order of their numbers. */
  motors: BoardMotor[];
  /** False when the file fixes the frame's shape at most, as a mixer does. */
  toScale: boolean;
  /** Hover thrust as a share of full thrust, and the parameter that says so. */
  hover?: { share: number; source: string };
  massKg?: number;
  inertiaKgM2?: Vec3;
  productsOfInertiaKgM2?: Vec3;
  battery?: { cellsInSeries: number; capacityAh: number };
  /** PX4's or ArduPilot's, by name. Of Betaflight and INAV, just `idle`: the command at the lowest throttle. */
  parameters?: Record<string, number>;
  /** What keeps it from flying, whatever the vehicle. */
  faults?: BoardFault[];
  /** What had to be taken for granted in reading it. */
  assumptions: string[];
  /** What is wrong with it, or was not understood. */
  problems: string[];
}
