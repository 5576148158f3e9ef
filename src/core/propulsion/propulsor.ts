import { outerDiameter, type ElectricPropulsor, type Propulsor } from '../parts/index.ts';

/** The parts that a design names for a propulsor. An ideal one has none. */
export const partsOf = (propulsor: Propulsor | undefined): Partial<Omit<ElectricPropulsor, 'kind'>> =>
  propulsor?.kind === 'electric' ? propulsor : {};

/** [m]; null when an ideal propulsor does not state it. */
export function propellerDiameter(propulsor: Propulsor): number | null {
  return propulsor.kind === 'electric' ? propulsor.propeller.diameterM : (propulsor.diameterM ?? null);
}

/** The same with any duct or guard. */
export function rotorWidth(propulsor: Propulsor): number | null {
  const diameter = propellerDiameter(propulsor);
  return diameter && outerDiameter(diameter, partsOf(propulsor).shroud);
}
