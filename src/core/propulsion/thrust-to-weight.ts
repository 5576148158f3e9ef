import { clamp, sum } from '../math/scalar.ts';
import type { Rotor, Vehicle } from '../vehicle/vehicle.ts';

/** The share of a rotor's greatest thrust that can point up, with its servo turned or its motor reversed if that helps. */
function upwardShare({ axis_B, servo, minThrust, maxThrust }: Rotor): number {
  const upward = -axis_B[2];
  const sideways = servo ? -servo.towards_B[2] : 0;
  const angle = servo ? clamp(Math.atan2(sideways, upward), -servo.limit, servo.limit) : 0;
  return Math.max(0, upward * Math.cos(angle) + sideways * Math.sin(angle), (upward * minThrust) / maxThrust);
}

/** The upward thrust of all rotors over the weight. `thrusts` [N] default to full throttle at the vehicle's charge. */
export function thrustToWeight(vehicle: Vehicle, thrusts = vehicle.rotors.map((rotor) => rotor.maxThrust)): number {
  return (
    sum(vehicle.rotors.map((rotor, index) => thrusts[index] * upwardShare(rotor))) / (vehicle.mass * vehicle.gravity)
  );
}
