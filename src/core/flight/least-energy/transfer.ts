import {
  add,
  cross,
  dot,
  length,
  linspace,
  minimise,
  range,
  scale,
  subtract,
  sum,
  transform,
  unit,
  type Mat3,
  type Vec3,
} from '../../math/index.ts';
import type { DragDemand } from '../routes/drag-demand.ts';
import { motorPower, type MotorConstants } from './motor-power.ts';
import { activeValues, clampedBasis, firstActive } from '../routes/spline.ts';

/** The rotors at one instant: their thrusts are `hover` plus `mixer` times the wrench beyond hover, on four axes. */
export interface RotorMap {
  hover: number[];
  mixer: number[][];
}

/** From rest at the origin, facing north, to rest at `target` and `heading`. */
export interface Transfer {
  mass: number;
  gravity: number;
  inertia_B: Mat3;
  motors: MotorConstants[];
  /** [N] */
  maxThrusts: number[];
  /** One for each of the `FLIGHT_POINTS` instants, since the rotors may tilt on the way. */
  maps: RotorMap[];
  drag: DragDemand;
  /** North, east and up [m]. */
  target: Vec3;
  /** [rad] */
  heading: number;
  /** [s] */
  duration: number;
}

export interface TransferFlight {
  /** Of the rotors [J], and between each instant and the next [W]. */
  energy: number;
  powers: number[];
  /** At each instant [m/s]. */
  speeds: number[];
  /** The greatest share of a rotor's greatest thrust. */
  peakThrustShare: number;
  /** The mean square by which thrusts, as such shares, and the tilt pass their limits. */
  breach: number;
}

/** Evenly spaced, with both ends. */
export const FLIGHT_POINTS = 61;

const DEGREE = 5;
/** At each end this many control points coincide, so that speed, acceleration and jerk are 0. */
const PINNED = 4;
const FREE = 6;
const CONTROL_POINTS = 2 * PINNED + FREE;
/** The cosine of the greatest tilt, 60°. */
const LEAST_UPRIGHTNESS = 0.5;
/** Of the breach, against the energy over that of the plain path. */
const BREACH_WEIGHT = 3000;

/**
 * The flight of least electrical energy, after Morbidi, Bicego, Ryll and Franchi (2018). The paper collocates 18
 * states. Here position and heading are splines, the vehicle leans into its acceleration, and attitude, torques and
 * rotor speeds follow from the inverse dynamics, which leaves 24 unknowns and no equality constraints.
 */
export function leastEnergyFlight(transfer: Transfer): { best: TransferFlight; plain: TransferFlight } {
  const { duration, gravity, target, heading } = transfer;
  // Knots crowd towards the ends, where the best flight takes up its acceleration as quickly as it can.
  const breaks = linspace(0, 1, CONTROL_POINTS - DEGREE + 1).map(
    (share) => (duration * (share + smoothStep(share))) / 2,
  );
  const basis = clampedBasis(DEGREE, breaks);
  const guess = range(CONTROL_POINTS).map((index) =>
    leastSnap(sum(basis.knots.slice(index + 1, index + 1 + DEGREE)) / DEGREE / duration, 0),
  );
  const weights = linspace(0, duration, FLIGHT_POINTS).map((time) => {
    const first = firstActive(basis, time);
    return { first, byOrder: [0, 1, 2].map((order) => activeValues(basis, first, time, order)) };
  });
  const ends = [...target, heading];
  // A step of 1 in an unknown changes the acceleration by about 1 g, or the heading by about 1 rad.
  const reach = (gravity * duration ** 2) / 160;
  const units = [reach, reach, reach, 1];
  const flightAt = (unknowns: number[]): TransferFlight => {
    const points = ends.map((end, axis) =>
      range(CONTROL_POINTS).map((index) => {
        const free = index - PINNED;
        if (free < 0 || free >= FREE) return free < 0 ? 0 : end;
        return end * guess[index] + units[axis] * unknowns[axis * FREE + free];
      }),
    );
    return flyBackwards(transfer, (instant, axis, order) => {
      const { first, byOrder } = weights[instant];
      let value = 0;
      for (let k = 0; k <= DEGREE; k++) value += byOrder[order][k] * points[axis][first + k];
      return value;
    });
  };

  const start = new Array<number>(ends.length * FREE).fill(0);
  const plain = flyBackwards(
    transfer,
    (instant, axis, order) => (ends[axis] * leastSnap(instant / (FLIGHT_POINTS - 1), order)) / duration ** order,
  );
  const costAt = (unknowns: number[]): number => {
    const { energy, breach } = flightAt(unknowns);
    return 10 * (energy / plain.energy + BREACH_WEIGHT * breach);
  };
  const { point } = minimise(
    (unknowns) => {
      const cost = costAt(unknowns);
      return {
        cost,
        gradient: () => unknowns.map((value, k) => (costAt(unknowns.with(k, value + NUDGE)) - cost) / NUDGE),
      };
    },
    start,
    { tolerance: 1e-7, mostIterations: 150, longestStep: 0.5 },
  );
  return { best: flightAt(point), plain };
}

