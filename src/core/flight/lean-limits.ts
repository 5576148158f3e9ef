import { radians } from '../math/index.ts';

/** Tangents of the greatest lean that a position controller may ask for. */
export const TILT_LIMIT = Math.tan(radians(45));
/** A vehicle that has given up its heading has little torque to spare for moving about. */
export const TILT_LIMIT_WITHOUT_YAW = Math.tan(radians(20));
