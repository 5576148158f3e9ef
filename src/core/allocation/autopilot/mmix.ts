import {
  FIRMWARE_NAMES,
  MMIX_FIRMWARES,
  mmixLaw,
  mmixMixing,
  type MmixFirmware,
  type MmixMixing,
} from '../../firmware/index.ts';
import { hasServos } from '../../vehicle/index.ts';
import type { AllocatorDefinition } from '../allocator.ts';
import { firmwareAllocator } from './firmware-allocator.ts';
import { withYawServos } from './yaw-servos.ts';
import { whyRefused } from '../why-not.ts';

function mmixAllocator(id: MmixFirmware, about: Pick<AllocatorDefinition, 'summary' | 'options'>): AllocatorDefinition {
  return {
    id,
    name: FIRMWARE_NAMES[id],
    family: 'autopilot',
    exact: false,
    ...about,
    whyNot: (vehicle) => whyRefused(mmixMixing(vehicle, id)),
    prepare(vehicle, setup, options) {
      const mixing = mmixMixing(vehicle, id) as MmixMixing;
      const motors = mmixLaw(mixing, (window) => MMIX_FIRMWARES[id].makeRoom(window, options));
      const travels = vehicle.rotors.map(({ servo }) => servo?.limit ?? 0);
      return firmwareAllocator(vehicle, setup, hasServos(vehicle) ? withYawServos(vehicle, motors, travels) : motors);
    },
  };
}

export const betaflight = mmixAllocator('betaflight', {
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
});

export const inav = mmixAllocator('inav', {
  summary: "INAV's mixer with the table that the export writes: the throttle gives some room, then motors clip.",
  options: [],
});
