import { add, length, scale, seededRandom, subtract, uniform, unit, type Mat3, type Vec3 } from '../../math/index.ts';
import { slowedDrive } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';

/** How far a built vehicle may be from its design, either way. Each departure is drawn evenly within its bound. */
export const TOLERANCES = {
  /** Shares of the design's figure. Thrust and lag are drawn for each rotor. */
  thrust: 0.05,
  lag: 0.2,
  mass: 0.05,
  inertia: 0.1,
  batteryResistance: 0.2,
  /** On each axis, as a share of the longest arm. */
  centreOfMass: 0.02,
  /** Of each rotor's axis, in each direction [rad]. */
  alignment: Math.PI / 180,
} as const;

/** One vehicle out of a batch. `spread` multiplies every tolerance. */
export interface BuildVariation {
  seed: number;
  spread: number;
}

export interface BuiltVehicle {
  vehicle: Vehicle;
  /** Each rotor's thrust over what the design says. */
  strengths: number[];
}

/** The same variation departs from any design with these rotors in the same way. Without one, the design is exact. */
export function asBuilt(vehicle: Vehicle, variation?: BuildVariation): BuiltVehicle {
  if (!variation) return { vehicle, strengths: vehicle.rotors.map(() => 1) };
  const random = seededRandom(variation.seed);
  const within = (bound: number): number => variation.spread * uniform(random, -bound, bound);
  const offset = (bound: number): Vec3 => [within(bound), within(bound), within(bound)];
  const { powertrain } = vehicle;
  const { battery } = powertrain;

  const mass = vehicle.mass * (1 + within(TOLERANCES.mass));
  const inertiaFactor = 1 + within(TOLERANCES.inertia);
  const resistanceFactor = 1 + within(TOLERANCES.batteryResistance);
  const shift_B = offset(
    TOLERANCES.centreOfMass * Math.max(...vehicle.rotors.map((rotor) => length(rotor.position_B))),
  );
  const strengths = vehicle.rotors.map(() => 1 + within(TOLERANCES.thrust));
  const drives = powertrain.drives.map((drive) => slowedDrive(drive, 1 + within(TOLERANCES.lag)));
  const rotors = vehicle.rotors.map((rotor) => ({
    ...rotor,
    position_B: subtract(rotor.position_B, shift_B),
    axis_B: unit(add(rotor.axis_B, offset(TOLERANCES.alignment))),
  }));
  return {
    strengths,
    vehicle: {
      ...vehicle,
      mass,
      rotors,
      inertia_B: vehicle.inertia_B.map((row) => scale(row, inertiaFactor)) as Mat3,
      powertrain: {
        ...powertrain,
        drives,
        battery: battery && { ...battery, resistance: battery.resistance * resistanceFactor },
      },
    },
  };
}
