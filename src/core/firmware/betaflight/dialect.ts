import type { MmixDialect } from '../mmix/outputs.ts';
import { isAtLeast } from '../versions.ts';

export const BETAFLIGHT: MmixDialect = {
  mostMotors: 8,
  yawReversalFlag: 'yaw_motors_reversed',
  // The tail servo is always the fifth.
  tailServoRule: 'smix 0 5 2 100 0 0 100 0',
  idle: {
    usual: 0.055,
    lowest: 0.03,
    setting: (version) => (isAtLeast(version, '2025.12') ? 'motor_idle' : 'dshot_idle_value'),
  },
  // The mixer's range starts at idle.
  zeroCommand: (idle) => idle,
  makeRoom(window, { airmode }) {
    if (!airmode) window.scale *= Math.min(1, 0.5 + window.throttle);
    window.throttle = Math.max(
      -window.scale * window.lowest,
      Math.min(1 - window.scale * window.highest, window.throttle),
    );
  },
};
