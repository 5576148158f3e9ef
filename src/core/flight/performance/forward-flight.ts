import { linspace } from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { endurance, isElectric, type ElectricPowertrain, type VehicleLoad } from '../../propulsion/index.ts';
import { leanLimit } from '../lean-limits.ts';
import { steadyFlight, type FlightLimit, type SteadyFlight } from '../steady-flight.ts';
import { greatest, greatestLoadFactor, type Hovering } from './hovering.ts';
import { wakeSinkRate } from '../own-wake.ts';
import type { Aerodynamics } from '../../aero/index.ts';

export interface CruisePoint {
  speedMS: number;
  powerW: number;
  tiltRad: number;
  timeMin: number;
  rangeM: number;
}

/** On a half-full pack, in still air. */
export interface ForwardFlight {
  /** At which it still holds its height. */
  maxTiltRad: number;
  /** The most that the autopilot leans. */
  leanLimitRad: number;
  maxSpeedMS: number;
  speedLimitedBy: FlightLimit;
  maxClimbMS: number;
  /** Straight down any faster, it sinks into its rotors' wake. */
  safeDescentMS: number;
  bestRange: CruisePoint;
  bestEndurance: CruisePoint;
  /** From hover to the greatest speed. */
  rangeBySpeed: CruisePoint[];
}

const CURVE_POINTS = 41;

/** In level flight [m/s]. */
export const topSpeed = (fly: SteadyFlight): number =>
  greatest((speed) => fly({ velocity: [speed, 0, 0] }).reachable, 16);

type Cruise = (speedMS: number) => CruisePoint;

function cruiseOf(fly: SteadyFlight, { battery, reserve }: ElectricPowertrain): Cruise {
  return (speedMS) => {
    const { load, powerW, tiltRad } = fly({ velocity: [speedMS, 0, 0] });
    const { time } = endurance(battery, load as VehicleLoad, reserve);
    return { speedMS, powerW: powerW as number, tiltRad, timeMin: time / 60, rangeM: time * speedMS };
  };
}

/** The curve's best point, then the best of a finer grid between its neighbours. */
function bestCruise(cruise: Cruise, curve: CruisePoint[], key: 'rangeM' | 'timeMin'): CruisePoint {
  const bestOf = (points: CruisePoint[]): CruisePoint => points.reduce((a, b) => (b[key] > a[key] ? b : a));
  const index = curve.indexOf(bestOf(curve));
  const [slower, faster] = [curve[index - 1] ?? curve[index], curve[index + 1] ?? curve[index]];
  return bestOf(linspace(slower.speedMS, faster.speedMS, 21).map(cruise));
}

/** The `bestRange` of `forwardFlight` alone, at the hover trim's thrusts [N]. Null with ideal propulsors. */
export function bestRange(vehicle: Vehicle, thrusts: readonly number[]): CruisePoint | null {
  if (!isElectric(vehicle.powertrain)) return null;
  const fly = steadyFlight(vehicle, { thrusts }) as SteadyFlight;
  const cruise = cruiseOf(fly, vehicle.powertrain);
  return bestCruise(cruise, linspace(0, topSpeed(fly), CURVE_POINTS).map(cruise), 'rangeM');
}

export function forwardFlight(hovering: Hovering, constants?: Aerodynamics): ForwardFlight {
  const { vehicle, powertrain, thrusts } = hovering;
  const fly = steadyFlight(vehicle, { thrusts, constants }) as SteadyFlight;
  const cruise = cruiseOf(fly, powertrain);
  const maxSpeedMS = topSpeed(fly);
  const curve = linspace(0, maxSpeedMS, CURVE_POINTS).map(cruise);
  return {
    maxTiltRad: Math.acos(1 / Math.max(1, greatestLoadFactor(hovering, powertrain.batteryVoltage))),
    leanLimitRad: leanLimit(vehicle),
    maxSpeedMS,
    speedLimitedBy: fly({ velocity: [maxSpeedMS + 1e-4, 0, 0] }).limitedBy ?? 'throttle',
    maxClimbMS: greatest((speed) => fly({ velocity: [0, 0, speed] }).reachable, 16),
    safeDescentMS: wakeSinkRate(vehicle),
    bestRange: bestCruise(cruise, curve, 'rangeM'),
    bestEndurance: bestCruise(cruise, curve, 'timeMin'),
    rangeBySpeed: curve,
  };
}
