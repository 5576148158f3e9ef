import { thrustAt } from '../aero/index.ts';
import { fullThrottleSpeed } from '../propulsion/index.ts';
import type { Vec3 } from '../math/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import type { SteadyState } from './steady-flight.ts';

/**
 * An autopilot knows its rotors as they are on the stand, and so do the limits of thrust. This is the thrust [N] that it
 * must ask for to get a state's: what the hardest-worked rotor's voltage would give in still air, and the others in step.
 */
export function commandedThrust({ powertrain: { drives } }: Vehicle, { thrustN, thrusts, load }: SteadyState): number {
  const shares = drives.map(({ maxThrust }, rotor) => thrusts[rotor] / maxThrust);
  const hardest = shares.indexOf(Math.max(...shares));
  const { model } = drives[hardest];
  if (!model || !load || !(thrusts[hardest] > 0)) return thrustN;
  return (thrustN * thrustAt(model, fullThrottleSpeed(model, load.leastVoltage, 0))) / thrusts[hardest];
}

/** The acceleration to ask for, north, east and up, so that the rotors push with `thrust` [N] along `up`. */
export function askedAcceleration({ mass, gravity }: Vehicle, up: Vec3, thrust: number): Vec3 {
  return [(up[0] * thrust) / mass, (up[1] * thrust) / mass, (up[2] * thrust) / mass - gravity];
}
