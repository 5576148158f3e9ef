/** What holds a vehicle back: its rotors, each in its own plane, and its airframe. */
import { AERODYNAMICS } from '../aero/index.ts';
import { sum } from '../math/index.ts';
import { weightOf, type Vehicle } from './vehicle.ts';

/** `Aerodynamics.rotorDrag` of an ideal propulsor, where it stands also for the airflow that such a rotor does not feel. */
export const IDEAL_ROTOR_DRAG = 0.03;

/** With each rotor at the same share of its greatest thrust, the thrusts that add up to the weight [N]. */
export function evenThrusts(vehicle: Vehicle): number[] {
  const share = weightOf(vehicle) / sum(vehicle.rotors.map(({ maxThrust }) => maxThrust));
  return vehicle.rotors.map(({ maxThrust }) => share * maxThrust);
}

/**
 * A rotor's drag grows with its speed, and so with the square root of its thrust. For each rotor, the factor that turns
 * √thrust into drag per edgewise airspeed [N s/m].
 */
export function rotorDragFactors(vehicle: Vehicle, { rotorDrag } = AERODYNAMICS): number[] {
  const flown = vehicle.flown?.rotorDrag?.value ?? 1;
  return evenThrusts(vehicle).map((thrust, rotor) => {
    const { model } = vehicle.powertrain.drives[rotor];
    return (model ? rotorDrag * model.shroud.rotorDrag : IDEAL_ROTOR_DRAG) * flown * Math.sqrt(thrust);
  });
}

/** The rate at which the rotors' drag slows a hovering vehicle [1/s]. */
export function levelDamping(vehicle: Vehicle): number {
  const thrusts = evenThrusts(vehicle);
  return sum(rotorDragFactors(vehicle).map((factor, rotor) => factor * Math.sqrt(thrusts[rotor]))) / vehicle.mass;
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
const TOP_OVER_FRONT = 1.5;

/** A stated `dragAreaM2` holds from every side. Otherwise the size grows as the cube root of the mass, and ducts and guards add theirs. */
export function airframeDrag({ design, mass, powertrain, flown }: Vehicle, { frontArea } = AERODYNAMICS): AirframeDrag {
  const stated = design.operation?.dragAreaM2;
  const body = frontArea * mass ** (2 / 3);
  const shrouds = sum(powertrain.drives.map(({ model }) => model?.shroud.dragArea ?? 0));
  const factor = flown?.dragArea?.value ?? 1;
  return { front: factor * (stated ?? body + shrouds), top: factor * (stated ?? TOP_OVER_FRONT * body + shrouds) };
}

export const dragArea = (vehicle: Vehicle): number => airframeDrag(vehicle).front;
