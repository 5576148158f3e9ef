import { radians } from '../../math/index.ts';
import {
  PX4_AIRMODE,
  PX4_FAILURE,
  PX4_METHOD,
  PX4_SLEW_TIME,
  px4Airframe,
  px4Law,
  px4Method,
  type Px4Airframe,
  type Px4Law,
} from '../../firmware/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { AllocatorDefinition, AllocatorSetup } from '../allocator.ts';
import type { ConstantMixer } from '../../mixers/index.ts';
import type { OptionValues } from '../../common/index.ts';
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

/** PX4's mixing for a geometry, with its tilt servos. `options` are those of the `px4` allocator. */
export function px4FrameLaw(
  vehicle: Vehicle,
  { rotors, motorOrder, tilts }: Pick<Px4Airframe, 'rotors' | 'motorOrder' | 'tilts'>,
  setup: AllocatorSetup,
  options: OptionValues,
): Px4Law {
  if (tilts.length === 0) return px4Law({ rotors, motorOrder }, setup, options);
  const travels = vehicle.rotors.map((_, rotor) =>
    radians(tilts.find(({ motor, yaws }) => yaws && motorOrder[motor] === rotor)?.limitDeg ?? 0),
  );
  // With servos for yaw, PX4 leaves the propellers' torque out of its matrix.
  const motors = px4Law({ rotors: rotors.map((rotor) => ({ ...rotor, km: 0 })), motorOrder }, setup, options);
  return { ...motors, ...withYawServos(vehicle, motors, travels) };
}

export const px4: AllocatorDefinition = {
  id: 'px4',
  name: 'PX4',
  family: 'autopilot',
  summary: "PX4's control allocator on the geometry that the export writes: a pseudo-inverse, then desaturation.",
  exact: false,
  options: [PX4_METHOD, PX4_AIRMODE, PX4_FAILURE, PX4_SLEW_TIME],
  whyNot: (vehicle) => whyRefused(px4Airframe(vehicle)),
  prepare(vehicle, setup, given) {
    const isPlain = given.method === 'exported' ? px4Method(vehicle) === 0 : given.method === 'pseudo-inverse';
    const options = { ...given, method: isPlain ? 'pseudo-inverse' : 'sequential' };
    const mixing = px4Airframe(vehicle) as Px4Airframe;
    function flownWith(ctDivisor: number, kmDivisor: number) {
      const rotors = mixing.rotors.map((rotor) => ({ ...rotor, ct: rotor.ct / ctDivisor, km: rotor.km / kmDivisor }));
      const motors = px4FrameLaw(vehicle, { ...mixing, rotors }, setup, options);
      return { motors, ...firmwareAllocator(vehicle, setup, motors) };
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
