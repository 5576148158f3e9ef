import type { Quantity } from '../format.ts';

/** An axis shows at least this much to either side, in base units, so that a flat line is not blown up into a signal. */
export const LEAST_REACH: Partial<Record<Quantity, number>> = {
  altitude: 0.1,
  length: 0.005,
  angle: 0.002,
  angularRate: 0.01,
  percent: 0.005,
  force: 0.01,
  torque: 1e-4,
  current: 0.05,
  voltage: 0.05,
};
