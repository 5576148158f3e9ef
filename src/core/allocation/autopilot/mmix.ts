import { mmixMixing, type MmixFirmware, type MmixMixing } from '../../firmware/mmix/table.ts';
import { mmixTricopter } from '../../firmware/servo-yaw.ts';
import { FIRMWARE_NAMES } from '../../firmware/settings.ts';
import type { OptionValues } from '../../common/options.ts';
import { hasServos } from '../../vehicle/actuators.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import type { AllocatorDefinition } from '../allocator.ts';
import { firmwareAllocator, type Firmware } from './firmware-allocator.ts';
import { withYawServos } from './yaw-servos.ts';

/** The throttle and the attitude part of the outputs, which a firmware fits into the range from 0 to 1. */
interface Fit {
  throttle: number;
  /** Of the attitude part over the motors, 0 included, before `scale`. */
  lowest: number;
  highest: number;
  /** On the attitude part. It starts as what makes that span 1 at most. */
  scale: number;
  /** The window for each motor's throttle part, after its weight. */
  floor: number;
  ceiling: number;
}

/** Betaflight and INAV weigh the commands alike, give no axis priority, and take no notice of a failed motor. */
function mmixAllocator(
  id: MmixFirmware,
  about: Pick<AllocatorDefinition, 'summary' | 'options'>,
  adjust: (fit: Fit, options: OptionValues) => void,
): AllocatorDefinition {
  const mixingOf = (vehicle: Vehicle) => (hasServos(vehicle) ? mmixTricopter : mmixMixing)(vehicle, id);
  return {
    id,
    name: FIRMWARE_NAMES[id],
    family: 'autopilot',
    exact: false,
    ...about,
    whyNot(vehicle) {
      const mixing = mixingOf(vehicle);
      return mixing.ok ? null : mixing.reason;
    },
    prepare(vehicle, setup, options) {
      const { motorOrder, mixer } = mixingOf(vehicle) as MmixMixing;
      const weights = Float64Array.from(mixer.flat());
      const fit: Fit = { throttle: 0.5, lowest: -0.5, highest: 0.5, scale: 0.5, floor: -Infinity, ceiling: Infinity };
      const motors: Firmware = {
        motorOrder,
        rows: mixer,
        mix(command, outputs) {
          fit.lowest = fit.highest = 0;
          for (let motor = 0, at = 0; motor < outputs.length; motor++, at += 4) {
            outputs[motor] = weights[at + 1] * command[1] + weights[at + 2] * command[2] + weights[at + 3] * command[3];
            fit.lowest = Math.min(fit.lowest, outputs[motor]);
            fit.highest = Math.max(fit.highest, outputs[motor]);
          }
          fit.throttle = Math.max(0, Math.min(1, command[0]));
          fit.scale = 1 / Math.max(1, fit.highest - fit.lowest);
          adjust(fit, options);
          for (let motor = 0; motor < outputs.length; motor++) {
            const lift = Math.max(fit.floor, Math.min(fit.ceiling, fit.throttle * weights[4 * motor]));
            outputs[motor] = fit.scale * outputs[motor] + lift;
          }
        },
      };
      const travels = vehicle.rotors.map(({ servo }) => servo?.limit ?? 0);
      return firmwareAllocator(vehicle, setup, hasServos(vehicle) ? withYawServos(vehicle, motors, travels) : motors);
    },
  };
}

export const betaflight = mmixAllocator(
  'betaflight',
  {
    summary: "Betaflight's default mixer with the table that the export writes: the throttle moves to make room.",
    options: [
      {
        key: 'airmode',
        label: 'Airmode',
        help: 'Without it, roll, pitch and yaw fade to a half as the throttle falls from a half to zero.',
        type: 'flag',
        default: true,
      },
    ],
  },
  (fit, { airmode }) => {
    if (!airmode) fit.scale *= Math.min(1, 0.5 + fit.throttle);
    fit.throttle = Math.max(-fit.scale * fit.lowest, Math.min(1 - fit.scale * fit.highest, fit.throttle));
  },
);

/** INAV always leaves the throttle this much of the middle of its range, and clips motors instead. */
const FREE_THROTTLE = 0.33;

export const inav = mmixAllocator(
  'inav',
  {
    summary: "INAV's mixer with the table that the export writes: the throttle gives some room, then motors clip.",
    options: [],
  },
  (fit) => {
    const half = (fit.highest - fit.lowest) / 2;
    fit.floor = Math.min(half, (1 - FREE_THROTTLE) / 2);
    // The top of the window is counted from its bottom, so it opens again as the bottom rises.
    fit.ceiling = Math.max(1 - half, fit.floor + (1 + FREE_THROTTLE) / 2);
  },
);
