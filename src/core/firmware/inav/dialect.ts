import type { MmixDialect } from '../mmix/outputs.ts';

/** INAV always leaves the throttle this much of the middle of its range, and clips motors instead. */
const FREE_THROTTLE = 0.33;

export const INAV: MmixDialect = {
  mostMotors: 12,
  yawReversalFlag: 'motor_direction_inverted',
  tailServoRule: 'smix 0 1 2 100 0 -1',
  idle: { usual: 0.15, lowest: 0.05, setting: () => 'throttle_idle' },
  // The weight multiplies the whole pulse of 1000 to 2000 µs, its first 1000 µs too.
  zeroCommand: () => -1,
  makeRoom(window) {
    const half = (window.highest - window.lowest) / 2;
    window.floor = Math.min(half, (1 - FREE_THROTTLE) / 2);
    // The top of the window is counted from its bottom, so it opens again as the bottom rises.
    window.ceiling = Math.max(1 - half, window.floor + (1 + FREE_THROTTLE) / 2);
  },
};
