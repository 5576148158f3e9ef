import { bisect } from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { endurance, sustains, vehicleLoad, type ElectricPowertrain, type VehicleLoad } from '../../propulsion/index.ts';

/**
 * An electric vehicle with its hover trim. Every what-if scales those thrusts alike, as a load at the centre of mass
 * does.
 */
export interface Hovering {
  vehicle: Vehicle;
  powertrain: ElectricPowertrain;
  /** Signed, in rotor order [N]. */
  thrusts: readonly number[];
}

export const scaledThrusts = ({ thrusts }: Hovering, factor: number): number[] =>
  thrusts.map((thrust) => factor * thrust);

export const scaledLoad = (hovering: Hovering, factor = 1): VehicleLoad =>
  vehicleLoad(hovering.powertrain, scaledThrusts(hovering, factor)) as VehicleLoad;

/** The last value at which `holds` is true, given that it is true at 0 and that it turns false for good. */
export function greatest(holds: (value: number) => boolean, guess: number): number {
  let beyond = guess;
  for (let doubling = 0; doubling < 40 && holds(beyond); doubling++) beyond *= 2;
  return bisect(holds, 0, beyond, 30);
}

/** The greatest multiple of the hover thrusts that a battery at this open-circuit voltage [V] sustains. */
export function greatestLoadFactor(hovering: Hovering, openCircuit: number): number {
  return greatest((factor) => sustains(hovering.powertrain.battery, scaledLoad(hovering, factor), openCircuit), 2);
}

/** [min] at `factor` times the weight. */
export function hoverMinutes(hovering: Hovering, factor = 1, battery = hovering.powertrain.battery): number {
  return endurance(battery, scaledLoad(hovering, factor), hovering.powertrain.reserve).time / 60;
}
