/** The atmosphere, and a rotor's loads in the air that it meets. */
export {
  airOf,
  densityAt,
  environmentSchema,
  SEA_LEVEL_DENSITY,
  speedOfSound,
  STANDARD_GRAVITY,
  type Air,
} from './atmosphere.ts';
export { AERODYNAMICS, type Aerodynamics } from './constants.ts';
export { emptyLoads, loadsAtSpeed, loadsForThrust } from './moving-rotor.ts';
export { rotorModel, rpmOf, speedFor, thrustAt, torqueAt, type RotorModel } from './rotor.ts';
