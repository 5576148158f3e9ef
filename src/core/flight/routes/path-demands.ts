import { clamp, type Vec3 } from '../../math/index.ts';
import { busVoltage, openCircuitVoltage, vehicleLoad } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { thrustAndTilt } from './bounded-tracking.ts';
import { dragDemand } from './drag-demand.ts';
import { samplePath, type Path, type PathSample } from './path.ts';

/** What one vehicle must do at one point of a path, drag included. */
export interface PathDemand extends PathSample {
  /** Per unit of mass [m/s²]. */
  thrust: number;
  /** [rad] */
  tilt: number;
  /** The acceleration to ask for [m/s²]. */
  asked: Vec3;
}

export function demandsAlong(vehicle: Vehicle, path: Path): PathDemand[] {
  const withDrag = dragDemand(vehicle);
  return samplePath(path).map((sample) => {
    const asked = withDrag(sample.velocity, sample.acceleration, [0, 0, 0]);
    return { ...sample, ...thrustAndTilt(asked, vehicle.gravity), asked };
  });
}

/** The item for which `size` is greatest; the first of equals. */
export function greatest<T>(items: readonly T[], size: (item: T) => number): T {
  return items.reduce((best, item) => (size(item) > size(best) ? item : best));
}

/** The greatest demand on each axis, either way [m/s²]. */
export const peakDemands = (demands: PathDemand[]): Vec3 =>
  [0, 1, 2].map((axis) => demands.reduce((most, { asked }) => Math.max(most, Math.abs(asked[axis])), 0)) as Vec3;

/** At each point: the energy drawn so far [J], and the state of charge, which goes below 0 once the pack is empty. */
export interface Discharge {
  energies: number[];
  charges: number[];
}

/** From a full battery, with the hover `thrusts` [N] scaled to each point. Null unless every propulsor is electric. */
export function dischargeAlong(vehicle: Vehicle, demands: PathDemand[], thrusts: readonly number[]): Discharge | null {
  const { powertrain, gravity } = vehicle;
  const { battery } = powertrain;
  const [energies, charges] = [[0], [1]];
  for (let index = 1; index < demands.length; index++) {
    const [before, after] = [demands[index - 1], demands[index]];
    const share = (before.thrust + after.thrust) / 2 / gravity;
    const load = vehicleLoad(
      powertrain,
      thrusts.map((thrust) => thrust * share),
    );
    if (!load || !battery) return null;
    const voltage = busVoltage(battery, load, openCircuitVoltage(battery, clamp(charges[index - 1], 0, 1)));
    const drawn = (load.power / voltage + load.current) * (after.time - before.time);
    energies.push(energies[index - 1] + drawn * voltage);
    charges.push(charges[index - 1] - drawn / battery.capacity);
  }
  return { energies, charges };
}
