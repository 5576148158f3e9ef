import type { Estimate } from './constants.ts';
import type { Propeller } from './parts.ts';

/** A propeller with every gap filled. Plain data. */
export interface PropellerModel {
  /** [m] */
  diameter: number;
  ct: number;
  cp: number;
  /** [kg] */
  mass: number;
  /** About the shaft [kg m²]. */
  inertia: number;
  estimates: Estimate[];
}

export function preparePropeller(propeller: Propeller): PropellerModel {
  const { diameterM: diameter, blades } = propeller;
  const pitchRatio = Math.min(propeller.pitchM / diameter, 1);
  const ct = propeller.ct ?? 0.0565 * Math.exp(1.02 * pitchRatio) * (blades / 2) ** 0.845;
  const cp = propeller.cp ?? 0.0137 * Math.exp(1.988 * pitchRatio) * (blades / 2) ** 1.23;
  const mass = propeller.massKg ?? 0.12 * blades * diameter ** 2.2;
  const estimates: Estimate[] = propeller.massKg ? [] : [{ part: 'propeller', field: 'massKg', value: mass }];
  return { diameter, ct, cp, mass, inertia: propeller.inertiaKgM2 ?? (mass * diameter ** 2) / 20, estimates };
}
