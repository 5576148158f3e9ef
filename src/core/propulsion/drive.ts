import type { ElectricPropulsor, IdealPropulsor } from '../parts/index.ts';
import { loadedVoltage } from './battery.ts';
import type { DriveModel } from './drive-model.ts';
import { steadyPoint, type OperatingPoint } from './operating-point.ts';
import { demandAt, emptyDemand } from './steady.ts';
import { speedFor, thrustAt } from '../aero/index.ts';

/** What every drive tells, whatever its kind. */
interface DriveFigures {
  /** Static thrust with every rotor at full throttle [N]. */
  maxThrust: number;
  /** Reaction torque per unit of thrust [m]. */
  torqueRatio: number;
  /** Thrust backwards over thrust forwards at the same speed; 0 on a rotor that cannot reverse. */
  reverseThrustRatio: number;
  /** Of motor, propeller and ESC together [kg]. */
  mass: number;
  /** Of the propeller [m]; null when an ideal propulsor does not state it. */
  diameter: number | null;
  /** Of all that turns [kg m²]; 0 on an ideal propulsor. */
  inertia: number;
  /** The motor's rating [A]; infinite on an ideal propulsor. */
  maxCurrent: number;
  /** The throttle that gives `maxThrust`: the design's cap, or 1 on an ideal propulsor, whose thrust has the cap in it. */
  maxThrottle: number;
  /** Thrust follows the command in proportion, as if the autopilot's thrust curve were exact. */
  linear: boolean;
}

/** A thrust limit and a lag. It takes no power. */
interface IdealDrive extends DriveFigures {
  propulsor: IdealPropulsor;
  model: null;
  /** [s] */
  timeConstant: number;
}

export interface ElectricDrive extends DriveFigures {
  propulsor: ElectricPropulsor;
  model: DriveModel;
  supply: Supply;
}

/**
 * One rotor's propulsor, resolved. Its figures, and the functions here and in dynamics.ts, hold for both kinds, so a
 * caller does not ask which it has. Plain data.
 */
export type Drive = IdealDrive | ElectricDrive;

/** The battery as one drive sees it while all the rotors speed up and slow down together. */
interface Supply {
  /** [V] */
  openCircuitVoltage: number;
  /** [Ω] */
  resistance: number;
  /** The current of all the drives over this one's. */
  share: number;
  /** [W] */
  accessoryPower: number;
}

export function idealDrive(
  propulsor: IdealPropulsor,
  thrustFactor: number,
  reverseThrustRatio: number,
  cap = 1,
): Drive {
  return {
    maxThrust: propulsor.maxThrustN * thrustFactor * cap,
    torqueRatio: propulsor.torqueRatioM / thrustFactor,
    mass: propulsor.massKg ?? 0,
    diameter: propulsor.diameterM ?? null,
    reverseThrustRatio,
    inertia: 0,
    maxCurrent: Infinity,
    maxThrottle: 1,
    linear: true,
    propulsor,
    model: null,
    timeConstant: propulsor.timeConstantS,
  };
}

/** The same drive with `factor` times the lag. */
export function slowedDrive(drive: Drive, factor: number): Drive {
  return drive.model
    ? { ...drive, inertia: drive.inertia * factor }
    : { ...drive, timeConstant: drive.timeConstant * factor };
}

const demand = emptyDemand();

/** The forward thrust [N] that takes the same speed as a signed `thrust`. */
export function forwardThrust(drive: Drive, thrust: number): number {
  if (thrust >= 0) return thrust;
  return drive.reverseThrustRatio > 0 ? -thrust / drive.reverseThrustRatio : 0;
}

/** The battery's voltage [V] while this drive gives `thrust` and the others work as hard; 0 on an ideal propulsor. */
export function busVoltageAt(drive: Drive, thrust: number): number {
  if (!drive.model) return 0;
  const { model, supply } = drive;
  const { power, current } = demandAt(model, speedFor(model, forwardThrust(drive, thrust)), demand);
  const { share, accessoryPower } = supply;
  return loadedVoltage(supply.openCircuitVoltage, supply.resistance, share * power + accessoryPower, share * current);
}

/** At a signed thrust [N]; throttle, rpm and torque take its sign. Null on an ideal propulsor. */
export function operatingPoint(drive: Drive, thrust: number, busVoltage?: number): OperatingPoint | null {
  if (!drive.model) return null;
  const voltage = busVoltage ?? busVoltageAt(drive, thrust);
  const point = steadyPoint(drive.model, forwardThrust(drive, thrust), voltage);
  if (thrust >= 0) return point;
  return { ...point, thrustN: thrust, rpm: -point.rpm, torqueNm: -point.torqueNm, throttle: -point.throttle };
}

/** A rotor's thrust response about a steady thrust: τ d(ΔT)/dt = -ΔT + thrustPerThrottle · Δthrottle. */
export interface ThrustResponse {
  /** [s] */
  timeConstant: number;
  /** [N] */
  thrustPerThrottle: number;
  /** The steady throttle, up to 1; negative in reverse. */
  throttle: number;
}

/** At rest thrust does not answer to throttle at all, so the slopes are taken at no less than this share of it. */
const LEAST_LINEARISED_THRUST = 1e-4;
const SLOPE_STEP = 1e-4;

/** The bus voltage is held, as it is when some rotors speed up and others slow down. */
export function thrustResponse(drive: Drive, thrust: number, busVoltage?: number): ThrustResponse {
  if (!drive.model) {
    return { timeConstant: drive.timeConstant, thrustPerThrottle: drive.maxThrust, throttle: thrust / drive.maxThrust };
  }
  const { model } = drive;
  const bus = busVoltage ?? busVoltageAt(drive, thrust);
  const speed = speedFor(model, Math.max(forwardThrust(drive, thrust), LEAST_LINEARISED_THRUST * drive.maxThrust));
  const { voltage, impedance } = demandAt(model, speed, demand);
  const slower = speed * (1 - SLOPE_STEP);
  const voltageStep = voltage - demandAt(model, slower, demand).voltage;
  const thrustStep = (thrustAt(model, speed) - thrustAt(model, slower)) * (thrust < 0 ? drive.reverseThrustRatio : 1);
  return {
    timeConstant: (drive.inertia * impedance * (speed - slower)) / (model.motor.ke * voltageStep),
    thrustPerThrottle: (bus * thrustStep) / voltageStep,
    throttle: (Math.sign(thrust) * voltage) / bus,
  };
}
