import { nullIfInvalid } from '../common/index.ts';
import { frameSizing, massProperties, type Aircraft } from '../structure/index.ts';
import { resolveVehicle, type Vehicle } from '../vehicle/index.ts';

export const partnersOf = ({ rotors }: Vehicle): (number | null)[] => rotors.map(({ coaxialWith }) => coaxialWith);

/** Sizes the frame for the design as it stands, and writes that into it. Masses that the design states still count. */
export function sizeFrame<Of extends Aircraft>(design: Of): Of {
  const { frame } = design;
  if (!frame || (frame.bodyMassKg !== undefined && frame.armMassKgPerM !== undefined)) return design;
  const vehicle = nullIfInvalid(() => resolveVehicle(design));
  return vehicle
    ? { ...design, frame: { ...frame, sized: frameSizing(design, vehicle.powertrain, partnersOf(vehicle)) } }
    : design;
}

/**
 * The same aircraft, with a frame that later edits leave as it is. All that makes, opens or varies a design calls this
 * first. It returns its argument where there is nothing to size.
 */
export const holdFrame = <Of extends Aircraft>(design: Of): Of => (design.frame?.sized ? design : sizeFrame(design));

/** The all-up mass that sizing the frame again would add [kg]; negative where it would save some. */
export function massOfResizing(vehicle: Vehicle): number {
  const { design, powertrain, mass } = vehicle;
  if (!design.frame?.sized) return 0;
  const resized = { ...design, frame: { ...design.frame, sized: undefined } };
  return massProperties(resized, powertrain, partnersOf(vehicle)).mass - mass;
}
