import { radians } from '../math/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import type { Aircraft } from '../structure/index.ts';

/** What each firmware allows until it is told otherwise [°]. Any other, or none, is taken to do as PX4 does. */
const USUAL_LEAN_DEG: Record<string, number> = { px4: 45, ardupilot: 30, betaflight: 60 };

/** The lean limit of a design that states none [rad]. */
export const usualLeanLimit = (design: Aircraft & { autopilot?: { firmware?: string } }): number =>
  radians(USUAL_LEAN_DEG[design.autopilot?.firmware ?? ''] ?? USUAL_LEAN_DEG.px4);

/** The most that the autopilot leans [rad]. */
export const leanLimit = ({ design }: Vehicle): number => design.operation?.maxTiltRad ?? usualLeanLimit(design);

/** A vehicle that has given up its heading has little torque to spare for moving about. */
export const leanLimitWithoutYaw = (vehicle: Vehicle): number => Math.min(leanLimit(vehicle), radians(20));
