import {
  BETAFLIGHT_AIRMODE,
  FIRMWARE_NAMES,
  mmixLaws,
  setupOf,
  type MixingLaw,
  type MmixFirmware,
  type MmixSetup,
  type Resolved,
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
    whyNot: (vehicle) => whyRefused(setupOf(vehicle, id)),
    prepare(vehicle, setup, options) {
      const written = (setupOf(vehicle, id) as Resolved<MmixSetup>).setup;
      const laws = mmixLaws(vehicle, { ...written, airmode: options.airmode !== false });
      const travels = vehicle.rotors.map(({ servo }) => servo?.limit ?? 0);
      const flownWith = (motors: MixingLaw) =>
        firmwareAllocator(vehicle, setup, hasServos(vehicle) ? withYawServos(vehicle, motors, travels) : motors);
      return { ...flownWith(laws.inThrusts), allocateNormalised: flownWith(laws.asWritten).allocateNormalised };
    },
  };
}

export const betaflight = mmixAllocator('betaflight', {
  summary: "Betaflight's default mixer with the table that the export writes: the throttle moves to make room.",
  options: [BETAFLIGHT_AIRMODE],
});

export const inav = mmixAllocator('inav', {
  summary: "INAV's mixer with the table that the export writes: the throttle gives some room, then motors clip.",
  options: [],
});
