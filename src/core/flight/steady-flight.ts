/** The trimmed state of a vehicle that moves through the air. Every figure of moving flight but the simulator's comes from here. */
import { AERODYNAMICS, emptyLoads, loadsForThrust, type Aerodynamics } from '../aero/index.ts';
import { add, cross, dot, length, scale, sum, type Vec3 } from '../math/index.ts';
import {
  busVoltage,
  demandUnder,
  emptyDemand,
  forwardThrust,
  isElectric,
  leastSupply,
  loadPower,
  sustains,
  type VehicleLoad,
} from '../propulsion/index.ts';
import {
  airframeDrag,
  evenThrusts,
  hoverTrim,
  rotorDragFactors,
  weightOf,
  type Health,
  type Vehicle,
} from '../vehicle/index.ts';
import { leanLimit } from './lean-limits.ts';
import { meetsWake, washOf } from './own-wake.ts';

/** Vectors are north, east and up. The nose points into the oncoming air. */
export interface FlightCondition {
  /** Through the air: the velocity over the ground less the wind's [m/s]. */
  velocity: Vec3;
  /** [m/s²] */
  acceleration?: Vec3;
  /** In place of the vehicle's, as after a drop [kg]. The centre of mass and the drag stay. */
  mass?: number;
  /** Open-circuit voltage of the battery [V]; by default the vehicle's, at half charge. */
  batteryVoltage?: number;
}

/** `lean`: past `operation.maxTiltRad`. `throttle`: a rotor has too little left. `battery`: the pack sags below its cut-off. */
export type FlightLimit = 'lean' | 'throttle' | 'battery';

/** The attitude and thrust that balance weight, drag and acceleration. */
export interface Balance {
  /** The body's up axis: north, east and up. */
  up: Vec3;
  tiltRad: number;
  /** Of all rotors together, along `up` [N]. */
  thrustN: number;
}

/** Beyond a limit, the figures are what it would take. */
export interface SteadyState extends Balance {
  /** In rotor order [N]. */
  thrusts: number[];
  /** [rad/s]; 0 on an ideal or a stopped rotor. */
  speeds: number[];
  /** What it asks of the battery at any charge, for `endurance`, `loadCurrent` and `sustains`. Null with ideal propulsors. */
  load: VehicleLoad | null;
  /** From the battery, with the accessories. Null with ideal propulsors. */
  powerW: number | null;
  /** Of the hardest-worked rotor; on an ideal one, its share of the greatest thrust. */
  throttle: number;
  reachable: boolean;
  limitedBy: FlightLimit | null;
  /** It sinks into its rotors' own wake, where thrust is unsteady and these figures are rough. */
  inOwnWake: boolean;
}

export type SteadyFlight = (condition: FlightCondition) => SteadyState;

export interface SteadyFlightOptions {
  /** Where the heading cannot be held, the vehicle is trimmed without it. */
  health?: Health;
  /** Those of the hover trim [N], from a caller that has them. */
  thrusts?: readonly number[];
  constants?: Aerodynamics;
}

/** Of the throttle. A vehicle on the move needs this much in hand to hold its attitude. */
export const STEERING_ROOM = 0.05;

const MOST_PASSES = 30;
const UP: Vec3 = [0, 0, 1];

/** The velocity in body axes (forward, right, down) of a body that has its nose into the air. */
function velocityInBody(velocity: Vec3, up: Vec3): Vec3 {
  const axial = dot(velocity, up);
  return [length(cross(velocity, up)), 0, -axial];
}

/**
 * Each drag is a part against the velocity plus a part along the thrust. Only the first turns the thrust, so the passes
 * need only settle the rotors' drag, which grows with the root of their thrust.
 */
export function balanceOf(
  vehicle: Vehicle,
  { health, thrusts = evenThrusts(vehicle), constants = AERODYNAMICS }: SteadyFlightOptions = {},
): (condition: FlightCondition) => Balance {
  const weight = weightOf(vehicle);
  const { front, top } = airframeDrag(vehicle, constants);
  const inHover = rotorDragFactors(vehicle, constants).map(
    (factor, rotor) => factor * Math.sqrt(Math.abs(thrusts[rotor]) * (health?.[rotor] ?? 1)),
  );
  // A rotor drags only in its own plane, so a canted one drags less ahead, and more along the body's up axis.
  const [ahead, upwards] = [0, 2].map((axis) =>
    sum(inHover.map((drag, rotor) => drag * (1 - vehicle.rotors[rotor].axis_B[axis] ** 2))),
  );
  return ({ velocity, acceleration = [0, 0, 0], mass = vehicle.mass }) => {
    const needed = scale(add(acceleration, scale(UP, vehicle.gravity)), mass);
    const pressure = 0.5 * vehicle.air.density * length(velocity);
    let [up, thrustN] = [UP, length(needed)];
    for (let pass = 0, before = NaN; pass < MOST_PASSES && !(Math.abs(thrustN - before) < 1e-7 * weight); pass++) {
      const root = Math.sqrt(thrustN / weight);
      const edgewise = pressure * front + root * ahead;
      const pull = add(needed, scale(velocity, edgewise));
      const size = length(pull);
      if (size > 0) up = scale(pull, 1 / size);
      before = thrustN;
      thrustN = Math.max(0, size + (pressure * top + root * upwards - edgewise) * dot(velocity, up));
    }
    return { up, thrustN, tiltRad: Math.atan2(Math.hypot(up[0], up[1]), up[2]) };
  };
}

