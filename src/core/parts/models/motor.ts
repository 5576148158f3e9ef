import { clamp } from '../../math/index.ts';
import { gapFiller, powerLaw, type Estimate, type ModelConstants, type PowerLaw, type Trends } from './constants.ts';
import { FITTED } from './fitted.ts';
import type { Motor } from '../schema.ts';

/** A motor with every gap filled. Plain data. */
export interface MotorModel {
  /** Back-EMF and torque constant [V s/rad, N m/A]. */
  ke: number;
  /** Of cold windings [Ω]. */
  resistance: number;
  /** [A] */
  noLoadCurrent: number;
  /** The no-load current's part in the drag torque: constant [N m], and per speed [N m s/rad]. */
  frictionTorque: number;
  viscousTorque: number;
  /** The stated limit, or else `usualCurrent` [A]. */
  maxCurrent: number;
  /** The limit that is usual at this mass and resistance [A]. Losses go by it, so a bold rating changes no figure. */
  usualCurrent: number;
  /** From 0 on a motor as heavy as those that the other losses were fitted to, to 1 on the smallest. */
  smallness: number;
  /** From windings to air at sea level [K/W]. */
  thermalResistance: number;
  /** [kg] */
  mass: number;
  /** With its ESC, mount and propeller [kg]; null unless it is sold as one unit with them. */
  driveMass: number | null;
  /** Of the bell [kg m²]. */
  inertia: number;
  estimates: Estimate[];
}

/** Where a data sheet does not say [V]. Most use it. */
const USUAL_NO_LOAD_VOLTAGE = 10;
/**
 * Stated no-load currents foretell the measured drag poorly, and a motor's mass foretells it well. So the stated figure
 * counts by half, and the fitted iron loss supplies the rest.
 */
const NO_LOAD_WEIGHT = 0.5;
/** The share of the no-load current that grows with speed. */
const VISCOUS_SHARE = 0.25;
/** The rise [K] that the cold copper loss causes at the usual current limit. Assumed: no run records a temperature. */
const RATED_RISE = 60;

/** The motor's share of an integrated drive's mass. Assumed: makers state only the whole. */
const MOTOR_IN_DRIVE: PowerLaw = { factor: 0.55, exponents: [1], spread: 1.25 };
/** The one motor that shows `Losses.saturation`, and the lightest of those that do not [kg]. */
const SMALL_MASSES = [0.0093, 0.0164] as const;

export const backEmfConstant = (kvRpmPerV: number): number => 30 / Math.PI / kvRpmPerV;

/** Whether nothing but its Kv tells its size, so that the propeller that it turns is the better guide. */
export const isSizedByPropeller = (motor: Motor): boolean =>
  !(motor.massKg || motor.driveMassKg || motor.resistanceOhm || motor.maxCurrentA || motor.diameterM);

export function prepareMotor(
  motor: Motor,
  { trends }: ModelConstants = FITTED,
  propellerDiameter?: number,
): MotorModel {
  const ke = backEmfConstant(motor.kvRpmPerV);
  const estimates: Estimate[] = [];
  const fill = gapFiller('motor', estimates);
  const statedOr = (field: keyof Motor, trend: PowerLaw, ...inputs: number[]): number =>
    fill(field, motor[field] as number | undefined, powerLaw(trend, ...inputs), trend.spread);

  const mass = statedOr('massKg', ...bestMassTrend(motor, ke, trends, propellerDiameter));
  const resistance = motor.maxCurrentA
    ? statedOr('resistanceOhm', trends.resistanceFromKeMassAndCurrent, ke, mass, motor.maxCurrentA)
    : statedOr('resistanceOhm', trends.resistanceFromKeAndMass, ke, mass);
  const noLoadCurrent = statedOr('noLoadCurrentA', trends.noLoadCurrentFromKeAndMass, ke, mass);
  const diameter = motor.diameterM ?? powerLaw(trends.motorDiameterFromMass, mass);
  const ratedLoss = powerLaw(trends.ratedLossFromMass, mass);
  const usualCurrent = Math.sqrt(ratedLoss / resistance);
  const noLoadTorque = NO_LOAD_WEIGHT * ke * noLoadCurrent;
  return {
    ke,
    resistance,
    noLoadCurrent,
    frictionTorque: (1 - VISCOUS_SHARE) * noLoadTorque,
    viscousTorque: (VISCOUS_SHARE * noLoadTorque * ke) / (motor.noLoadVoltageV ?? USUAL_NO_LOAD_VOLTAGE),
    maxCurrent: fill('maxCurrentA', motor.maxCurrentA, usualCurrent, Math.sqrt(trends.ratedLossFromMass.spread)),
    usualCurrent,
    smallness: clamp((SMALL_MASSES[1] - mass) / (SMALL_MASSES[1] - SMALL_MASSES[0]), 0, 1),
    thermalResistance: RATED_RISE / ratedLoss,
    mass,
    driveMass: motor.driveMassKg ?? null,
    inertia: statedOr('rotorInertiaKgM2', trends.motorInertiaFromBulk, mass * diameter ** 2),
    estimates,
  };
}

function bestMassTrend(motor: Motor, ke: number, trends: Trends, propellerDiameter?: number): [PowerLaw, ...number[]] {
  if (motor.driveMassKg) return [MOTOR_IN_DRIVE, motor.driveMassKg];
  if (motor.resistanceOhm) return [trends.motorMassFromKeAndResistance, ke, motor.resistanceOhm];
  if (motor.maxCurrentA) return [trends.motorMassFromKeAndCurrent, ke, motor.maxCurrentA];
  if (motor.diameterM) return [trends.motorMassFromDiameter, motor.diameterM];
  if (propellerDiameter) return [trends.motorMassFromKeAndPropeller, ke, propellerDiameter];
  return [trends.motorMassFromKe, ke];
}
