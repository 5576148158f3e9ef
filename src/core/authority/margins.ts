import { nullIfInvalid } from '../common/index.ts';
import { bisect, halfSpacesOf, reachAlong, transform, type Vec3 } from '../math/index.ts';
import { packVoltages, usesBattery } from '../propulsion/index.ts';
import { authorityOf, hoverWrench, resolveVehicle, type Health, type Vehicle } from '../vehicle/index.ts';
import { isControllable } from './acai.ts';
import { controllableWithout, failureSets, greatestMultipleWithout, type Verdict } from './failures.ts';

/** A verdict that can hold or fail: `no-yaw` holds wherever the vehicle is at least that good. */
export type Level = Exclude<Verdict, 'lost'>;

export const LEVELS: Level[] = ['full', 'no-yaw'];

export const AXES_OF: Record<Level, 3 | 4> = { full: 4, 'no-yaw': 3 };

export const atEachLevel = <T>(find: (level: Level) => T): Record<Level, T> => ({
  full: find('full'),
  'no-yaw': find('no-yaw'),
});

export function holds(vehicle: Vehicle, health: Health | undefined, level: Level): boolean {
  return isControllable(authorityOf(vehicle, health, AXES_OF[level]), hoverWrench(vehicle, AXES_OF[level]));
}

/**
 * The greatest all-up mass [kg] at which `level` holds, with the centre of mass where it is. It is under the present
 * mass when the vehicle is too heavy for that level, and null when no mass is light enough.
 */
export function greatestMass(vehicle: Vehicle, health: Health | undefined, level: Level): number | null {
  const axes = AXES_OF[level];
  const weight = hoverWrench(vehicle, axes);
  const nothing = weight.map(() => 0);
  const mass = vehicle.mass * reachAlong(halfSpacesOf(authorityOf(vehicle, health, axes), axes), nothing, weight);
  // The set is convex and holds the origin, so the thrust axis is inside it all the way to that end, or nowhere.
  const inside = (trial: number): boolean => holds({ ...vehicle, mass: trial }, health, level);
  return mass > 0 && inside(mass / 2) ? mass : null;
}

/** The vehicle on a battery at this open-circuit voltage [V]; null when that is too low to turn its motors. */
export const atVoltage = ({ design }: Vehicle, batteryVoltage: number): Vehicle | null =>
  nullIfInvalid(() => resolveVehicle(design, { batteryVoltage }));

/** The pack's open-circuit voltages [V]; null when no rotor's thrust depends on them. */
export function voltageRange({ powertrain }: Vehicle): ReturnType<typeof packVoltages> {
  return usesBattery(powertrain) ? packVoltages(powertrain) : null;
}

/**
 * The lowest open-circuit voltage [V] at which `level` holds; null when it does not hold on a full battery, or the
 * propulsors are ideal. It may be far below empty, which means that the charge is never the limit.
 */
export function lowestVoltage(vehicle: Vehicle, health: Health | undefined, level: Level): number | null {
  const full = voltageRange(vehicle)?.full;
  const holdsAt = (voltage: number): boolean => {
    const drained = atVoltage(vehicle, voltage);
    return drained !== null && holds(drained, health, level);
  };
  return full !== undefined && holdsAt(full) ? bisect(holdsAt, full, 0, 16) : null;
}

export const MOTION_AXES = ['vertical', 'roll', 'pitch', 'yaw'] as const;
export type MotionAxis = (typeof MOTION_AXES)[number];

/** The greatest acceleration from hover in each sense of one axis, with the other axes held. */
export interface AxisMargin {
  /** Up, right side down, nose up, nose right. [m/s²] for thrust and [rad/s²] for the others. */
  positive: number;
  /** The other way, as a magnitude. */
  negative: number;
}

export const weakerSense = (margin: AxisMargin | null): number =>
  margin ? Math.min(margin.positive, margin.negative) : 0;

export interface AxisMargins {
  vertical: AxisMargin;
  roll: AxisMargin;
  pitch: AxisMargin;
  /** Null when yaw is given up. */
  yaw: AxisMargin | null;
}

/** The wrench that makes a unit acceleration on one axis (0 is vertical) and none on the others. */
export function unitAcceleration(vehicle: Vehicle, axis: number, axes: number): number[] {
  if (axis === 0) return [vehicle.mass, 0, 0, 0].slice(0, axes);
  const about = [1, 2, 3].map((k) => (k === axis ? 1 : 0)) as Vec3;
  return [0, ...transform(vehicle.inertia_B, about)].slice(0, axes);
}

/** Unlike ACAI, these compare across sizes. `level` must hold. */
export function axisMargins(vehicle: Vehicle, health: Health | undefined, level: Level): AxisMargins {
  const axes = AXES_OF[level];
  const halfSpaces = halfSpacesOf(authorityOf(vehicle, health, axes), axes);
  const hover = hoverWrench(vehicle, axes);
  const along = (axis: number): AxisMargin => {
    const forwards = unitAcceleration(vehicle, axis, axes);
    const backwards = forwards.map((entry) => -entry);
    return { positive: reachAlong(halfSpaces, hover, forwards), negative: reachAlong(halfSpaces, hover, backwards) };
  };
  return { vertical: along(0), roll: along(1), pitch: along(2), yaw: level === 'full' ? along(3) : null };
}

/** Tells whether `level` holds at a multiple of the weight, whichever set of up to `failures` rotors stops. */
export function survivalTest(vehicle: Vehicle, failures: number, level: Level): (load: number) => boolean {
  const axes = AXES_OF[level];
  const [authority, hover] = [authorityOf(vehicle, undefined, axes), hoverWrench(vehicle, axes)];
  const sets = failureSets(vehicle.rotors.length, failures);
  return (load) => {
    const wrench = hover.map((entry) => entry * load);
    return controllableWithout(authority, wrench, sets).every(Boolean);
  };
}

/** The multiple of the weight, up to `most`, just short of which that test turns false. It must hold at some load. */
export function survivableLoad(vehicle: Vehicle, failures: number, level: Level, most: number): number {
  const axes = AXES_OF[level];
  const sets = failureSets(vehicle.rotors.length, failures);
  const authority = authorityOf(vehicle, undefined, axes);
  return (1 - 1e-8) * greatestMultipleWithout(authority, hoverWrench(vehicle, axes), sets, most);
}
