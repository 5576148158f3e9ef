import type { MixerRow, MixingLaw } from '../mixer.ts';

/** The throttle and the attitude part of the outputs, which a firmware fits into the range from 0 to 1. */
export interface ThrottleWindow {
  throttle: number;
  /** Of the attitude part over the motors, 0 included, before `scale`. */
  lowest: number;
  highest: number;
  /** On the attitude part. It starts as what makes that span 1 at most. */
  scale: number;
  /** The window for each motor's throttle part, after its weight. */
  floor: number;
  ceiling: number;
}

/** What sets Betaflight and INAV apart. */
export interface MmixDialect {
  mostMotors: number;
  yawReversalFlag: string;
  /** The `smix` line that gives a tricopter's tail servo the stabilised yaw demand (input 2). */
  tailServoRule: string;
  /** The command of an armed motor at the lowest throttle: the default, and the least at which motors still run. */
  idle: { usual: number; lowest: number; setting(version: string): string };
  /** The command that a throttle weight of 0 would give. */
  zeroCommand(idle: number): number;
  /** Changes `window` so that the outputs fit, as far as the firmware does. */
  makeRoom(window: ThrottleWindow, settings: { airmode: boolean }): void;
}

/** Betaflight and INAV weigh the commands alike, give no axis priority, and take no notice of a failed motor. */
export function mmixLaw(
  motorOrder: number[],
  mixer: MixerRow[],
  makeRoom: (window: ThrottleWindow) => void,
  throttlePart: (throttle: number, motor: number) => number,
): MixingLaw {
  const weights = Float64Array.from(mixer.flat());
  const window: ThrottleWindow = {
    throttle: 0.5,
    lowest: -0.5,
    highest: 0.5,
    scale: 0.5,
    floor: -Infinity,
    ceiling: Infinity,
  };
  return {
    motorOrder,
    rows: mixer,
    mix(command, outputs) {
      window.lowest = window.highest = 0;
      for (let motor = 0, at = 0; motor < outputs.length; motor++, at += 4) {
        outputs[motor] = weights[at + 1] * command[1] + weights[at + 2] * command[2] + weights[at + 3] * command[3];
        window.lowest = Math.min(window.lowest, outputs[motor]);
        window.highest = Math.max(window.highest, outputs[motor]);
      }
      window.throttle = Math.max(0, Math.min(1, command[0]));
      window.scale = 1 / Math.max(1, window.highest - window.lowest);
      makeRoom(window);
      for (let motor = 0; motor < outputs.length; motor++) {
        const lift = Math.max(window.floor, Math.min(window.ceiling, throttlePart(window.throttle, motor)));
        outputs[motor] = window.scale * outputs[motor] + lift;
      }
    },
  };
}
