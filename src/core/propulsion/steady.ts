import { torqueAt } from '../aero/index.ts';
import type { Load } from './battery.ts';
import { curveAt } from '../parts/index.ts';
import type { DriveModel } from './drive-model.ts';

/** What a drive needs in order to hold a speed. None of it depends on the supply. */
export interface Demand extends Load {
  /** Of the propeller [N m]. */
  torque: number;
  /** The part of the winding current that makes torque [A]. */
  torqueCurrent: number;
  /** The mean voltage that the ESC must put out [V]. */
  voltage: number;
  /** Further voltage per further ampere in the windings [Ω]. */
  impedance: number;
  /** [°C] */
  temperatureC: number;
}

export const emptyDemand = (): Demand => ({
  power: 0,
  current: 0,
  torque: 0,
  torqueCurrent: 0,
  voltage: 0,
  impedance: 0,
  temperatureC: 0,
});

/** Of copper's resistance [1/K]. */
const COPPER_COEFFICIENT = 0.00393;
/** Data sheets are taken to state resistance at this temperature [°C]. */
const DATA_SHEET_TEMPERATURE = 20;
/** Windings do not outlast this [°C], so their resistance stops rising here rather than running away. */
const HOTTEST_WINDING = 180;

/** In still air. Fills and returns `out`, so that a loop makes no garbage. */
export function demandAt(model: DriveModel, speed: number, out: Demand): Demand {
  return demandUnder(model, speed, torqueAt(model, speed), out);
}

/**
 * The steady model of motor and ESC, which docs/propulsion.md sets out. Every loss is constant or linear in the supply
 * voltage U, so the input power is `power + current · U`.
 */
export function demandUnder(model: DriveModel, speed: number, torque: number, out: Demand): Demand {
  const { motor, losses } = model;
  const { ke, mass } = motor;
  const emf = ke * speed;
  const idleTorque = motor.frictionTorque + motor.viscousTorque * speed + losses.iron * mass;
  const saturation = 1 + (losses.saturation * motor.smallness * torque) / mass;
  const current = (saturation * torque + idleTorque) / ke;

  // The windings settle where their loss, which grows with their temperature, equals what the air carries off.
  const coldLoss = current * current * motor.resistance;
  const heating = model.thermalResistance * coldLoss;
  const withoutCopper = model.air.temperatureC + model.thermalResistance * idleTorque * speed - DATA_SHEET_TEMPERATURE;
  const margin = 1 - COPPER_COEFFICIENT * heating;
  const settled = margin > 0 ? (withoutCopper + heating) / margin : Infinity;
  const warm = 1 + COPPER_COEFFICIENT * Math.min(settled, HOTTEST_WINDING - DATA_SHEET_TEMPERATURE);

  const inductive = (losses.inductiveDrop * emf * ke) / mass;
  const impedance = losses.windingDrop * warm * motor.resistance + model.escResistance + inductive;
  const voltage = emf + impedance * current;
  const ripple = (losses.ripple * mass) / ke;
  const ohmic = warm * coldLoss + (model.escResistance + losses.strayResistance) * current * current;
  const switching = (losses.switching + (losses.commutation * current) / motor.usualCurrent) * current;
  const correction = curveAt(model.powerCorrection, speed);

  out.torque = torque;
  out.torqueCurrent = current;
  out.impedance = model.voltageCorrection * impedance;
  out.voltage = model.voltageCorrection * voltage;
  out.power = correction * (emf * current + ohmic - ripple * out.voltage);
  out.current = correction * (switching + ripple);
  out.temperatureC = DATA_SHEET_TEMPERATURE + withoutCopper + warm * heating;
  return out;
}

/** The current in the motor's leads [A]: what the ESC would draw if this speed took full throttle. */
export const motorCurrent = (demand: Demand): number => demand.power / demand.voltage + demand.current;

/** The supply voltage at which a demand takes all the throttle that the drive is allowed [V]. */
export const leastSupply = (model: DriveModel, demand: Demand): number => demand.voltage / model.maxThrottle;

/** What the ESC then draws [A]. */
export const fullThrottleCurrent = (model: DriveModel, demand: Demand): number =>
  demand.power / leastSupply(model, demand) + demand.current;

const scratch = emptyDemand();

/**
 * The speed at full throttle [rad/s], from a source of `voltage` behind `resistance`. The voltage needed rises with
 * speed and is close to convex, so secant steps down from the no-load speed converge in a few turns.
 */
export function fullThrottleSpeed(model: DriveModel, voltage: number, resistance: number): number {
  const excessAt = (speed: number): number => {
    const demand = demandAt(model, speed, scratch);
    return leastSupply(model, demand) + resistance * fullThrottleCurrent(model, demand) - voltage;
  };
  const slope = (model.voltageCorrection * model.motor.ke) / model.maxThrottle;
  let high = voltage / slope;
  let low = 1e-9 * high;
  const lowExcess = excessAt(low);
  if (!(lowExcess < 0)) return 0;
  let before = high;
  let beforeExcess = excessAt(high);
  // The root of a parabola through both ends, with the back-EMF as its slope at rest.
  const curvature = Math.max(0, beforeExcess - lowExcess - voltage) / (high * high);
  let speed = (-2 * lowExcess) / (slope + Math.sqrt(slope ** 2 - 4 * curvature * lowExcess));
  for (let step = 0; step < 60; step++) {
    const excess = excessAt(speed);
    if (Math.abs(excess) < 1e-12 * voltage) break;
    if (excess > 0) high = speed;
    else low = speed;
    const secant = speed - (excess * (speed - before)) / (excess - beforeExcess);
    before = speed;
    beforeExcess = excess;
    speed = secant > low && secant < high ? secant : (low + high) / 2;
  }
  return speed;
}
