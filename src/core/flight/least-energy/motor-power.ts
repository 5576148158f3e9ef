import { demandAt, emptyDemand, type Drive } from '../../propulsion/index.ts';
import { speedFor } from '../../aero/index.ts';

/**
 * A rotor in the terms of Morbidi, Bicego, Ryll and Franchi, "Energy-Efficient Trajectory Generation for a Hexarotor
 * with Dual-Tilting Propellers" (2018). Speeds are in rad/s.
 */
export interface MotorConstants {
  /** Thrust [N] and drag torque [N m] over the speed squared. */
  thrustFactor: number;
  torqueFactor: number;
  /** [V s/rad], which is also the torque per ampere. */
  ke: number;
  /** [Ω] */
  resistance: number;
  /** [N m] and [N m s/rad] */
  dryFriction: number;
  viscousFriction: number;
  /** Of motor and propeller [kg m²]. */
  inertia: number;
  /** The motor's electrical power over the battery's. */
  escEfficiency: number;
}

/** The paper's (12) and (14): [A] and [V] at a speed [rad/s] that changes at `spinUp` [rad/s²]. */
export function motorInput(motor: MotorConstants, speed: number, spinUp: number): { current: number; voltage: number } {
  const torque =
    motor.dryFriction + (motor.viscousFriction + motor.torqueFactor * speed) * speed + motor.inertia * spinUp;
  const current = torque / motor.ke;
  return { current, voltage: motor.resistance * current + motor.ke * speed };
}

/** From the battery [W]. An ESC that brakes returns nothing. */
export function motorPower(motor: MotorConstants, speed: number, spinUp: number): number {
  const { current, voltage } = motorInput(motor, speed, spinUp);
  return Math.max(0, current * voltage) / motor.escEfficiency;
}

/** The constants that agree with the full propulsion model at this thrust [N] and bus voltage. Null on an ideal drive. */
export function motorConstantsAt(drive: Drive, thrust: number, busVoltage: number): MotorConstants | null {
  if (!drive.model) return null;
  const { model } = drive;
  const { ke } = model.motor;
  const speed = speedFor(model, thrust);
  const { torque, torqueCurrent, voltage, power, current } = demandAt(model, speed, emptyDemand());
  return {
    thrustFactor: thrust / speed ** 2,
    torqueFactor: torque / speed ** 2,
    ke,
    resistance: (voltage - ke * speed) / torqueCurrent,
    dryFriction: ke * torqueCurrent - torque,
    viscousFriction: 0,
    inertia: model.inertia,
    escEfficiency: (voltage * torqueCurrent) / (power + current * busVoltage),
  };
}
