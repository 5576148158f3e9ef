import { isElectric } from '../../propulsion/index.ts';
import { radians } from '../../math/index.ts';
import { between, InputError } from '../../common/index.ts';
import { hasServos, type Vehicle } from '../../vehicle/index.ts';
import { z } from 'zod';

/** The defaults are the flight of Morbidi, Bicego, Ryll and Franchi (2018). */
export const tiltFlightSchema = z.strictObject({
  northM: between(-5000, 5000).default(4),
  eastM: between(-5000, 5000).default(6),
  upM: between(-5000, 5000).default(8),
  headingRad: between(-Math.PI, Math.PI).default(radians(45)),
  durationS: between(1, 600).default(15),
  /** For the rotors to go from tilted to flat, and again to go back. */
  transitionS: between(0.2, 60).default(2),
  /** Of the fixed tilt, with the spin. Without either, the design's own tilt, or 20° of cant on a flat design. */
  cantRad: between(-radians(80), radians(80)).optional(),
  dihedralRad: between(-radians(80), radians(80)).optional(),
});
export type TiltFlightOptions = z.output<typeof tiltFlightSchema>;

/** The error that `compareTiltFlights` would throw for this vehicle, if any. */
export function tiltFlightRefusal(vehicle: Vehicle): InputError | null {
  if (hasServos(vehicle))
    return new InputError('These flights compare fixed rotors, and this design has a rotor on a servo.');
  if (isElectric(vehicle.powertrain)) return null;
  return new InputError('Energy needs electric propulsors. Choose a motor, a propeller and a battery.');
}
