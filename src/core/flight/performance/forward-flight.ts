import { linspace } from '../../math/scalar.ts';
import { dragArea } from '../../vehicle/drag.ts';
import { weightOf } from '../../vehicle/vehicle.ts';
import { busVoltage, endurance, sustains, type VehicleLoad } from '../../propulsion/hover.ts';
import { forwardThrust } from '../../propulsion/drive.ts';
import { demandUnder, emptyDemand } from '../../propulsion/steady.ts';
import { greatest, greatestLoadFactor, type Hovering } from './hovering.ts';
import { movingRotor } from './moving-rotor.ts';

/** In steady level flight or a steady vertical climb at `airspeed` [m/s]. Every disc is taken as level with the body. */
export function movingLoad(hovering: Hovering, airspeed: number, direction: 'level' | 'up'): VehicleLoad {
  const { vehicle, powertrain, thrusts } = hovering;
  const dragOverWeight = (0.5 * vehicle.air.density * dragArea(vehicle) * airspeed ** 2) / weightOf(vehicle);
  const [factor, inflowAngle] =
    direction === 'up' ? [1 + dragOverWeight, Math.PI / 2] : [Math.hypot(1, dragOverWeight), Math.atan(dragOverWeight)];
  const [axial, edgewise] = [airspeed * Math.sin(inflowAngle), airspeed * Math.cos(inflowAngle)];
  const load = { power: powertrain.accessoryPower, current: 0, leastVoltage: 0 };
  const demand = emptyDemand();
  powertrain.drives.forEach((drive, index) => {
    const thrust = factor * forwardThrust(drive, thrusts[index]);
    if (thrust === 0) return;
    const { model } = drive;
    const { pitchM, diameterM } = drive.propulsor.propeller;
    const { speed, torque } = movingRotor(model, pitchM / diameterM, thrust, axial, edgewise);
    demandUnder(model, speed, torque, demand);
    load.power += demand.power;
    load.current += demand.current;
    load.leastVoltage = Math.max(load.leastVoltage, demand.voltage);
  });
  return load;
}

export interface CruisePoint {
  speedMS: number;
  powerW: number;
  timeMin: number;
  rangeM: number;
}

/** On a half-full pack, in still air. */
export interface ForwardFlight {
  /** At which it still holds its height. */
  maxTiltRad: number;
  maxSpeedMS: number;
  maxClimbMS: number;
  bestRange: CruisePoint;
  bestEndurance: CruisePoint;
  /** From hover to the greatest speed. */
  rangeBySpeed: CruisePoint[];
}

const CURVE_POINTS = 41;

export function forwardFlight(hovering: Hovering): ForwardFlight {
  const { battery, batteryVoltage, reserve } = hovering.powertrain;
  const fastest = (direction: 'level' | 'up'): number =>
    greatest((airspeed) => sustains(battery, movingLoad(hovering, airspeed, direction), batteryVoltage), 16);
  const cruise = (speedMS: number): CruisePoint => {
    const load = movingLoad(hovering, speedMS, 'level');
    const { time } = endurance(battery, load, reserve);
    const powerW = load.power + load.current * busVoltage(battery, load, batteryVoltage);
    return { speedMS, powerW, timeMin: time / 60, rangeM: time * speedMS };
  };
  const maxSpeedMS = fastest('level');
  const curve = linspace(0, maxSpeedMS, CURVE_POINTS).map(cruise);
  /** The curve's best point, then the best of a finer grid between its neighbours. */
  const best = (key: 'rangeM' | 'timeMin'): CruisePoint => {
    const bestOf = (points: CruisePoint[]): CruisePoint => points.reduce((a, b) => (b[key] > a[key] ? b : a));
    const index = curve.indexOf(bestOf(curve));
    const [slower, faster] = [curve[index - 1] ?? curve[index], curve[index + 1] ?? curve[index]];
    return bestOf(linspace(slower.speedMS, faster.speedMS, 21).map(cruise));
  };
  return {
    maxTiltRad: Math.acos(1 / Math.max(1, greatestLoadFactor(hovering, batteryVoltage))),
    maxSpeedMS,
    maxClimbMS: fastest('up'),
    bestRange: best('rangeM'),
    bestEndurance: best('timeMin'),
    rangeBySpeed: curve,
  };
}
