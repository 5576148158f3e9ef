/** What holds a vehicle back: its rotors, each in its own plane, and its airframe. */
import { AERODYNAMICS } from '../aero/index.ts';
import { sum } from '../math/index.ts';
import { weightOf, type Vehicle } from './vehicle.ts';

/**
 * An ideal propulsor has no disc to work its drag out from. It is given this much in hover, per newton of thrust and metre
 * per second of edgewise air [s/m].
 */
export const IDEAL_ROTOR_DRAG = 0.03;

/**
 * A rotor takes a share of the edgewise momentum out of the air that it pumps, which is √(ρ A T / 2) a second. For each
 * rotor, the factor that turns √thrust into drag per edgewise airspeed [N s/m].
 */
export function rotorDragFactors(vehicle: Vehicle, { rotorDrag } = AERODYNAMICS): number[] {
  const hoverShare = weightOf(vehicle) / sum(vehicle.rotors.map(({ maxThrust }) => maxThrust));
  return vehicle.powertrain.drives.map(({ model, maxThrust }) =>
    model
      ? rotorDrag * model.propeller.diameter * Math.sqrt((Math.PI * vehicle.air.density) / 8)
      : IDEAL_ROTOR_DRAG * Math.sqrt(hoverShare * maxThrust),
  );
}

/** The rate at which the rotors' drag slows a hovering vehicle [1/s]. */
export function levelDamping(vehicle: Vehicle): number {
  const share = weightOf(vehicle) / sum(vehicle.rotors.map(({ maxThrust }) => maxThrust));
  const drags = rotorDragFactors(vehicle).map(
    (factor, rotor) => factor * Math.sqrt(share * vehicle.rotors[rotor].maxThrust),
  );
  return sum(drags) / vehicle.mass;
}

/**
 * Drag coefficient times area [m²]. Along each body axis the force is ½ ρ · airspeed · the air's speed along that axis ·
 * the area, so a leaning body drags more, and is pressed down.
 */
export interface AirframeDrag {
  /** From ahead, and from the side. */
  front: number;
  /** From above, and from below. */
  top: number;
}

/** A multirotor is flat: from above it shows about this many times the area that it shows from ahead. */
const TOP_OVER_FRONT = 2;

/** A stated `dragAreaM2` holds from every side. Otherwise the size grows as the cube root of the mass. */
export function airframeDrag({ design, mass }: Vehicle, { frontArea } = AERODYNAMICS): AirframeDrag {
  const stated = design.operation?.dragAreaM2;
  const front = stated ?? frontArea * mass ** (2 / 3);
  return { front, top: stated ?? TOP_OVER_FRONT * front };
}

export const dragArea = (vehicle: Vehicle): number => airframeDrag(vehicle).front;
