import { rotorModel, SEA_LEVEL_DENSITY, type Air } from '../aero/index.ts';
import { benchAir, calibrate } from './bench-runs/calibration.ts';
import {
  FITTED,
  gapFiller,
  levelCurve,
  powerLaw,
  prepareMotor,
  preparePropeller,
  prepareShroud,
  type BenchRun,
  type ElectricPropulsor,
  type Esc,
  type ModelConstants,
  type MotorModel,
  type PropellerLimits,
  type PropellerModel,
  type Shroud,
} from '../parts/index.ts';
import type { DriveModel } from './drive-model.ts';

interface DriveOptions {
  esc?: Esc;
  benchRun?: BenchRun;
  shroud?: Shroud;
  thrustFactor?: number;
  maxThrottle?: number;
  constants?: ModelConstants;
}

/** Assumed of an ESC that does not state it [Ω]. The fitted losses hold for such an ESC. */
const USUAL_ESC_RESISTANCE = 0.004;
/** The mass trend comes from aeroplane ESCs. Those of small multirotors are far lighter, hence this cap. */
const MOST_ESC_PER_MOTOR_MASS = 0.3;
/** Burst over continuous rating, where an ESC states only the second. */
const ESC_BURST = 1.2;
/** A propeller is taken to stand this much more than the fastest that it was run. */
const BEYOND_RUN = 1.05;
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
  const onStand = uncalibratedModel(motor, propeller, benchAir(benchRun), 1, { ...options, shroud: undefined });
  model.propellerLimits = afterRun(propeller.limits, benchRun);
  return Object.assign(model, calibrate(onStand, benchRun));
}

function afterRun(limits: PropellerLimits, { points }: BenchRun): PropellerLimits {
  if (limits.basis !== 'estimate') return limits;
  return { ...limits, rpm: Math.max(limits.rpm, ...points.map(({ rpm = 0 }) => BEYOND_RUN * rpm)) };
}

function uncalibratedModel(
  motor: MotorModel,
  propeller: PropellerModel,
  air: Air,
  thrustFactor: number,
  { esc = {}, shroud: stated, maxThrottle = 1, constants = FITTED }: DriveOptions,
): DriveModel {
  const shroud = prepareShroud(stated, propeller.diameter);
  const estimates = [...motor.estimates, ...propeller.estimates, ...shroud.estimates];
  const fill = gapFiller('esc', estimates);
  const trend = constants.trends.escMassFromCurrent;
  const usualEscMass = powerLaw(trend, esc.continuousCurrentA ?? motor.maxCurrent);
  const escMass = fill(
    'massKg',
    motor.driveMass === null ? esc.massKg && esc.massKg / (esc.channels ?? 1) : 0,
    Math.min(usualEscMass, MOST_ESC_PER_MOTOR_MASS * motor.mass),
    trend.spread,
  );
  return Object.assign(rotorModel(propeller, air, thrustFactor * shroud.thrustFactor), {
    powerCorrection: NO_CORRECTION,
    voltageCorrection: 1,
    evidence: propeller.evidence,
    calibrated: false,
    motor,
    losses: constants.losses,
    // Forced convection goes with the square root of the mass flow.
    thermalResistance: motor.thermalResistance * Math.sqrt(SEA_LEVEL_DENSITY / air.density),
    escResistance: fill('resistanceOhm', esc.resistanceOhm, USUAL_ESC_RESISTANCE, 2),
    escCurrentLimit: esc.burstCurrentA ?? ESC_BURST * (esc.continuousCurrentA ?? Infinity),
    maxThrottle,
    shroud,
    propellerLimits: propeller.limits,
    mass: (motor.driveMass ?? motor.mass + propeller.mass + escMass) + shroud.mass,
    inertia: motor.inertia + propeller.inertia,
    estimates,
  });
}

export function prepareDriveModel(
  { motor, propeller, esc, benchRun, shroud }: Omit<ElectricPropulsor, 'kind'>,
  air: Air,
  thrustFactor = 1,
  constants: ModelConstants = FITTED,
): DriveModel {
  const options = { esc, shroud, benchRun: propeller.model ? undefined : benchRun, thrustFactor, constants };
  return joinDriveModel(
    prepareMotor(motor, constants, propeller.diameterM),
    preparePropeller(propeller, constants),
    air,
    options,
  );
}
