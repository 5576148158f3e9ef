import { bisect } from '../../math/scalar.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import { loadOf, type ElectricPowertrain } from '../../propulsion/flight-state.ts';
import { endurance, sustains } from '../../propulsion/hover.ts';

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

/** The last value at which `holds` is true, given that it is true at 0 and that it turns false for good. */
export function greatest(holds: (value: number) => boolean, guess: number): number {
  let beyond = guess;
  for (let doubling = 0; doubling < 40 && holds(beyond); doubling++) beyond *= 2;
  return bisect(holds, 0, beyond, 30);
}

/** The greatest multiple of the hover thrusts that a battery at this open-circuit voltage [V] sustains. */
export function greatestLoadFactor(hovering: Hovering, openCircuit: number): number {
  const { powertrain } = hovering;
  return greatest(
    (factor) => sustains(powertrain.battery, loadOf(powertrain, scaledThrusts(hovering, factor)), openCircuit),
    2,
  );
}

/** [min] at `factor` times the weight. */
export function hoverMinutes(hovering: Hovering, factor = 1, battery = hovering.powertrain.battery): number {
  const { powertrain } = hovering;
  return endurance(battery, loadOf(powertrain, scaledThrusts(hovering, factor)), powertrain.reserve).time / 60;
}
