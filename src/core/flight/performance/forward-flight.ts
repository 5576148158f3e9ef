import { linspace } from '../../math/index.ts';
import { dragArea, weightOf, type Vehicle } from '../../vehicle/index.ts';
import { demandUnder, endurance, isElectric, loadPower, sustains, type VehicleLoad } from '../../propulsion/index.ts';
import { greatest, greatestLoadFactor, scaledLoad, type Hovering } from './hovering.ts';
import { movingRotor } from '../../aero/index.ts';

/** In steady level flight or a steady vertical climb at `airspeed` [m/s]. Every disc is taken as level with the body. */
export function movingLoad(hovering: Hovering, airspeed: number, direction: 'level' | 'up'): VehicleLoad {
  const { vehicle } = hovering;
  const dragOverWeight = (0.5 * vehicle.air.density * dragArea(vehicle) * airspeed ** 2) / weightOf(vehicle);
  const [factor, inflowAngle] =
    direction === 'up' ? [1 + dragOverWeight, Math.PI / 2] : [Math.hypot(1, dragOverWeight), Math.atan(dragOverWeight)];
  const [axial, edgewise] = [airspeed * Math.sin(inflowAngle), airspeed * Math.cos(inflowAngle)];
  return scaledLoad(hovering, factor, (model, thrust, out) => {
    const { speed, torque } = movingRotor(model, thrust, axial, edgewise);
    return demandUnder(model, speed, torque, out);
  });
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

function fastest(hovering: Hovering, direction: 'level' | 'up'): number {
  const { battery, batteryVoltage } = hovering.powertrain;
  return greatest((airspeed) => sustains(battery, movingLoad(hovering, airspeed, direction), batteryVoltage), 16);
}

function cruise(hovering: Hovering, speedMS: number): CruisePoint {
  const { battery, batteryVoltage, reserve } = hovering.powertrain;
  const load = movingLoad(hovering, speedMS, 'level');
  const { time } = endurance(battery, load, reserve);
  return { speedMS, powerW: loadPower(battery, load, batteryVoltage), timeMin: time / 60, rangeM: time * speedMS };
}

const cruiseCurve = (hovering: Hovering): CruisePoint[] =>
  linspace(0, fastest(hovering, 'level'), CURVE_POINTS).map((speed) => cruise(hovering, speed));

/** The curve's best point, then the best of a finer grid between its neighbours. */
function bestCruise(hovering: Hovering, curve: CruisePoint[], key: 'rangeM' | 'timeMin'): CruisePoint {
  const bestOf = (points: CruisePoint[]): CruisePoint => points.reduce((a, b) => (b[key] > a[key] ? b : a));
  const index = curve.indexOf(bestOf(curve));
  const [slower, faster] = [curve[index - 1] ?? curve[index], curve[index + 1] ?? curve[index]];
  return bestOf(linspace(slower.speedMS, faster.speedMS, 21).map((speed) => cruise(hovering, speed)));
}

/** The `bestRange` of `forwardFlight` alone, at the hover trim's thrusts [N]. Null with ideal propulsors. */
export function bestRange(vehicle: Vehicle, thrusts: readonly number[]): CruisePoint | null {
  const { powertrain } = vehicle;
  if (!isElectric(powertrain)) return null;
  const hovering = { vehicle, powertrain, thrusts };
  return bestCruise(hovering, cruiseCurve(hovering), 'rangeM');
}

export function forwardFlight(hovering: Hovering): ForwardFlight {
  const curve = cruiseCurve(hovering);
  return {
    maxTiltRad: Math.acos(1 / Math.max(1, greatestLoadFactor(hovering, hovering.powertrain.batteryVoltage))),
    maxSpeedMS: curve[CURVE_POINTS - 1].speedMS,
    maxClimbMS: fastest(hovering, 'up'),
    bestRange: bestCruise(hovering, curve, 'rangeM'),
    bestEndurance: bestCruise(hovering, curve, 'timeMin'),
    rangeBySpeed: curve,
  };
}
