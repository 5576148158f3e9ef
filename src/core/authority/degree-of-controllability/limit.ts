import { sum } from '../../math/index.ts';
import type { RotorInput } from './problem.ts';
import { AXES, BODY_STATES, type Plane, type RecoveryRegion } from './region.ts';

/** In m, rad, m/s, rad/s and N. Altitude and climb rate are positive upward; `thrust` stands for every rotor's. */
export const DOC_STATES = [
  'altitude',
  'roll',
  'pitch',
  'yaw',
  'climbRate',
  'rollRate',
  'pitchRate',
  'yawRate',
  'thrust',
] as const;
export type DocState = (typeof DOC_STATES)[number];

/** The smallest upset that the vehicle cannot undo in time. */
export interface DocLimit {
  /** The motion that holds most of it; `thrust` only when no motion of the body takes part. */
  axis: 'altitude' | 'roll' | 'pitch' | 'yaw' | 'thrust';
  /** Each state's share of its squared size. They add up to 1. */
  shares: Record<DocState, number>;
  /** Its eight body states, in the order and units of `DOC_STATES`. */
  upset: number[];
  /** Its thrust on each rotor, from the trim [N]. Zeros in the model without lag. */
  thrustUpsets: number[];
}

export function limitOf(
  region: RecoveryRegion,
  { distance, direction }: Plane,
  inputs: readonly RotorInput[],
  scales: readonly number[],
  rotorCount: number,
): DocLimit {
  const components = region.components(direction);
  const size = Math.hypot(...components);
  // The region's generators are the states that the commands would cause; those that they undo are their negatives.
  const unit = components.map((component) => -component / size + 0);
  const squares = unit.map((component) => component * component);
  const shares = [...squares.slice(0, BODY_STATES), sum(squares.slice(BODY_STATES))];
  const motions = shares.slice(0, AXES).map((share, axis) => share + shares[AXES + axis]);
  const most = Math.max(...motions);
  const thrustUpsets = new Array<number>(rotorCount).fill(0);
  unit.slice(BODY_STATES).forEach((component, input) => {
    thrustUpsets[inputs[input].rotor] += component * distance * scales[BODY_STATES];
  });
  return {
    axis: most > 1e-20 ? (['altitude', 'roll', 'pitch', 'yaw'] as const)[motions.indexOf(most)] : 'thrust',
    shares: Object.fromEntries(DOC_STATES.map((state, k) => [state, shares[k]])) as Record<DocState, number>,
    upset: unit.slice(0, BODY_STATES).map((component, state) => component * distance * scales[state]),
    thrustUpsets,
  };
}
