import type { SixAxisMixing } from './six-axis.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import type { Firmware } from '../../allocation/autopilot/firmware-allocator.ts';

/** The torques are fitted first, and the sideways forces into what they leave. */
const STAGES = [
  [1, 2, 3],
  [4, 5],
];
const GREATEST_DEAD_ZONE = 0.25;

/**
 * ArduPilot's scripted frame with six degrees of freedom, held level. Thrust is never given up: each later stage is
 * scaled until every motor is within ±1, even one that cannot reverse. A reversible motor changes direction only for
 * a command past `deadZone`.
 */
export function sixAxisFirmware(
  { rotors }: Vehicle,
  { motorOrder, factors }: SixAxisMixing,
  deadZone: number,
): Firmware {
  const least = Float64Array.from(motorOrder, (rotor) => (rotors[rotor].minThrust < 0 ? -1 : 0));
  const table = Float64Array.from(factors.flat());
  const changes = new Float64Array(least.length);
  const directions = new Int8Array(least.length);
  const threshold = Math.min(deadZone, GREATEST_DEAD_ZONE);
  return {
    motorOrder,
    rows: factors,
    least,
    reset: () => void directions.fill(0),
    mix(command, outputs) {
      const { length } = outputs;
      const throttle = Math.max(0, Math.min(1, command[0]));
      for (let motor = 0; motor < length; motor++) outputs[motor] = throttle * table[6 * motor];
      for (let stage = 0; stage < STAGES.length; stage++) {
        const axes = STAGES[stage];
        let share = 1;
        for (let motor = 0; motor < length; motor++) {
          let change = 0;
          for (let k = 0; k < axes.length; k++) change += command[axes[k]] * table[6 * motor + axes[k]];
          changes[motor] = change;
          if (change !== 0) share = Math.min(share, Math.max(0, (Math.sign(change) - outputs[motor]) / change));
        }
        for (let motor = 0; motor < length; motor++) outputs[motor] += share * changes[motor];
      }
      for (let motor = 0; motor < length; motor++) {
        if (least[motor] === 0 || outputs[motor] === 0) continue;
        if (outputs[motor] * directions[motor] < 0 && Math.abs(outputs[motor]) < threshold) outputs[motor] = 0;
        else directions[motor] = outputs[motor] > 0 ? 1 : -1;
      }
    },
  };
}
