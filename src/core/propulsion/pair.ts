import { SEA_LEVEL_DENSITY, type Air } from '../aero/atmosphere.ts';
import { calibrate } from './calibration.ts';
import { gapFiller, powerLaw, type Estimate, type Evidence, type Losses, type ModelConstants } from './constants.ts';
import { levelCurve, type Curve } from './curve.ts';
import { FITTED } from './fitted.ts';
import { prepareMotor, type MotorModel } from './motor.ts';
import type { BenchRun, ElectricPropulsor, Esc } from '../parts/schema.ts';
import { preparePropeller, type PropellerModel } from './propeller.ts';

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
export interface Pair extends Calibration {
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

export interface PairOptions {
  esc?: Esc;
  benchRun?: BenchRun;
  thrustFactor?: number;
  constants?: ModelConstants;
}

/** Assumed of an ESC that does not state it [Ω]. The fitted losses hold for such an ESC. */
const USUAL_ESC_RESISTANCE = 0.004;
/** The mass trend comes from aeroplane ESCs. Those of small multirotors are far lighter, hence this cap. */
const MOST_ESC_PER_MOTOR_MASS = 0.3;
const BENCH_TEMPERATURE = 20;
const NO_CORRECTION = levelCurve(1);

/** Joins prepared parts, so that a search prepares each part once. */
export function joinPair(motor: MotorModel, propeller: PropellerModel, air: Air, options: PairOptions = {}): Pair {
  const { benchRun, thrustFactor = 1 } = options;
  const pair = uncalibratedPair(motor, propeller, air, thrustFactor, options);
  if (!benchRun) return pair;
  const benchAir = { density: benchRun.airDensityKgM3 ?? SEA_LEVEL_DENSITY, temperatureC: BENCH_TEMPERATURE };
  return Object.assign(pair, calibrate(uncalibratedPair(motor, propeller, benchAir, 1, options), benchRun));
}

function uncalibratedPair(
  motor: MotorModel,
  propeller: PropellerModel,
  air: Air,
  thrustFactor: number,
  { esc = {}, constants = FITTED }: PairOptions,
): Pair {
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
  const thrustScale = (air.density * propeller.diameter ** 4) / (2 * Math.PI) ** 2;
  return {
    ct: propeller.ct,
    cp: propeller.cp,
    powerCorrection: NO_CORRECTION,
    voltageCorrection: 1,
    evidence: propeller.evidence,
    calibrated: false,
    motor,
    propeller,
    losses: constants.losses,
    air,
    thrustFactor,
    thrustScale: thrustFactor * thrustScale,
    torqueScale: (thrustScale * propeller.diameter) / (2 * Math.PI),
    // Forced convection goes with the square root of the mass flow.
    thermalResistance: motor.thermalResistance * Math.sqrt(SEA_LEVEL_DENSITY / air.density),
    escResistance: fill('resistanceOhm', esc.resistanceOhm, USUAL_ESC_RESISTANCE, 2),
    mass: motor.mass + propeller.mass + escMass,
    inertia: motor.inertia + propeller.inertia,
    estimates,
  };
}

export function preparePair(
  { motor, propeller, esc, benchRun }: Omit<ElectricPropulsor, 'kind'>,
  air: Air,
  thrustFactor = 1,
  constants: ModelConstants = FITTED,
): Pair {
  const options = { esc, benchRun: propeller.model ? undefined : benchRun, thrustFactor, constants };
  return joinPair(prepareMotor(motor, constants), preparePropeller(propeller, constants), air, options);
}
