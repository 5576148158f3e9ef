import { length, subtract } from '../math/index.ts';
import { rotorWidth } from '../propulsion/index.ts';
import type { Vehicle } from './vehicle.ts';

/** Each propeller's radius [m]. One of unstated size is drawn a little smaller than the room that it has. */
export function discRadii({ rotors, powertrain }: Vehicle): number[] {
  const gaps = rotors.flatMap((rotor, index) =>
    rotors
      .filter((_, other) => other > index && other !== rotor.coaxialWith)
      .map((other) => length(subtract(rotor.position_B, other.position_B))),
  );
  const widest = Math.max(0.01, ...gaps);
  const room = Math.min(widest, ...gaps.filter((gap) => gap > 0.1 * widest));
  return powertrain.drives.map(({ diameter }) => (diameter ?? 0.8 * room) / 2);
}

/** The diameter of the circle about the design's origin that holds every propeller, duct and guard, seen from above [m]. */
export function overallDiameter(vehicle: Vehicle): number {
  const reaches = vehicle.design.rotors.map(
    ({ positionM: [x, y] }, index) =>
      Math.hypot(x, y) + (rotorWidth(vehicle.powertrain.drives[index].propulsor) ?? 0) / 2,
  );
  return 2 * Math.max(...reaches);
}
