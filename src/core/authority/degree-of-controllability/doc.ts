import { InputError } from '../../common/index.ts';
import { ZonotopeRay } from '../../math/index.ts';
import { actuatorsOf, type Health, type Vehicle } from '../../vehicle/index.ts';
import { nearestByDescent } from './descent.ts';
import { enumerationWork, nearestByEnumeration } from './enumeration.ts';
import { DOC_STATES, limitOf, type DocLimit, type DocState } from './limit.ts';
import { provedRadius } from './lower-bound.ts';
import { recoveryInputs } from './problem.ts';
import { RecoveryRegion, type Plane } from './region.ts';
import { analysisOf } from '../settings.ts';

export { DOC_STATES, type DocLimit, type DocState };

export const DEFAULT_RECOVERY_TIME = 0.1;
export const DEFAULT_STEPS = 16;
const MOST_STEPS = 64;
/** A few seconds' worth. */
const AFFORDABLE_WORK = 1.5e9;
/** A few milliseconds' worth, which the fast method spends too: a quadcopter at 16 steps, a hexacopter at 3. */
const TRIFLING_WORK = 2e6;

export interface DocOptions {
  /** The design's own `analysis` setting by default, or else 0.1. */
  recoveryTimeS?: number;
  /** Over each of which the throttles are held. The design's own setting by default, or else 16. */
  steps?: number;
  health?: Health;
  /** The upset in each state that counts as one unit; 1 in SI by default. */
  stateScales?: Partial<Record<DocState, number>>;
  /** `exact` visits every facet, and throws an `InputError` at once where that is not affordable. */
  method?: 'fast' | 'exact';
  /** `no-lag` has the eight body states only, and thrust that follows its command at once. */
  model?: 'with-lag' | 'no-lag';
}

export interface Doc {
  /**
   * 0 when the vehicle is not controllable at hover, when the steps are too few to steer every state, or when a lag is
   * so long (tens of thousands of recovery times) that rounding hides the region.
   */
  value: number;
  recoveryTimeS: number;
  steps: number;
  /** Null when the value is 0. */
  limit: DocLimit | null;
}

/**
 * The degree of controllability (Du and Quan, "Optimization of Multicopter Propulsion System Based on Degree of
 * Controllability", 2019): the size of the smallest upset from the hover trim that the vehicle cannot undo within the
 * recovery time. The fast method returns the distance to a true facet of the recovery region, so it never errs low.
 */
export function degreeOfControllability(vehicle: Vehicle, options: DocOptions = {}): Doc {
  return solve(vehicle, options).doc;
}

export interface ProvedDoc extends Doc {
  /** The true DOC lies between this and `value`. They are equal where every facet was visited. */
  lowerBound: number;
}

/** The DOC with a proof, which costs a few milliseconds more. */
export function provedDoc(vehicle: Vehicle, options: DocOptions = {}): ProvedDoc {
  const { doc, unproved } = solve(vehicle, options);
  return { ...doc, lowerBound: unproved ? provedRadius(unproved, doc.value) : doc.value };
}

/** `unproved` is the region, where the value came from a descent. */
function solve(vehicle: Vehicle, options: DocOptions): { doc: Doc; unproved?: RecoveryRegion } {
  const { recoveryTimeS, steps } = settingsOf(vehicle, options);
  const scales = DOC_STATES.map((state) => options.stateScales?.[state] ?? 1);
  scales.forEach((scale, k) => {
    if (scale >= 1e-6 && scale <= 1e6) return;
    throw new InputError(`the scale of ${DOC_STATES[k]}: must be from 0.000001 to 1000000, not ${scale}`);
  });
  if (options.method === 'exact') checkAffordable(steps, mostExactSteps(vehicle, options));

  const none = { value: 0, recoveryTimeS, steps, limit: null };
  const inputs = recoveryInputs(vehicle, options.health);
  if (!inputs) return { doc: none };
  const lagged = options.model !== 'no-lag';
  const region = new RecoveryRegion({ inputs, recoveryTime: recoveryTimeS, steps, lagged, scales });
  const exact = options.method === 'exact' || enumerationWork(inputs.length, steps, lagged) <= TRIFLING_WORK;
  const nearest = exact ? nearestExactly(region) : nearestByDescent(region);
  if (!nearest || !(nearest.distance > 0 && nearest.distance < Infinity)) return { doc: none };
  const limit = limitOf(region, nearest, inputs, scales, vehicle.rotors.length);
  return { doc: { ...none, value: nearest.distance, limit }, unproved: exact ? undefined : region };
}

function nearestExactly(region: RecoveryRegion): Plane | null {
  return new ZonotopeRay(region.generators(), region.size).rank < region.size ? null : nearestByEnumeration(region);
}

function settingsOf({ design }: Vehicle, options: DocOptions): { recoveryTimeS: number; steps: number } {
  const recoveryTimeS = options.recoveryTimeS ?? analysisOf(design).recoveryTimeS ?? DEFAULT_RECOVERY_TIME;
  const steps = options.steps ?? analysisOf(design).steps ?? DEFAULT_STEPS;
  if (!(recoveryTimeS >= 0.001 && recoveryTimeS <= 10)) {
    throw new InputError(`recovery time: must be from 0.001 to 10 s, not ${recoveryTimeS}`);
  }
  if (!(Number.isInteger(steps) && steps >= 2 && steps <= MOST_STEPS)) {
    throw new InputError(`steps: must be a whole number from 2 to ${MOST_STEPS}, not ${steps}`);
  }
  return { recoveryTimeS, steps };
}

/** The most steps at which the exact method is affordable for this vehicle, or null if it never is. */
export function mostExactSteps(vehicle: Vehicle, { health, model }: DocOptions = {}): number | null {
  const inputs = actuatorsOf(vehicle).filter(({ rotor }) => health?.[rotor] !== 0).length;
  for (let steps = MOST_STEPS; steps >= 2; steps--) {
    if (enumerationWork(inputs, steps, model !== 'no-lag') <= AFFORDABLE_WORK) return steps;
  }
  return null;
}

function checkAffordable(steps: number, most: number | null): void {
  if (most !== null && steps <= most) return;
  const remedy = most === null ? 'use the fast method' : `use at most ${most} steps, or the fast method`;
  throw new InputError(`at ${steps} steps this vehicle's recovery region has too many facets to list; ${remedy}`);
}
