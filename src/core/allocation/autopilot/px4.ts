import { radians, range } from '../../math/scalar.ts';
import { px4Method, px4Mixing, type Px4Mixing, type Px4Rotor } from '../../firmware/px4/geometry.ts';
import { px4TiltMixing, type Px4Tilt } from '../../firmware/servo-yaw.ts';
import type { OptionValues } from '../../common/options.ts';
import { hasServos } from '../../vehicle/actuators.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import type { AllocatorDefinition, AllocatorSetup, ConstantMixer } from '../allocator.ts';
import { SLEW_TIME } from '../column-allocator.ts';
import { commandGains, firmwareAllocator, type Firmware } from './firmware-allocator.ts';
import { px4Allocation, type Px4Desaturation } from '../../firmware/px4/desaturation.ts';
import { px4Mixer } from '../../firmware/px4/inverse.ts';
import { withYawServos } from './yaw-servos.ts';

/** `CA_REV_THR_FRAC`'s default. */
const REVERSE_SHARE = 0.4;

/** The motor of the other spin that is nearest to this one's mirror image through the centre; -1 if there is none. */
function oppositeOf(rotors: readonly Px4Rotor[], motor: number): number {
  const [x, y] = rotors[motor].position;
  const distances = rotors.map(({ position, km }) =>
    km * rotors[motor].km < 0 ? Math.hypot(position[0] + x, position[1] + y) : Infinity,
  );
  return distances.some(Number.isFinite) ? distances.indexOf(Math.min(...distances)) : -1;
}

/** `inUse` is the mixer after any failure. */
type Px4Firmware = Firmware & { inUse: number[][] };

const mixingOf = (vehicle: Vehicle) => (hasServos(vehicle) ? px4TiltMixing : px4Mixing)(vehicle);

function px4Firmware(mixing: Px4Mixing, { health, stepTime }: AllocatorSetup, options: OptionValues): Px4Firmware {
  const { rotors, motorOrder } = mixing;
  const removed = range(rotors.length).filter(
    (motor) => options.failure !== 'ignore' && health[motorOrder[motor]] === 0,
  );
  const least = Float64Array.from(rotors, ({ reversible }) => (reversible ? -1 : 0));
  const opposite = rotors.length === 6 && removed.length === 1 ? oppositeOf(rotors, removed[0]) : -1;
  if (opposite >= 0 && options.failure === 'stop-opposite') removed.push(opposite);
  if (opposite >= 0 && options.failure === 'reverse-opposite') least[opposite] = -REVERSE_SHARE;
  const inUse = px4Mixer(rotors, removed);
  const allocate = px4Allocation(
    inUse,
    least,
    (options.method === 'pseudo-inverse' ? 'none' : options.airmode) as Px4Desaturation,
  );
  const slew = stepTime && options.slewTime ? stepTime / Number(options.slewTime) : 0;
  const last = new Float64Array(rotors.length).fill(NaN);
  return {
    motorOrder,
    least,
    inUse,
    rows: removed.length > 0 ? px4Mixer(rotors) : inUse,
    reset: () => void last.fill(NaN),
    mix(command, outputs) {
      allocate(command, outputs);
      for (let motor = 0; motor < last.length && slew > 0; motor++) {
        const change = slew * (1 - least[motor]);
        const from = Number.isNaN(last[motor]) ? outputs[motor] : last[motor];
        outputs[motor] = Math.max(from - change, Math.min(from + change, outputs[motor]));
        last[motor] = Math.max(least[motor], Math.min(1, outputs[motor]));
      }
    },
  };
}

/** What PX4 does without desaturation, in newtons. */
function mixerOf(vehicle: Vehicle, firmware: Px4Firmware, axes: number): ConstantMixer {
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
  whyNot(vehicle) {
    const mixing = mixingOf(vehicle);
    return mixing.ok ? null : mixing.reason;
  },
  prepare(vehicle, setup, given) {
    const isPlain = given.method === 'exported' ? px4Method(vehicle) === 0 : given.method === 'pseudo-inverse';
    const options = { ...given, method: isPlain ? 'pseudo-inverse' : 'sequential' };
    const { tilts = [], ...mixing } = mixingOf(vehicle) as Px4Mixing & { tilts?: Px4Tilt[] };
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
      const motors = px4Firmware({ ...mixing, rotors }, setup, options);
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
