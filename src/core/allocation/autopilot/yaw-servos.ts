import { sum } from '../../math/index.ts';
import { weightOf, wrenchColumn, type Vehicle } from '../../vehicle/index.ts';
import { commandGains } from './firmware-allocator.ts';
import type { MixingLaw } from '../../firmware/index.ts';

/**
 * A firmware whose motors give thrust, roll and pitch, with servos for yaw. `travels` holds each rotor's lean at a full
 * yaw command [rad]. The angle follows the command in proportion, or its sine does.
 */
export function withYawServos(
  vehicle: Vehicle,
  firmware: MixingLaw,
  travels: readonly number[],
  law: 'angle' | 'sine' = 'angle',
): MixingLaw {
  const { rotors } = vehicle;
  const levers = rotors.map((rotor) => (rotor.servo ? wrenchColumn(rotor, rotor.servo.towards_B)[3] : 0));
  const slopes = Float64Array.from(rotors, ({ servo }, rotor) => {
    const travel = Math.sign(levers[rotor]) * Math.min(travels[rotor], servo?.limit ?? 0);
    return law === 'sine' ? Math.sin(travel) : travel;
  });
  const hoverThrottle = weightOf(vehicle) / commandGains(vehicle, firmware)[0];
  const yawGains = firmware.motorOrder.map(
    (rotor, motor) => hoverThrottle * firmware.rows[motor][0] * rotors[rotor].maxThrust * levers[rotor] * slopes[rotor],
  );
  return {
    ...firmware,
    yawGain: sum(yawGains),
    steer(command, angles) {
      const yaw = Math.max(-1, Math.min(1, command[3]));
      for (let rotor = 0; rotor < angles.length; rotor++) {
        angles[rotor] = law === 'sine' ? Math.asin(yaw * slopes[rotor]) : yaw * slopes[rotor];
      }
    },
  };
}
