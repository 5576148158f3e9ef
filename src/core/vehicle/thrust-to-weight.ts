import { support } from '../math/index.ts';
import { authorityOf } from './effectiveness.ts';
import { weightOf, type Vehicle } from './vehicle.ts';

/** The greatest upward force over the weight. */
export const thrustToWeight = (vehicle: Vehicle): number =>
  support(authorityOf(vehicle), [1, 0, 0, 0]) / weightOf(vehicle);
