import { radians } from '../../math/index.ts';
import { weightOf, type Vehicle } from '../../vehicle/index.ts';
import type { AllocatorDefinition } from '../allocator.ts';
import {
  ARDUPILOT_YAW_HEADROOM,
  ardupilotAllocation,
  setupOf,
  sixAxisLaw,
  tricopterAllocation,
  type ArdupilotSetup,
  type ArdupilotState,
  type MixerRow,
  type MixingLaw,
  type Resolved,
} from '../../firmware/index.ts';
import { commandGains, firmwareAllocator } from './firmware-allocator.ts';
import { withYawServos } from './yaw-servos.ts';
import { whyRefused } from '../why-not.ts';
import { numberOption } from '../../common/index.ts';

/** `ATC_THR_MIX_MAX`'s default, which holds in flight: how far the throttle may rise towards hover for attitude. */
const THROTTLE_MIX = 0.5;

/** ArduPilot's mixing for a frame. It reads `state` at every step. `deadZone` is that of a reversing motor. */
export function ardupilotFrameLaw(
  vehicle: Vehicle,
  { frame, motorOrder, factors }: Pick<ArdupilotSetup, 'frame' | 'motorOrder' | 'factors'>,
  state: ArdupilotState,
  deadZone: number,
): MixingLaw {
  if (frame.kind === 'six-axis') return sixAxisLaw(vehicle, { motorOrder, factors }, deadZone);
  if (frame.kind === 'matrix')
    return { motorOrder, rows: factors, mix: ardupilotAllocation(factors as MixerRow[], state) };
  const travels = vehicle.rotors.map(({ servo }) => (servo ? Math.min(servo.limit, radians(frame.limitDeg)) : 0));
  const mix = tricopterAllocation(Math.max(...travels), state);
  return withYawServos(vehicle, { motorOrder, rows: factors, mix }, travels, 'sine');
}

export const ardupilot: AllocatorDefinition = {
  id: 'ardupilot',
  name: 'ArduPilot',
  family: 'autopilot',
  summary: "ArduPilot's motor matrix with the factors that the export writes: attitude first, with headroom for yaw.",
  exact: false,
  options: [
    ARDUPILOT_YAW_HEADROOM,
    numberOption(
      'averageThrottle',
      'Average throttle ceiling',
      '',
      [-1, -1, 1],
      'How high the mean throttle may go for the sake of attitude, from 0 to 1. At -1 it is worked out as in flight: halfway from the throttle up to hover.',
    ),
    {
      key: 'boost',
      label: 'Thrust-loss boost',
      help: "From 0 to 1: how far the lost motor's saturation is disregarded. In flight it rises by itself, once the vehicle has sunk for a second with its motors at their limit.",
      type: 'number',
      default: 0,
      min: 0,
      max: 1,
      switches: true,
    },
  ],
  whyNot: (vehicle) => whyRefused(setupOf(vehicle, 'ardupilot')),
  prepare(vehicle, setup, options) {
    const yawHeadroom = Number(options.yawHeadroom) / 1000;
    const board = (setupOf(vehicle, 'ardupilot') as Resolved<ArdupilotSetup>).setup;
    const lostMotor = board.motorOrder.findIndex((rotor) => setup.health[rotor] === 0);
    const ceiling = Number(options.averageThrottle);
    const state = { yawHeadroom, averageThrottle: ceiling, boost: Number(options.boost), lostMotor };
    const law = ardupilotFrameLaw(vehicle, board, state, setup.stepTime ? yawHeadroom : 0);
    const hover = weightOf(vehicle) / commandGains(vehicle, law)[0];
    return firmwareAllocator(vehicle, setup, {
      ...law,
      mix(command, outputs) {
        if (ceiling < 0) state.averageThrottle = command[0] + THROTTLE_MIX * (hover - command[0]);
        law.mix(command, outputs);
      },
    });
  },
};
