import { invertSymmetric, transform } from '../../math/index.ts';
import { thrustResponse } from '../../propulsion/index.ts';
import { authorityOf, hoverTrim, hoverWrench, type Health, type Vehicle } from '../../vehicle/index.ts';
import { isControllable } from '../acai.ts';
import type { RecoveryInput } from './region.ts';

export interface RotorInput extends RecoveryInput {
  /** Index of the rotor that it belongs to. */
  rotor: number;
}

/** The working actuators, linearised about the hover trim. Null when the vehicle is not controllable there. */
export function recoveryInputs(vehicle: Vehicle, health?: Health): RotorInput[] | null {
  if (!isControllable(authorityOf(vehicle, health), hoverWrench(vehicle))) return null;
  const trim = hoverTrim(vehicle, health);
  if (!trim) return null;
  const { columns, rotorOf, lower, upper } = authorityOf(vehicle, health);
  const inverseInertia = invertSymmetric(vehicle.inertia_B);
  const inputs: RotorInput[] = [];
  columns.forEach(([thrust, roll, pitch, yaw], index) => {
    const rotor = rotorOf[index];
    if (health?.[rotor] === 0 || !(upper[index] > 0)) return;
    const { servo, minThrust } = vehicle.rotors[rotor];
    const { maxThrottle } = vehicle.powertrain.drives[rotor];
    const { timeConstant, thrustPerThrottle, throttle } = thrustResponse(
      vehicle.powertrain.drives[rotor],
      Math.abs(trim.thrusts[rotor]),
    );
    // The throttle of a servo's column, or of a rotor that passes through zero, has no one slope: thrust limits stand in.
    const byThrust = servo !== null || minThrust < 0;
    inputs.push({
      rotor,
      acceleration: [thrust / vehicle.mass, ...transform(inverseInertia, [roll, pitch, yaw])],
      up: Math.max(0, byThrust ? upper[index] - trim.forces[index] : thrustPerThrottle * (maxThrottle - throttle)),
      down: Math.max(0, byThrust ? trim.forces[index] - lower[index] : thrustPerThrottle * throttle),
      timeConstant: Math.max(timeConstant, servo?.timeConstant ?? 0),
    });
  });
  return inputs;
}
