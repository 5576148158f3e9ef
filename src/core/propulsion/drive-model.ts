import type { Air } from '../aero/atmosphere.ts';
import type { Estimate, Evidence, Losses } from '../parts/models/constants.ts';
import type { Curve } from '../parts/models/curve.ts';
import type { MotorModel } from '../parts/models/motor.ts';
import type { PropellerModel } from '../parts/models/propeller.ts';

/** What a bench run can change. */
export interface Calibration {
  /** Against speed [rad/s]. */
  ct: Curve;
  cp: Curve;
  /** Measured over modelled input power, against speed. */
  powerCorrection: Curve;
  /** Measured over modelled voltage at full throttle. */
  voltageCorrection: number;
  evidence: Evidence;
  /** Whether a bench run had a part in these. */
  calibrated: boolean;
}

/** A motor, a propeller and an ESC in given air. It does not depend on the battery. Plain data. */
export interface DriveModel extends Calibration {
  motor: MotorModel;
  propeller: PropellerModel;
  losses: Losses;
  air: Air;
  /** Scales the thrust at a given speed and torque. */
  thrustFactor: number;
  /** Thrust over CT ω² and torque over CP ω², in SI. */
  thrustScale: number;
  torqueScale: number;
  /** In this air [K/W]. */
  thermalResistance: number;
  /** [Ω] */
  escResistance: number;
  /** Of motor, propeller and ESC together [kg]. */
  mass: number;
  /** Of all that turns [kg m²]. */
  inertia: number;
  estimates: Estimate[];
}
