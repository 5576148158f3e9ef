import { linspace, type Point2, type Polygon } from '../../math/index.ts';
import { thrustResponse } from '../../propulsion/index.ts';
import { authorityOf, hoverTrim, hoverWrench, trimFor, type Health, type Vehicle } from '../../vehicle/index.ts';
import {
  AXES_OF,
  axisMargins,
  unitAcceleration,
  type AxisMargin,
  type Level,
  MOTION_AXES,
  type MotionAxis,
} from '../margins.ts';

/** Upsets as [angle, rate] in rad and rad/s; for the vertical axis, [height, climb rate] in m and m/s. */
export interface RecoveryRegions {
  /** If thrust could change at once. */
  thrustLimited: Polygon;
  /** With thrust changing no faster than the rotors allow. */
  rateLimited: Polygon;
  /** The fastest change of the axis's acceleration [rad/s³ or m/s³]. */
  jerk: number;
}

/**
 * The upsets on one axis that can be brought to rest within `time` [s] while every other axis stays at hover: a
 * controllable region in the sense of Demenkov (2007, chapter 2). `level` must hold. Null for yaw when it is given up.
 *
 * A rotor's thrust rate is limited to what its lag gives from the middle of its range. Thrusts move in a straight line
 * from the trim to those of the greatest acceleration, so every upset inside the region can truly be undone.
 */
export function recoveryRegions(
  vehicle: Vehicle,
  health: Health | undefined,
  level: Level,
  axis: MotionAxis,
  time: number,
): RecoveryRegions | null {
  const axes = AXES_OF[level];
  const limits = axisMargins(vehicle, health, level)[axis];
  const trim = hoverTrim(vehicle, health, axes);
  if (!limits || !trim) return null;
  const authority = authorityOf(vehicle, health, axes);
  const thrustRates = authority.rotorOf.map((rotor, i) => {
    const { timeConstant } = thrustResponse(vehicle.powertrain.drives[rotor], Math.abs(trim.thrusts[rotor]));
    const lag = Math.max(timeConstant, vehicle.rotors[rotor].servo?.timeConstant ?? 0);
    return (authority.upper[i] - authority.lower[i]) / (2 * lag);
  });
  const direction = unitAcceleration(vehicle, MOTION_AXES.indexOf(axis), axes);
  const jerkTowards = (acceleration: number): number => {
    const wrench = hoverWrench(vehicle, axes).map((entry, k) => entry + (1 - 1e-6) * acceleration * direction[k]);
    const forces = trimFor(authority, wrench, health)?.forces;
    if (!forces) return 0;
    return (
      Math.abs(acceleration) / Math.max(...forces.map((force, i) => Math.abs(force - trim.forces[i]) / thrustRates[i]))
    );
  };
  const jerk = Math.min(jerkTowards(limits.positive), jerkTowards(-limits.negative)) || 0;
  return {
    thrustLimited: doubleIntegratorRegion(limits, Infinity, time),
    rateLimited: doubleIntegratorRegion(limits, jerk, time),
    jerk,
  };
}

const SWITCH_TIMES = 49;

/**
 * The [x, ẋ] that ẍ = a can bring to rest within `time`, with a inside `limits`, |ȧ| ≤ `jerk`, and a = 0 at both ends.
 * On the boundary, a makes one greatest pulse in one sense and then one in the other; only the switching time is free.
 */
export function doubleIntegratorRegion(limits: AxisMargin, jerk: number, time: number): Polygon {
  /** The area of the greatest trapezium, or triangle, of this duration. */
  const pulse = (limit: number, duration: number): number => {
    const peak = Math.min(Math.abs(limit), duration > 0 ? (jerk * duration) / 2 : 0);
    return peak === 0 ? 0 : Math.sign(limit) * peak * (duration - peak / jerk);
  };
  const side = (first: number, second: number): Point2[] =>
    linspace(0, time, SWITCH_TIMES)
      .slice(1)
      .map((at) => {
        const [early, late] = [pulse(first, at), pulse(second, time - at)];
        return [(early * at + late * (at + time)) / 2, -(early + late)];
      });
  return [...side(limits.positive, -limits.negative), ...side(-limits.negative, limits.positive)];
}
