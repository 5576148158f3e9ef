/** Ducts and guards. No table of measurements was found, so every figure here is an estimate. */
import type { Shroud } from '../schema.ts';
import { gapFiller, type Estimate } from './constants.ts';

/**
 * The duct is that of a published 90 g quad with 66 mm rotors: its ducts were 13 % of its mass, gave 15 % more thrust per
 * watt, and 2.5 times the drag in edgewise flow. The guard is assumed. Mass [kg] and drag area [m²] are over the square of
 * the propeller's diameter.
 */
export const SHROUDS = {
  duct: { name: 'Duct', thrustFactor: 1.15 ** (2 / 3), mass: 0.67, dragArea: 0.12, rotorDrag: 2.5 },
  guard: { name: 'Guard', thrustFactor: 0.96, mass: 0.33, dragArea: 0.05, rotorDrag: 1 },
};

const OUTER_OVER_PROPELLER = 1.1;

/** Across all that belongs to a rotor [m]. */
export const outerDiameter = (diameter: number, shroud: Shroud | undefined): number =>
  shroud ? Math.max(diameter, shroud.outerDiameterM ?? OUTER_OVER_PROPELLER * diameter) : diameter;

export interface ShroudModel {
  /** [kg] */
  mass: number;
  /** Scales the thrust at a given speed and torque. */
  thrustFactor: number;
  /** Drag coefficient times area, from the side [m²]. */
  dragArea: number;
  /** Scales the rotor's drag: a duct turns more of the oncoming air. */
  rotorDrag: number;
  estimates: Estimate[];
}

const OPEN: ShroudModel = { mass: 0, thrustFactor: 1, dragArea: 0, rotorDrag: 1, estimates: [] };

/** Around a propeller of `diameter` [m]. */
export function prepareShroud(shroud: Shroud | undefined, diameter: number): ShroudModel {
  if (!shroud) return OPEN;
  const usual = SHROUDS[shroud.kind];
  const estimates: Estimate[] = [];
  const fill = gapFiller('shroud', estimates);
  fill('outerDiameterM', shroud.outerDiameterM, outerDiameter(diameter, shroud), 1.1);
  return {
    mass: fill('massKg', shroud.massKg, usual.mass * diameter ** 2, 2),
    thrustFactor: fill('thrustFactor', shroud.thrustFactor, usual.thrustFactor, 1.15),
    dragArea: usual.dragArea * diameter ** 2,
    rotorDrag: usual.rotorDrag,
    estimates,
  };
}
