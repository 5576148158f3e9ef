import { clamp, type Vec3 } from '../../math/index.ts';
import { busVoltage, isElectric, openCircuitVoltage, type VehicleLoad } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { askedAcceleration, commandedThrust } from '../commanded-thrust.ts';
import { balanceOf, steadyFlight, type SteadyFlight } from '../steady-flight.ts';
import { samplePath, type Path, type PathSample } from './path.ts';

/** What one vehicle must do at one point of a path, drag included. */
export interface PathDemand extends PathSample {
  /** Per unit of mass [m/s²]. */
  thrust: number;
  /** The same as the autopilot must ask for it, since oncoming air takes thrust away. */
  commanded: number;
  /** [rad] */
  tilt: number;
  /** The acceleration to ask for [m/s²]. */
  asked: Vec3;
  inOwnWake: boolean;
}

/** Motion that differs by less than this [m/s, m/s²] counts as the same, so a long straight leg is worked out once. */
const SAME_MOTION = 1e-4;

const isNear = (a: Vec3, b: Vec3): boolean => a.every((part, axis) => Math.abs(part - b[axis]) < SAME_MOTION);

function mapMotion<T>(samples: readonly PathSample[], workOut: (sample: PathSample) => T): T[] {
  let [last, result] = [samples[0], workOut(samples[0])];
  return samples.map((sample) => {
    if (!isNear(sample.velocity, last.velocity) || !isNear(sample.acceleration, last.acceleration)) {
      [last, result] = [sample, workOut(sample)];
    }
    return result;
  });
}

export function demandsAlong(vehicle: Vehicle, path: Path): PathDemand[] {
  const fly = steadyFlight(vehicle);
  const balanceAt = balanceOf(vehicle);
  const samples = samplePath(path);
  return mapMotion(samples, (sample) => {
    const state = fly?.(sample);
    const { up, thrustN, tiltRad } = state ?? balanceAt(sample);
    const commanded = state ? commandedThrust(vehicle, state) : thrustN;
    return {
      thrust: thrustN / vehicle.mass,
      commanded: commanded / vehicle.mass,
      tilt: tiltRad,
      asked: askedAcceleration(vehicle, up, commanded),
      inOwnWake: state?.inOwnWake ?? false,
    };
  }).map((demand, index) => ({ ...samples[index], ...demand }));
}

/** The acceleration to ask for along one axis at any time [m/s²], in a line between the points. */
export function askedAt(demands: readonly PathDemand[], time: number, axis: number): number {
  let [low, high] = [0, demands.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (demands[middle].time <= time) low = middle;
    else high = middle;
  }
  const blend = clamp((time - demands[low].time) / (demands[high].time - demands[low].time || 1), 0, 1);
  return demands[low].asked[axis] + blend * (demands[high].asked[axis] - demands[low].asked[axis]);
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

/** From a full battery, trimmed as at the hover `thrusts` [N]. Null unless every propulsor is electric. */
export function dischargeAlong(vehicle: Vehicle, demands: PathDemand[], thrusts: readonly number[]): Discharge | null {
  if (!isElectric(vehicle.powertrain)) return null;
  const { battery } = vehicle.powertrain;
  const fly = steadyFlight(vehicle, { thrusts }) as SteadyFlight;
  const loads = mapMotion(demands, (demand) => fly(demand).load as VehicleLoad);
  const [energies, charges] = [[0], [1]];
  for (let index = 1; index < demands.length; index++) {
    const [before, after] = [loads[index - 1], loads[index]];
    const load = { power: (before.power + after.power) / 2, current: (before.current + after.current) / 2 };
    const voltage = busVoltage(battery, load, openCircuitVoltage(battery, clamp(charges[index - 1], 0, 1)));
    const drawn = (load.power / voltage + load.current) * (demands[index].time - demands[index - 1].time);
    energies.push(energies[index - 1] + drawn * voltage);
    charges.push(charges[index - 1] - drawn / battery.capacity);
  }
  return { energies, charges };
}
