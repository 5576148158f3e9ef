/**
 * A rotor in climb, descent and edgewise flow: blade-element and momentum theory, drawn through the static CT and CP so
 * that in still air they come out exactly. Speeds are over n D here, as the advance ratio is.
 */
import { curveAt } from '../parts/index.ts';
import { AERODYNAMICS, type Aerodynamics } from './constants.ts';
import { inducedVelocity } from './inflow.ts';
import { speedFor, torqueAt, type RotorModel } from './rotor.ts';

export interface RotorLoads {
  /** [rad/s] */
  speed: number;
  /** [N] */
  thrust: number;
  /** [N m] */
  torque: number;
  /** [m/s] */
  induced: number;
}

export const emptyLoads = (): RotorLoads => ({ speed: 0, thrust: 0, torque: 0, induced: 0 });

/** True over ideal induced power. */
const INDUCED_FACTOR = 1.15;
/**
 * Profile torque grows as 1 + this · μ². Of the 4.65 μ² by which profile power grows (Leishman, Principles of Helicopter
 * Aerodynamics), about two thirds is work against the drag in the rotor's plane, which the lean pays for.
 */
const PROFILE_GROWTH = 1.55;
/** However the air comes from below, the blades stall at this multiple of their static lift. */
const MOST_LIFT = 1.5;
/** A steeper blade is partly stalled in still air, so its thrust holds up at first as the air comes faster. */
const STALL_PITCH_RATIO = 0.4;
const MOST_STALL = 0.6;

/**
 * Fills `out` with the loads at a `speed` [rad/s], in air that arrives at `axial` [m/s] from ahead of the disc and at
 * `edgewise` along it. Thrust falls in a line with the flow through the disc, from the static CT to none at an advance
 * ratio that the pitch sets. `out.induced` is taken as the first guess.
 */
export function loadsAtSpeed(
  model: RotorModel,
  speed: number,
  axial: number,
  edgewise: number,
  out: RotorLoads,
  constants: Aerodynamics = AERODYNAMICS,
): RotorLoads {
  out.speed = speed;
  if (speed === 0) {
    out.thrust = out.torque = out.induced = 0;
    return out;
  }
  const { diameter, pitchRatio } = model.propeller;
  const unit = (speed * diameter) / (2 * Math.PI);
  const advance = axial / unit;
  const across = edgewise / unit;
  const staticCt = curveAt(model.ct, speed);
  const staticInflow = Math.sqrt((2 * staticCt) / Math.PI);
  const noLiftInflow = Math.max(constants.camberAdvance + constants.pitchAdvance * pitchRatio, 1.5 * staticInflow);
  const slope = staticCt / (noLiftInflow - staticInflow);
  // μ², held below 1 for a rotor that has almost stopped.
  const sweep = (across * across) / (Math.PI * Math.PI + across * across);
  const stall = Math.min(MOST_STALL, constants.stall * Math.max(0, pitchRatio - STALL_PITCH_RATIO));
  const unloading = advance * (1 - stall * Math.max(0, Math.min(1, 1 - advance / noLiftInflow)));
  const unrelieved = slope * (noLiftInflow * (1 + 1.5 * sweep) - unloading);
  const fresh = constants.freshAir * (model.freshAirFactor ?? 1) * across;
  const inflow = inducedVelocity((2 / Math.PI) * unrelieved, (2 / Math.PI) * slope, advance, fresh, out.induced / unit);
  const most = MOST_LIFT * staticCt * (1 + 1.5 * sweep);
  const ct = Math.max(-most, Math.min(most, unrelieved - slope * inflow));

  const staticCp = curveAt(model.cp, speed);
  const ideal = staticCt * staticInflow;
  const inducedFactor = Math.min(INDUCED_FACTOR, staticCp / ideal);
  const lift = Math.min(1, (ct / staticCt) ** 2);
  const profile = (staticCp - inducedFactor * ideal) * (1 - constants.liftDrag * (1 - lift));
  const cp = ct * (advance + inducedFactor * inflow) + profile * (1 + PROFILE_GROWTH * sweep);
  out.induced = inflow * unit;
  out.thrust = model.thrustScale * ct * speed * speed;
  // The air is not let drive the motor.
  out.torque = model.torqueScale * Math.max(0, cp) * speed * speed;
  return out;
}

/** The same at the speed that gives a `thrust` [N], by secant steps on its square root, kept within a bracket. */
export function loadsForThrust(
  model: RotorModel,
  thrust: number,
  axial: number,
  edgewise: number,
  out: RotorLoads,
  constants: Aerodynamics = AERODYNAMICS,
): RotorLoads {
  let speed = speedFor(model, thrust);
  out.induced = 0;
  if (thrust === 0 || (axial === 0 && edgewise === 0)) {
    out.speed = speed;
    out.thrust = thrust;
    out.torque = torqueAt(model, speed);
    return out;
  }
  const wanted = Math.sqrt(thrust);
  let [low, high, before, excessBefore] = [0, Infinity, 0, -wanted];
  for (let step = 0; step < 80; step++) {
    const excess = Math.sqrt(Math.max(0, loadsAtSpeed(model, speed, axial, edgewise, out, constants).thrust)) - wanted;
    if (Math.abs(excess) < 1e-9 * wanted) break;
    if (excess > 0) high = speed;
    else low = speed;
    const secant = speed - (excess * (speed - before)) / (excess - excessBefore);
    before = speed;
    excessBefore = excess;
    speed = secant > low && secant < Math.min(high, 4 * speed) ? secant : Math.min(2 * speed, (low + high) / 2);
  }
  return out;
}
