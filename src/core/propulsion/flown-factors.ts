import { scaleCurve, type BatteryModel } from '../parts/index.ts';
import type { DriveModel } from './drive-model.ts';

/** Flown over predicted: the figures of a design's calibration that bear on its powertrain. */
export type FlownFactors = Partial<
  Record<'power' | 'freshAir' | 'command' | 'packResistance' | 'packCapacity', { value: number }>
>;

export const calibratedDrive = (model: DriveModel, { power, freshAir, command }: FlownFactors): DriveModel => ({
  ...model,
  powerCorrection: scaleCurve(model.powerCorrection, power?.value ?? 1),
  freshAirFactor: freshAir?.value,
  voltageCorrection: model.voltageCorrection * (command?.value ?? 1),
});

/** An ideal rotor's thrust is taken to go with the square of its command. */
export const idealThrustFactor = ({ command }: FlownFactors = {}): number => (command?.value ?? 1) ** -2;

export function calibratedPack(battery: BatteryModel, { packResistance, packCapacity }: FlownFactors): BatteryModel {
  const share = packCapacity?.value ?? 1;
  return {
    ...battery,
    resistance: battery.resistance * (packResistance?.value ?? 1),
    capacity: battery.capacity * share,
    capacityShare: battery.capacityShare * share,
  };
}
