/** What the air does to one rotor: its thrust and torque in still air. */
import { curveAt, type Curve, type PropellerModel } from '../parts/index.ts';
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
  /** Scales `Aerodynamics.freshAir`, where flights have shown it of this aircraft. */
  freshAirFactor?: number;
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
