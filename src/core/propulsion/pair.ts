import type { Air } from './atmosphere.ts';
import type { Estimate } from './constants.ts';
import { prepareMotor, type MotorModel } from './motor.ts';
import type { BenchRun, ElectricPropulsor, Esc } from './parts.ts';
import { preparePropeller, type PropellerModel } from './propeller.ts';

/** A motor, a propeller and an ESC in given air. It does not depend on the battery. Plain data. */
export interface Pair {
  motor: MotorModel;
  propeller: PropellerModel;
  air: Air;
  /** Scales the thrust at a given speed and torque. */
  thrustFactor: number;
  /** Of motor, propeller and ESC together [kg]. */
  mass: number;
  /** Of all that turns [kg m²]. */
  inertia: number;
  estimates: Estimate[];
}

export interface PairOptions {
  esc?: Esc;
  benchRun?: BenchRun;
  thrustFactor?: number;
}

/** Joins prepared parts, so that a search prepares each part once. */
export function joinPair(motor: MotorModel, propeller: PropellerModel, air: Air, options: PairOptions = {}): Pair {
  return {
    motor,
    propeller,
    air,
    thrustFactor: options.thrustFactor ?? 1,
    mass: motor.mass + propeller.mass + (options.esc?.massKg ?? 0.0007 * motor.maxCurrent),
    inertia: motor.inertia + propeller.inertia,
    estimates: [...motor.estimates, ...propeller.estimates],
  };
}

export function preparePair(propulsor: Omit<ElectricPropulsor, 'kind'>, air: Air, thrustFactor = 1): Pair {
  const { motor, propeller, esc, benchRun } = propulsor;
  return joinPair(prepareMotor(motor), preparePropeller(propeller), air, { esc, benchRun, thrustFactor });
}
