import { radians } from '../../math/index.ts';
import { px4Airframe, px4Law, px4Method, type Px4Airframe, type Px4Law } from '../../firmware/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { AllocatorDefinition } from '../allocator.ts';
import type { ConstantMixer } from '../../mixers/index.ts';
import { SLEW_TIME } from '../column-allocator.ts';
import { commandGains, firmwareAllocator } from './firmware-allocator.ts';
import { withYawServos } from './yaw-servos.ts';
import { whyRefused } from '../why-not.ts';

/** What PX4 does without desaturation, in newtons. */
function mixerOf(vehicle: Vehicle, firmware: Px4Law, axes: number): ConstantMixer {
  const { inUse } = firmware;
  const gains = commandGains(vehicle, firmware).slice(0, axes);
  const rows = vehicle.rotors.map(({ maxThrust }, rotor) =>
    gains.map((gain, axis) => (gain && (inUse[firmware.motorOrder.indexOf(rotor)][axis] * maxThrust) / gain) || 0),
  );
  return { rows, offset: rows.map(() => 0) };
}

export const px4: AllocatorDefinition = {
  id: 'px4',
  name: 'PX4',
  family: 'autopilot',
  summary: "PX4's control allocator on the geometry that the export writes: a pseudo-inverse, then desaturation.",
  exact: false,
  options: [
    {
      key: 'method',
      label: 'Method',
      help: 'CA_METHOD. Sequential desaturation suits every vehicle but one that can fly at any attitude.',
      type: 'choice',
      default: 'exported',
      choices: [
        { id: 'exported', name: 'To suit the vehicle' },
        { id: 'pseudo-inverse', name: 'Pseudo-inverse, clipped', aliases: ['0'] },
        {
          id: 'sequential',
          name: 'Sequential desaturation',
          aliases: ['1', '2', 'automatic', 'sequential-desaturation'],
        },
      ],
    },
    {
      key: 'airmode',
      label: 'Airmode',
      help: 'MC_AIRMODE: the axes for whose sake thrust may be raised.',
      type: 'choice',
      default: 'off',
      choices: [
        { id: 'off', name: 'Off', aliases: ['0', 'disabled'] },
        { id: 'roll-pitch', name: 'Roll and pitch', aliases: ['1'] },
        { id: 'roll-pitch-yaw', name: 'Roll, pitch and yaw', aliases: ['2'] },
      ],
    },
    {
      key: 'failure',
      label: 'On a detected failure',
      help: "CA_FAILURE_MODE, which PX4 leaves at 0, ignore. Mode 1 removes the motor in 1.15 and also stops a hexacopter's opposite one from August 2026; mode 2 lets that one reverse, if it can.",
      type: 'choice',
      default: 'remove',
      choices: [
        { id: 'ignore', name: 'Do nothing', aliases: ['0'] },
        { id: 'remove', name: 'Remove the motor' },
        { id: 'stop-opposite', name: 'Also stop the opposite' },
        { id: 'reverse-opposite', name: 'Reverse the opposite', aliases: ['2'] },
      ],
    },
    SLEW_TIME,
  ],
  whyNot: (vehicle) => whyRefused(px4Airframe(vehicle)),
  prepare(vehicle, setup, given) {
    const isPlain = given.method === 'exported' ? px4Method(vehicle) === 0 : given.method === 'pseudo-inverse';
    const options = { ...given, method: isPlain ? 'pseudo-inverse' : 'sequential' };
    const { tilts, ...mixing } = px4Airframe(vehicle) as Px4Airframe;
    const travels = vehicle.rotors.map((_, rotor) =>
      radians(tilts.find(({ motor, yaws }) => yaws && mixing.motorOrder[motor] === rotor)?.limitDeg ?? 0),
    );
    function flownWith(ctDivisor: number, kmDivisor: number) {
      // With servos for yaw, PX4 leaves the propellers' torque out of its matrix.
      const rotors = mixing.rotors.map((rotor) => ({
        ...rotor,
        ct: rotor.ct / ctDivisor,
        km: tilts.length > 0 ? 0 : rotor.km / kmDivisor,
      }));
      const motors = px4Law({ ...mixing, rotors }, setup, options);
      const firmware = tilts.length > 0 ? withYawServos(vehicle, motors, travels) : motors;
      return { motors, ...firmwareAllocator(vehicle, setup, firmware) };
    }
    const { ctScale, kmScale } = mixing;
    const exported = flownWith(1, 1);
    // Commands in PX4's own scale go with true CTs, so that results can be set beside those of PX4 itself.
    const unscaled = ctScale === 1 && kmScale === 1 ? exported : flownWith(ctScale, kmScale);
    const isConstant = isPlain && vehicle.rotors.every(({ minThrust, servo }) => minThrust === 0 && !servo);
    return {
      allocate: exported.allocate,
      allocateNormalised: unscaled.allocateNormalised,
      reset: () => [exported, unscaled].forEach((allocator) => allocator.reset()),
      mixer: isConstant ? mixerOf(vehicle, exported.motors, setup.axes) : undefined,
    };
  },
};
