import { mixerResponse, type MixingLaw } from '../../firmware/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { Allocator, AllocatorSetup } from '../allocator.ts';
import { RotorCommands } from '../rotor-commands.ts';

/** The wrench on each axis [N or N m] per unit of that axis's command: the gain that the rate loops are tuned against. */
export function commandGains({ rotors }: Vehicle, { motorOrder, rows, yawGain }: MixingLaw): number[] {
  const motors = motorOrder.map((rotor) => rotors[rotor]);
  return mixerResponse(motors, rows).map((wrench, axis) => (axis === 3 && yawGain) || wrench[axis]);
}

/** No autopilot's controller asks for anything near this. */
const GREATEST_COMMAND = 1e6;

/**
 * Flies a vehicle with an autopilot's mixing. A wrench is turned into commands axis by axis, as a tuned controller
 * would, so whatever coupling the mixer has stays in. An output is a share of that rotor's greatest thrust.
 */
export function firmwareAllocator(
  vehicle: Vehicle,
  setup: AllocatorSetup,
  firmware: MixingLaw,
): Required<Omit<Allocator, 'mixer'>> {
  const { motorOrder } = firmware;
  const { length } = motorOrder;
  const commands = Object.assign(new RotorCommands(vehicle, setup), { outputs: new Float64Array(length) });
  const gains = new Float64Array(6);
  gains.set(commandGains(vehicle, firmware));
  const perUnit = gains.map((gain) => (Math.abs(gain) > 1e-12 ? 1 / gain : 0));
  const least = Float64Array.from(motorOrder, (_, motor) => firmware.least?.[motor] ?? 0);
  const forward = Float64Array.from(vehicle.rotors, ({ maxThrust }) => maxThrust);
  const reverse = Float64Array.from(vehicle.rotors, ({ minThrust }) => -minThrust);
  const command = new Float64Array(6);
  const wrench = new Float64Array(6);
  const outputs = new Float64Array(length);

  function run(): typeof commands {
    firmware.mix(command, outputs);
    firmware.steer?.(command, commands.angles);
    for (let motor = 0; motor < length; motor++) {
      const rotor = motorOrder[motor];
      const output = outputs[motor] > least[motor] ? Math.min(1, outputs[motor]) : least[motor];
      commands.outputs[rotor] = output;
      commands.thrusts[rotor] = output * (output < 0 ? reverse[rotor] : forward[rotor]);
    }
    commands.finish(1);
    for (let motor = 0; motor < length; motor++) {
      const rotor = motorOrder[motor];
      if (outputs[motor] <= least[motor]) commands.saturated[rotor] = -1;
      else if (commands.angles[rotor] !== 0 && Math.abs(command[3]) >= 1) commands.saturated[rotor] = 1;
    }
    return commands;
  }

  return {
    reset: () => firmware.reset?.(),
    allocate(given) {
      const demand = commands.begin(given);
      for (let axis = 0; axis < 6; axis++) command[axis] = axis < demand.length ? demand[axis] * perUnit[axis] : 0;
      return run();
    },
    allocateNormalised(given) {
      for (let axis = 0; axis < 6; axis++) {
        const value = axis < given.length ? given[axis] || 0 : 0;
        command[axis] = Math.max(-GREATEST_COMMAND, Math.min(GREATEST_COMMAND, value));
        wrench[axis] = command[axis] * gains[axis];
      }
      commands.begin(wrench);
      return run();
    },
  };
}
