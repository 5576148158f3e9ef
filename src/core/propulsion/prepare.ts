import { rotorModel, SEA_LEVEL_DENSITY, type Air } from '../aero/index.ts';
import { benchAir, calibrate } from './bench-runs/calibration.ts';
import {
  FITTED,
  gapFiller,
  levelCurve,
  powerLaw,
  prepareMotor,
  preparePropeller,
  type BenchRun,
  type ElectricPropulsor,
  type Esc,
  type ModelConstants,
  type MotorModel,
  type PropellerModel,
} from '../parts/index.ts';
import type { DriveModel } from './drive-model.ts';

interface DriveOptions {
  esc?: Esc;
  benchRun?: BenchRun;
  thrustFactor?: number;
  constants?: ModelConstants;
}

/** Assumed of an ESC that does not state it [Ω]. The fitted losses hold for such an ESC. */
const USUAL_ESC_RESISTANCE = 0.004;
/** The mass trend comes from aeroplane ESCs. Those of small multirotors are far lighter, hence this cap. */
const MOST_ESC_PER_MOTOR_MASS = 0.3;
const NO_CORRECTION = levelCurve(1);

/** Joins prepared parts, so that a search prepares each part once. */
export function joinDriveModel(
  motor: MotorModel,
  propeller: PropellerModel,
  air: Air,
  options: DriveOptions = {},
): DriveModel {
  const { benchRun, thrustFactor = 1 } = options;
  const model = uncalibratedModel(motor, propeller, air, thrustFactor, options);
  if (!benchRun) return model;
  return Object.assign(model, calibrate(uncalibratedModel(motor, propeller, benchAir(benchRun), 1, options), benchRun));
}

function uncalibratedModel(
  motor: MotorModel,
  propeller: PropellerModel,
  air: Air,
  thrustFactor: number,
  { esc = {}, constants = FITTED }: DriveOptions,
): DriveModel {
  const estimates = [...motor.estimates, ...propeller.estimates];
  const fill = gapFiller('esc', estimates);
  const trend = constants.trends.escMassFromCurrent;
  const usualEscMass = powerLaw(trend, esc.continuousCurrentA ?? motor.maxCurrent);
  const escMass = fill(
    'massKg',
    esc.massKg,
    Math.min(usualEscMass, MOST_ESC_PER_MOTOR_MASS * motor.mass),
    trend.spread,
  );
  return Object.assign(rotorModel(propeller, air, thrustFactor), {
    powerCorrection: NO_CORRECTION,
    voltageCorrection: 1,
    evidence: propeller.evidence,
    calibrated: false,
    motor,
    losses: constants.losses,
    // Forced convection goes with the square root of the mass flow.
    thermalResistance: motor.thermalResistance * Math.sqrt(SEA_LEVEL_DENSITY / air.density),
    escResistance: fill('resistanceOhm', esc.resistanceOhm, USUAL_ESC_RESISTANCE, 2),
    mass: motor.mass + propeller.mass + escMass,
    inertia: motor.inertia + propeller.inertia,
    estimates,
  });
}

export function prepareDriveModel(
  { motor, propeller, esc, benchRun }: Omit<ElectricPropulsor, 'kind'>,
  air: Air,
  thrustFactor = 1,
  constants: ModelConstants = FITTED,
): DriveModel {
  const options = { esc, benchRun: propeller.model ? undefined : benchRun, thrustFactor, constants };
  return joinDriveModel(
    prepareMotor(motor, constants, propeller.diameterM),
    preparePropeller(propeller, constants),
    air,
    options,
  );
}
