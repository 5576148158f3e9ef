import { radians } from '../../math/index.ts';
import { weightOf } from '../../vehicle/index.ts';
import type { AllocatorDefinition } from '../allocator.ts';
import {
  ardupilotAirframe,
  ardupilotAllocation,
  sixAxisLaw,
  tricopterAllocation,
  type ArdupilotAirframe,
  type MixingLaw,
} from '../../firmware/index.ts';
import { commandGains, firmwareAllocator } from './firmware-allocator.ts';
import { withYawServos } from './yaw-servos.ts';
import { whyRefused } from '../why-not.ts';
import { numberOption, wholeNumberOption } from '../../common/index.ts';

/** `MOT_SPOOL_TIME`'s default [s]. */
const SPOOL_TIME = 0.5;
/** `ATC_THR_MIX_MAX`'s default, which holds in flight: how far the throttle may rise towards hover for attitude. */
const THROTTLE_MIX = 0.5;
/** With fewer motors the boost never starts. */
const LEAST_BOOSTED_MOTORS = 6;

export const ardupilot: AllocatorDefinition = {
  id: 'ardupilot',
  name: 'ArduPilot',
  family: 'autopilot',
  summary: "ArduPilot's motor matrix with the factors that the export writes: attitude first, with headroom for yaw.",
  exact: false,
  options: [
    wholeNumberOption(
      'yawHeadroom',
      'Yaw headroom',
      [0, 200, 500],
      'MOT_YAW_HEADROOM: thousandths of full yaw that are kept even at the cost of roll and pitch. The six-axis frame takes it as the dead zone of a reversing motor.',
    ),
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
      help: "From 0 to 1: how far the lost motor's saturation is disregarded. In flight it rises to 1 by itself within half a second of a detected failure.",
      type: 'number',
      default: 0,
      min: 0,
      max: 1,
      switches: true,
    },
  ],
  whyNot: (vehicle) => whyRefused(ardupilotAirframe(vehicle)),
  prepare(vehicle, setup, options) {
    const yawHeadroom = Number(options.yawHeadroom) / 1000;
    const airframe = ardupilotAirframe(vehicle) as ArdupilotAirframe;
    if (airframe.kind === 'six-axis')
      return firmwareAllocator(vehicle, setup, sixAxisLaw(vehicle, airframe, setup.stepTime ? yawHeadroom : 0));
    const { motorOrder, factors } = airframe;
    const tricopter = airframe.kind === 'tricopter' && airframe;
    const travels = vehicle.rotors.map(({ servo }) =>
      tricopter && servo ? Math.min(servo.limit, radians(tricopter.limitDeg)) : 0,
    );
    const lostMotor = motorOrder.findIndex((rotor) => setup.health[rotor] === 0);
    const ceiling = Number(options.averageThrottle);
    const state = { yawHeadroom, averageThrottle: ceiling, boost: Number(options.boost), lostMotor };
    const rise = lostMotor >= 0 && factors.length >= LEAST_BOOSTED_MOTORS ? (setup.stepTime ?? 0) / SPOOL_TIME : 0;
    const allocate = tricopter ? tricopterAllocation(Math.max(...travels), state) : ardupilotAllocation(factors, state);
    const firmware: MixingLaw = {
      motorOrder,
      rows: factors,
      reset: () => void (state.boost = Number(options.boost)),
      mix(command, outputs) {
        if (ceiling < 0) state.averageThrottle = command[0] + THROTTLE_MIX * (hover - command[0]);
        state.boost = Math.min(1, state.boost + rise);
        allocate(command, outputs);
      },
    };
    const hover = weightOf(vehicle) / commandGains(vehicle, firmware)[0];
    return firmwareAllocator(vehicle, setup, tricopter ? withYawServos(vehicle, firmware, travels, 'sine') : firmware);
  },
};
