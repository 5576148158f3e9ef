import type { Estimate } from './constants.ts';
import type { Motor } from './parts.ts';

/** A motor with every gap filled. Plain data. */
export interface MotorModel {
  /** Back-EMF and torque constant [V s/rad, N m/A]. */
  ke: number;
  /** [Ω] */
  resistance: number;
  /** [A] */
  noLoadCurrent: number;
  /** [A] */
  maxCurrent: number;
  /** [kg] */
  mass: number;
  /** Of the bell [kg m²]. */
  inertia: number;
  estimates: Estimate[];
}

export function prepareMotor(motor: Motor): MotorModel {
  const ke = 30 / Math.PI / motor.kvRpmPerV;
  const mass = motor.massKg ?? 80 * motor.kvRpmPerV ** -1.02;
  const resistance = motor.resistanceOhm ?? (ke / (0.27 * mass ** 0.8)) ** 2;
  return {
    ke,
    resistance,
    noLoadCurrent: motor.noLoadCurrentA ?? (0.06 * mass ** 0.9) / ke,
    maxCurrent: motor.maxCurrentA ?? Math.sqrt((200 * mass ** 0.67) / resistance),
    mass,
    inertia: motor.rotorInertiaKgM2 ?? 6e-4 * mass ** (5 / 3),
    estimates: motor.massKg ? [] : [{ part: 'motor', field: 'massKg', value: mass }],
  };
}