const NUDGE = 1e-7;

/** From 0 to 1 with no slope at either end. */
export const smoothStep = (share: number): number => share * share * (3 - 2 * share);

/** The plain path from rest at 0 to rest at 1, that of least snap, or its first or second derivative. */
function leastSnap(share: number, order: number): number {
  const both = share * (1 - share);
  if (order === 0) return share ** 4 * (35 - share * (84 - share * (70 - 20 * share)));
  return order === 1 ? 140 * both ** 3 : 420 * both ** 2 * (1 - 2 * share);
}

/** The `order`-th derivative of north, east, up (axes 0 to 2) or heading (3) at an instant. */
type Motion = (instant: number, axis: number, order: number) => number;

/** The body's x, y and z axes in north, east and down. */
function bodyAxes([north, east, up]: Vec3, heading: number): Mat3 {
  const down = unit([-north, -east, up]);
  const right = unit(cross(down, [Math.cos(heading), Math.sin(heading), 0]));
  return [cross(right, down), right, down];
}

/** The mean body rate between two attitudes that are `step` [s] apart. */
function rateBetween([x0, y0, z0]: Mat3, [x1, y1, z1]: Mat3, step: number): Vec3 {
  return scale([dot(z0, y1) - dot(y0, z1), dot(x0, z1) - dot(z0, x1), dot(y0, x1) - dot(x0, y1)], 0.5 / step);
}

/** Inverse dynamics: from the motion to the rotors' speeds and their power. */
function flyBackwards(transfer: Transfer, motion: Motion): TransferFlight {
  const { mass, gravity, inertia_B, motors, maxThrusts, maps, drag, duration } = transfer;
  const step = duration / (FLIGHT_POINTS - 1);
  const flight: TransferFlight = { energy: 0, powers: [], speeds: [], peakThrustShare: 0, breach: 0 };
  const lifts: number[] = [];
  const attitudes = maps.map((_, instant) => {
    const vector = (order: number): Vec3 => [
      motion(instant, 0, order),
      motion(instant, 1, order),
      motion(instant, 2, order),
    ];
    const velocity = vector(1);
    const force = drag(velocity, vector(2), [0, 0, 0]);
    force[2] += gravity;
    lifts.push(length(force));
    flight.speeds.push(length(velocity));
    flight.breach += Math.max(0, LEAST_UPRIGHTNESS - force[2] / lifts[instant]) ** 2 / FLIGHT_POINTS;
    return bodyAxes(force, motion(instant, 3, 0));
  });
  const rest: Vec3 = [0, 0, 0];
  const rates = [rest, ...attitudes.slice(1).map((attitude, k) => rateBetween(attitudes[k], attitude, step)), rest];

  const rotorSpeeds = maps.map(({ hover, mixer }, instant) => {
    const rate = scale(add(rates[instant], rates[instant + 1]), 0.5);
    const turning = transform(inertia_B, scale(subtract(rates[instant + 1], rates[instant]), 1 / step));
    const [roll, pitch, yaw] = add(turning, cross(rate, transform(inertia_B, rate)));
    // The flight starts and ends in trimmed hover, so that no energy is borrowed from the rotors' spin.
    const inFlight = instant > 0 && instant < FLIGHT_POINTS - 1 ? 1 : 0;
    return mixer.map((row, rotor) => {
      const change = row[0] * mass * (lifts[instant] - gravity) + row[1] * roll + row[2] * pitch + row[3] * yaw;
      const share = (hover[rotor] + change) / maxThrusts[rotor];
      flight.peakThrustShare = Math.max(flight.peakThrustShare, share);
      flight.breach += Math.max(0, share - 1, -share) ** 2 / FLIGHT_POINTS;
      return Math.sqrt(Math.max(0, hover[rotor] + inFlight * change) / motors[rotor].thrustFactor);
    });
  });
  for (let instant = 1; instant < FLIGHT_POINTS; instant++) {
    const [before, after] = [rotorSpeeds[instant - 1], rotorSpeeds[instant]];
    let power = 0;
    for (let rotor = 0; rotor < motors.length; rotor++) {
      const spinUp = (after[rotor] - before[rotor]) / step;
      power += (motorPower(motors[rotor], before[rotor], spinUp) + motorPower(motors[rotor], after[rotor], spinUp)) / 2;
    }
    flight.powers.push(power);
    flight.energy += power * step;
  }
  return flight;
}
