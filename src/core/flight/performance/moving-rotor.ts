import { bisect } from '../../math/scalar.ts';
import { curveAt } from '../../parts/models/curve.ts';
import type { DriveModel } from '../../propulsion/drive-model.ts';
import { idealCp } from '../../parts/models/propeller-size.ts';
import { speedFor } from '../../propulsion/steady.ts';

/** A cambered blade still lifts at its nominal pitch: thrust ends at an advance ratio this much above pitch/diameter. */
const CAMBER_ADVANCE = 0.15;
/** True over ideal induced power. */
const INDUCED_FACTOR = 1.15;
/** Profile power grows as 1 + this · μ² (Leishman, Principles of Helicopter Aerodynamics). */
const PROFILE_GROWTH = 4.65;

/** Glauert's induced velocity [m/s], given its value in still air. */
export function inducedVelocity(inStillAir: number, axial: number, edgewise: number): number {
  return bisect((induced) => induced * Math.hypot(edgewise, axial + induced) <= inStillAir ** 2, 0, inStillAir, 44);
}

/**
 * The speed [rad/s] and torque [N m] that give `thrust` [N] in air that arrives at `axial` [m/s] from ahead of the disc
 * and at `edgewise` along it. Blade-element theory makes thrust fall linearly with the flow through the disc; the line
 * is drawn from the static CT to the advance ratio of no thrust. In still air it gives the static figures exactly.
 */
export function movingRotor(
  model: DriveModel,
  pitchRatio: number,
  thrust: number,
  axial: number,
  edgewise: number,
): { speed: number; torque: number } {
  const { diameter } = model.propeller;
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
