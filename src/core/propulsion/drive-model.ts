import type { RotorModel } from '../aero/index.ts';
import type { Curve, Estimate, Evidence, Losses, MotorModel, PropellerLimits, ShroudModel } from '../parts/index.ts';

/** What a bench run can change. */
export interface Calibration extends Pick<RotorModel, 'ct' | 'cp'> {
  /** Measured over modelled input power, against speed [rad/s]. */
  powerCorrection: Curve;
  /** Measured over modelled voltage at full throttle. */
  voltageCorrection: number;
  evidence: Evidence;
  /** Whether a bench run had a part in these. */
  calibrated: boolean;
}

/** A motor, a propeller and an ESC in given air. It does not depend on the battery. Plain data. */
export interface DriveModel extends RotorModel, Calibration {
  motor: MotorModel;
  losses: Losses;
  /** In this air [K/W]. */
  thermalResistance: number;
  /** [Ω] */
  escResistance: number;
  /** The most that the ESC lets through the motor's leads [A]: its burst rating. Infinite where it states none. */
  escCurrentLimit: number;
  /** The greatest duty that the ESC is let give. */
  maxThrottle: number;
  shroud: ShroudModel;
  /** The propeller's, where a thrust-stand run that it stood raises an estimated rpm. */
  propellerLimits: PropellerLimits;
  /** Of motor, propeller, ESC and any shroud together [kg]. */
  mass: number;
  /** Of all that turns [kg m²]. */
  inertia: number;
  estimates: Estimate[];
}
