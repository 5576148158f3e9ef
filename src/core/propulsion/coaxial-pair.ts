/** What the two rotors of a coaxial pair do to each other, where they are alike and turn at about the same speed. */
import { curveAt } from '../parts/index.ts';
import { emptyLoads, loadsAtSpeed, thrustAt, torqueAt } from '../aero/index.ts';
import type { DriveModel } from './drive-model.ts';

/** Over those of the same rotor alone at the same speed. */
export interface PairFactors {
  thrust: number;
  torque: number;
}

/** As measured on 28 in rotors (Giljarhus, pyBEMT), at this spacing in diameters. */
const UPPER = { thrust: 0.99, torque: 1.06, spacing: 0.16 };
/** A real rotor's wash is this much faster than that of momentum theory: the usual factor on induced power. */
const WASH_OVER_IDEAL = 1.15;
/** The factors hardly change with speed, and are taken at this speed of the tips [m/s]. */
const TIP_SPEED = 100;

/** The share of a disc's induced velocity that is felt on its axis, so many diameters upstream. */
const upstream = (spacing: number): number => 1 - spacing / Math.hypot(spacing, 0.5);

function upperFactors(spacing: number): PairFactors {
  const felt = upstream(Math.max(spacing, UPPER.spacing)) / upstream(UPPER.spacing);
  return { thrust: 1 + felt * (UPPER.thrust - 1), torque: 1 + felt * (UPPER.torque - 1) };
}

const loads = emptyLoads();

/**
 * It climbs through the upper rotor's wash. That wash narrows as it speeds up, so its mean over the lower disc is the
 * upper rotor's induced velocity at any spacing.
 */
function lowerFactors(model: DriveModel): PairFactors {
  const speed = (2 * TIP_SPEED) / model.propeller.diameter;
  const wash = WASH_OVER_IDEAL * (TIP_SPEED / Math.PI) * Math.sqrt((2 * curveAt(model.ct, speed)) / Math.PI);
  loads.induced = 0;
  const { thrust, torque } = loadsAtSpeed(model, speed, wash, 0, loads);
  return { thrust: thrust / thrustAt(model, speed), torque: torque / torqueAt(model, speed) };
}

/**
 * For a rotor that lies `offset` [m] downstream of its partner; negative for the upper one. Closer than the measured
 * pair, the two grow alike, until in one plane they share the loss.
 */
export function pairFactors(model: DriveModel, offset: number): PairFactors {
  const spacing = Math.abs(offset) / model.propeller.diameter;
  const [upper, lower] = [upperFactors(spacing), lowerFactors(model)];
  const [own, other] = offset < 0 ? [upper, lower] : [lower, upper];
  const shared = 0.5 * Math.max(0, 1 - spacing / UPPER.spacing) ** 2;
  return {
    thrust: own.thrust + shared * (other.thrust - own.thrust),
    torque: own.torque + shared * (other.torque - own.torque),
  };
}

/** The drive at its place in a pair; the same drive where `offset` is absent. */
export function inPair(model: DriveModel, offset: number | undefined): DriveModel {
  if (offset === undefined) return model;
  const { thrust, torque } = pairFactors(model, offset);
  return {
    ...model,
    thrustFactor: thrust * model.thrustFactor,
    thrustScale: thrust * model.thrustScale,
    torqueScale: torque * model.torqueScale,
  };
}
