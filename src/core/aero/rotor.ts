/** What the air does to one rotor: its thrust and torque, at rest and on the move. */
import { curveAt, idealCp, type Curve, type PropellerModel } from '../parts/index.ts';
import type { Air } from './atmosphere.ts';

/** A propeller as installed, in given air. Plain data. */
export interface RotorModel {
  propeller: PropellerModel;
  air: Air;
  /** Against speed [rad/s]: the propeller's own, or a bench run's. */
  ct: Curve;
  cp: Curve;
  /** Scales the thrust at a given speed and torque. */
  thrustFactor: number;
  /** Thrust over CT ω² and torque over CP ω², in SI. */
  thrustScale: number;
  torqueScale: number;
}

export function rotorModel(propeller: PropellerModel, air: Air, thrustFactor: number): RotorModel {
  const { diameter, ct, cp } = propeller;
  const scale = (air.density * diameter ** 4) / (2 * Math.PI) ** 2;
  const torqueScale = (scale * diameter) / (2 * Math.PI);
  return { propeller, air, ct, cp, thrustFactor, thrustScale: thrustFactor * scale, torqueScale };
}

export const rpmOf = (speed: number): number => (speed * 30) / Math.PI;

/** [N m] at `speed` [rad/s], in still air. */
export function torqueAt(model: RotorModel, speed: number): number {
  return model.torqueScale * curveAt(model.cp, speed) * speed * speed;
}

/** [N] at `speed` [rad/s]. */
export function thrustAt(model: RotorModel, speed: number): number {
  return model.thrustScale * curveAt(model.ct, speed) * speed * speed;
}

/** [rad/s] at `thrust` [N]. CT changes slowly with speed, so secant steps on the square root settle at once. */
export function speedFor({ ct, thrustScale }: RotorModel, thrust: number): number {
  const wanted = Math.sqrt(thrust / thrustScale);
  let speed = wanted / Math.sqrt(ct.values[0]);
  if (ct.values.length === 1 || speed === 0) return speed;
  let low = 0;
  let high = Infinity;
  let before = 0;
  let excessBefore = -wanted;
  for (let step = 0; step < 80; step++) {
    const excess = speed * Math.sqrt(curveAt(ct, speed)) - wanted;
    if (Math.abs(excess) < 1e-13 * wanted) break;
    if (excess > 0) high = speed;
    else low = speed;
    const secant = speed - (excess * (speed - before)) / (excess - excessBefore);
    before = speed;
    excessBefore = excess;
    speed = secant > low && secant < high ? secant : Math.min(2 * speed, (low + high) / 2);
  }
  return speed;
}

/** A cambered blade still lifts at its nominal pitch: thrust ends at an advance ratio this much above pitch/diameter. */
const CAMBER_ADVANCE = 0.15;
/** True over ideal induced power. */
const INDUCED_FACTOR = 1.15;
/** Profile power grows as 1 + this · μ² (Leishman, Principles of Helicopter Aerodynamics). */
const PROFILE_GROWTH = 4.65;

/**
 * Glauert's induced velocity v [m/s], given its value v₀ in still air: v² (edgewise² + (axial + v)²) = v₀⁴. Without
 * descent the left side is convex, so Newton's steps from above converge.
 */
export function inducedVelocity(inStillAir: number, axial: number, edgewise: number): number {
  const squared = inStillAir * inStillAir;
  let induced = Math.min(inStillAir, squared / Math.hypot(axial, edgewise));
  for (let step = Infinity; step > 1e-12 * induced; induced -= step) {
    const through = axial + induced;
    const flow = edgewise * edgewise + through * through;
    step = (induced * induced * flow - squared * squared) / (2 * induced * (flow + induced * through));
  }
  return induced;
}

/**
 * The speed [rad/s] and torque [N m] that give `thrust` [N] in air that arrives at `axial` [m/s] from ahead of the disc
 * and at `edgewise` along it. Blade-element theory makes thrust fall linearly with the flow through the disc; the line
 * is drawn from the static CT to the advance ratio of no thrust. In still air it gives the static figures exactly.
 */
export function movingRotor(
  model: RotorModel,
  thrust: number,
  axial: number,
  edgewise: number,
): { speed: number; torque: number } {
  const { diameter, pitchRatio } = model.propeller;
  const { density } = model.air;
  const alone = thrust / model.thrustFactor;
  const induced = inducedVelocity(Math.sqrt((2 * alone) / (density * Math.PI)) / diameter, axial, edgewise);
  let speed = speedFor(model, thrust);
  // Only the slow change of CT with speed needs the repeats.
  for (let repeat = 0; repeat < 4; repeat++) {
    const ct = curveAt(model.ct, speed);
    const staticInflow = Math.sqrt((2 * ct) / Math.PI);
    const noThrustInflow = Math.max(pitchRatio + CAMBER_ADVANCE, 1.5 * staticInflow);
    // With u = n D: alone = ρ D² · slope · (noThrustInflow · u² · (1 + 1.5 μ²) - (axial + induced) · u).
    const slope = ct / (noThrustInflow - staticInflow);
    const wanted = alone / (density * diameter ** 2 * slope) - 1.5 * noThrustInflow * (edgewise / Math.PI) ** 2;
    const through = axial + induced;
    const root = Math.sqrt(Math.max(0, through ** 2 + 4 * noThrustInflow * wanted));
    speed = (Math.PI * (through + root)) / (noThrustInflow * diameter);
  }
  const cp = curveAt(model.cp, speed);
  const ideal = idealCp(curveAt(model.ct, speed));
  const inducedFactor = Math.min(INDUCED_FACTOR, cp / ideal);
  const advance = (2 * edgewise) / (speed * diameter);
  const profileTorque = model.torqueScale * (cp - inducedFactor * ideal) * speed ** 2;
  const usefulPower = alone * (axial + inducedFactor * induced);
  return { speed, torque: usefulPower / speed + profileTorque * (1 + PROFILE_GROWTH * advance ** 2) };
}
