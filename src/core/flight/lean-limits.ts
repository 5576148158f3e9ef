import { radians } from '../math/index.ts';
import type { Vehicle } from '../vehicle/index.ts';

/** As PX4 has it by default. */
export const DEFAULT_MAX_TILT = radians(45);

/** The most that the autopilot leans [rad]. */
export const leanLimit = ({ design }: Vehicle): number => design.operation?.maxTiltRad ?? DEFAULT_MAX_TILT;

/** A vehicle that has given up its heading has little torque to spare for moving about. */
export const leanLimitWithoutYaw = (vehicle: Vehicle): number => Math.min(leanLimit(vehicle), radians(20));