const loads = emptyLoads();
const demand = emptyDemand();

/**
 * Prepares a vehicle once, for thousands of calls. The hover trim's thrusts are scaled alike, so at rest it gives the
 * hover's figures exactly. Null when no thrusts hold hover.
 */
export function steadyFlight(vehicle: Vehicle, options: SteadyFlightOptions = {}): SteadyFlight | null {
  const { health, constants = AERODYNAMICS } = options;
  const trim = options.thrusts ?? (hoverTrim(vehicle, health) ?? (health && hoverTrim(vehicle, health, 3)))?.thrusts;
  if (!trim) return null;
  const { powertrain, rotors } = vehicle;
  const balanceAt = balanceOf(vehicle, { health, thrusts: trim, constants });
  const mostLean = leanLimit(vehicle);
  const mostThrottle = Math.min(...powertrain.drives.map(({ maxThrottle }) => maxThrottle));
  const wash = washOf(vehicle);
  const asBefore = rotors.map(
    ({ axis_B }, rotor) =>
      rotor > 0 &&
      powertrain.drives[rotor] === powertrain.drives[rotor - 1] &&
      Math.abs(trim[rotor] - trim[rotor - 1]) <= 1e-12 * Math.abs(trim[rotor]) &&
      axis_B.every((part, axis) => part === rotors[rotor - 1].axis_B[axis]),
  );

  return (condition) => {
    const balance = balanceAt(condition);
    const air_B = velocityInBody(condition.velocity, balance.up);
    const thrusts = trim.map((thrust) => (thrust * balance.thrustN) / weightOf(vehicle));
    const total = { power: powertrain.accessoryPower, current: 0, leastVoltage: 0 };
    let throttle = 0;
    const speeds = powertrain.drives.map((drive, rotor) => {
      const thrust = forwardThrust(drive, thrusts[rotor]);
      if (!drive.model) throttle = Math.max(throttle, thrust / drive.maxThrust);
      if (!drive.model || thrust === 0) return 0;
      if (!asBefore[rotor]) {
        const { axis_B } = rotors[rotor];
        const axial = Math.sign(thrusts[rotor]) * dot(air_B, axis_B);
        loadsForThrust(drive.model, thrust, axial, length(cross(air_B, axis_B)), loads, constants);
        demandUnder(drive.model, loads.speed, loads.torque, demand);
      }
      total.power += demand.power;
      total.current += demand.current;
      total.leastVoltage = Math.max(total.leastVoltage, leastSupply(drive.model, demand));
      return Math.sign(thrusts[rotor]) * loads.speed;
    });

    const { battery } = powertrain;
    const openCircuit = condition.batteryVoltage ?? powertrain.batteryVoltage ?? 0;
    const drawing = battery && total.leastVoltage > 0 ? battery : null;
    if (drawing) throttle = Math.max(throttle, total.leastVoltage / busVoltage(drawing, total, openCircuit));
    let limitedBy: FlightLimit | null = null;
    if (balance.tiltRad > mostLean) limitedBy = 'lean';
    else if (throttle > mostThrottle * (length(condition.velocity) > 0 ? 1 - STEERING_ROOM : 1)) limitedBy = 'throttle';
    else if (drawing && !sustains(drawing, total, openCircuit)) limitedBy = 'battery';
    const electric = isElectric(powertrain);
    return {
      ...balance,
      thrusts,
      speeds,
      load: electric ? total : null,
      powerW: electric ? loadPower(powertrain.battery, total, openCircuit) : null,
      throttle: throttle * powertrain.drives[0].maxThrottle,
      reachable: limitedBy === null,
      limitedBy,
      inOwnWake: meetsWake(wash, air_B[2], air_B[0]),
    };
  };
}
