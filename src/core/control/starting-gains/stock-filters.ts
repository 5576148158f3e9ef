import type { RotationAxis } from '../gains.ts';

export const GAIN_FIRMWARES = ['px4', 'ardupilot'] as const;
export type GainFirmware = (typeof GAIN_FIRMWARES)[number];

/** How a firmware's rate loop differs from the simulator's. Cut-offs are in Hz, and Infinity is no filter. */
export interface LoopFilters {
  rateHz: number;
  /** Second-order Butterworth, on the measured rate. The others are of first order. */
  gyro: number;
  derivative: number;
  /** On the rate that the angle loop asks for. */
  target: number;
  /** On the whole rate loop. */
  output: number;
  /** Whether the derivative is that of the rate error, and not of the measured rate alone. */
  differentiatesError: boolean;
}

/**
 * PX4: IMU_GYRO_RATEMAX, IMU_GYRO_CUTOFF, IMU_DGYRO_CUTOFF and MC_YAW_TQ_CUTOFF.
 * ArduCopter: SCHED_LOOP_RATE, INS_GYRO_FILTER, and ATC_RAT_*_FLTD, _FLTT and _FLTE.
 */
export function stockFilters(firmware: GainFirmware, axis: RotationAxis): LoopFilters {
  const yawOnly = (cutoff: number): number => (axis === 'yaw' ? cutoff : Infinity);
  return firmware === 'px4'
    ? { rateHz: 400, gyro: 40, derivative: 20, target: Infinity, output: yawOnly(2), differentiatesError: false }
    : { rateHz: 400, gyro: 20, derivative: 20, target: 20, output: yawOnly(2.5), differentiatesError: true };
}
