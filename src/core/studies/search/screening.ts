import { acaiTolerance } from '../../authority/acai.ts';
import type { RecoveryInput } from '../../authority/degree-of-controllability/region.ts';
import { acaiWithout, controllableWithout } from '../../authority/failures.ts';
import { InputError } from '../../common/errors.ts';
import { bisect } from '../../math/scalar.ts';
import { airOf, STANDARD_GRAVITY, type Air } from '../../aero/atmosphere.ts';
import { DEFAULT_RESERVE } from '../../propulsion/battery.ts';
import { loadOf, type ElectricPowertrain } from '../../propulsion/flight-state.ts';
import { endurance } from '../../propulsion/hover.ts';
import { endsEarly } from '../../propulsion/limits.ts';
import { resolvePowertrain, type Preparer } from '../../propulsion/powertrain.ts';
import { thrustResponse } from '../../propulsion/drive.ts';
import { demandAt, emptyDemand, speedFor } from '../../propulsion/steady.ts';
import type { Scores } from './axes.ts';
import type { Brief } from './brief.ts';
import type { Dynamics } from './doc-bound.ts';
import { freshLimitsHold, hoverLimitsHold } from './part-limits.ts';
import type { Pack, Powerplant, Supply } from './powerplants.ts';
import { paretoAxes, usesPrices, weightsOf } from './ranking.ts';
import { remembered } from './cached-preparer.ts';
import type { Reason, Tally, Thresholds } from './requirements.ts';
import type { Shape } from './shape.ts';

/** A frame with its propulsors: all of a candidate but the battery. */
export interface Airframe {
  shape: Shape;
  /** One for each of the shape's groups. */
  plants: Powerplant[];
}

/** A candidate that meets the brief. Its DOC is not yet known, and where it says so, a score is only a bound. */
export interface Fit extends Airframe {
  pack: Pack;
  /** `doc` is infinite. `efficiency` and `worstAcai` may be too high, never too low. */
  scores: Scores;
  dynamics(): Dynamics;
}

/** Rounding must not let a bound remove a candidate that lies on the threshold. */
const BOUND_SLACK = 1 + 1e-9;
const NO_ACCELERATION = [0, 0, 0, 0];
const demand = emptyDemand();

/**
 * Decides which candidates meet a brief, without building their designs. On a template with upright rotors and a
 * centred load, every rotor hovers at the same share of its greatest thrust, so the propulsion model alone gives the
 * very figures that `evaluate` gives. Bounds that no battery can beat come first.
 */
export class Screening {
  readonly #brief: Brief;
  readonly #limits: Thresholds;
  readonly #air: Air;
  readonly #gravity: number;
  readonly #reserve: number;
  readonly #priced: boolean;
  readonly #ranksByAcai: boolean;
  readonly #carriedAtFullMass = new Map<Shape, Map<number, number>>();

  /** `limits` is read afresh for each candidate. */
  constructor(brief: Brief, limits: Thresholds) {
    this.#brief = brief;
    this.#limits = limits;
    this.#air = airOf(brief.environment);
    this.#gravity = brief.environment?.gravityMS2 ?? STANDARD_GRAVITY;
    this.#reserve = brief.operation?.reserveFraction ?? DEFAULT_RESERVE;
    this.#priced = usesPrices(brief);
    this.#ranksByAcai = [...paretoAxes(brief), ...weightsOf(brief).map(([id]) => id)].includes('worstAcai');
  }

  /** Why no candidate on this frame with a motor of this mass [kg] can meet the brief, whatever its other parts. */
  ruleOut(shape: Shape, motorMass: number): Reason | null {
    const { survivingAxes, payloadKg, massKg } = this.#limits;
    if (survivingAxes && shape.thrustToSurvive[survivingAxes] === Infinity) return 'failures';
    const least = shape.mass(payloadKg + shape.groups[0].count * motorMass, 0);
    return least > (this.#brief.allUpMassKg ?? massKg) ? 'mass' : null;
  }

  /** Tries every battery of a supply on an airframe. Counts those that are out, and visits the others. */
  screen({ shape, plants }: Airframe, supply: Supply, { removed }: Tally, visit: (fit: Fit) => void): void {
    const limits = this.#limits;
    const { packs } = supply;
    const { groups } = shape;
    const mainDiameter = plants[0].pair.propeller.diameter;
    const radius = shape.radius(mainDiameter, plants[1]?.pair.propeller.diameter);
    const diameterM = 2 * radius + mainDiameter;
    const thrustToSurvive = limits.survivingAxes
      ? limits.survivalMargin * shape.thrustToSurvive[limits.survivingAxes]
      : 0;

    if (diameterM > limits.diameterM * BOUND_SLACK) return void (removed.size += packs.length);

    let plantMass = 0;
    let plantPrice = 0;
    let mostThrust = 0;
    for (let group = 0; group < groups.length; group++) {
      const { count, thrustFactor } = groups[group];
      plantMass += count * plants[group].pair.mass;
      plantPrice += count * plants[group].price;
      mostThrust += count * thrustFactor * plants[group].mostThrust * BOUND_SLACK;
    }
    const fullLoad = this.#fullLoad(shape, radius);
    // The current that hover draws at the mean voltage, at the last mass for which it was worked out: heavier is no less.
    let leastCurrent = 0;
    for (let index = 0; index < packs.length; index++) {
      const pack = packs[index];
      const parts = plantMass + pack.model.mass;
      const carried = fullLoad ?? parts + limits.payloadKg;
      const massKg = this.#brief.allUpMassKg ?? shape.mass(carried, radius);
      const weight = massKg * this.#gravity;
      // What is too heavy stays so with every heavier battery.
      const left = packs.length - index;
      if (massKg > limits.massKg || carried < parts + limits.payloadKg) return void (removed.mass += left);
      if (mostThrust < limits.thrustToWeight * weight) return void (removed.thrust += left);
      if (mostThrust < thrustToSurvive * weight) return void (removed.failures += left);

      const mostCurrent = (BOUND_SLACK * pack.model.capacity * (1 - this.#reserve)) / (60 * limits.hoverTimeMin);
      if (groups.length === 1 && leastCurrent <= mostCurrent) {
        const { count, thrustFactor } = groups[0];
        demandAt(plants[0].pair, speedFor(plants[0].pair, weight / count / thrustFactor), demand);
        leastCurrent = count * (demand.power / supply.mean + demand.current);
      }
      const price = plantPrice + pack.price;
      if (price > limits.price) removed.budget++;
      else if (leastCurrent > mostCurrent) removed.hoverTime++;
      else {
        const scores: Scores = {
          doc: Infinity,
          worstAcai: Infinity,
          efficiency: shape.efficiency,
          hoverTimeMin: 0,
          massKg,
          payloadKg: fullLoad === null ? limits.payloadKg : fullLoad - parts,
          diameterM,
          thrustToWeight: 0,
          price: this.#priced ? price : null,
        };
        const outcome = this.#assess(shape, plants, pack, scores, carried, radius);
        if (typeof outcome === 'string') removed[outcome]++;
        else visit(outcome);
      }
    }
  }

  /** What a frame of this size leaves of the brief's all-up mass [kg]; null when the brief sets none. */
  #fullLoad(shape: Shape, radius: number): number | null {
    const { allUpMassKg } = this.#brief;
    if (allUpMassKg === undefined) return null;
    const loads = remembered(this.#carriedAtFullMass, shape, () => new Map<number, number>());
    return remembered(loads, radius, () =>
      bisect((carried) => shape.mass(carried, radius) <= allUpMassKg, 0, allUpMassKg, 60),
    );
  }

  #assess(
    shape: Shape,
    plants: Powerplant[],
    pack: Pack,
    scores: Scores,
    carried: number,
    radius: number,
  ): Fit | Reason {
    const limits = this.#limits;
    const powertrain = this.#powertrain(shape, plants, pack);
    if (!powertrain) return 'thrust';
    const { drives, battery, reserve } = powertrain;
    const weight = scores.massKg * this.#gravity;
    let thrust = 0;
    for (const drive of drives) thrust += drive.maxThrust;
    scores.thrustToWeight = thrust / weight;
    if (scores.thrustToWeight < limits.thrustToWeight) return 'thrust';

    const thrusts = drives.map((drive) => drive.maxThrust / scores.thrustToWeight);
    const load = loadOf(powertrain, thrusts);
    const { time, endCharge } = endurance(battery, load, reserve);
    scores.hoverTimeMin = time / 60;
    if (scores.hoverTimeMin < limits.hoverTimeMin) return 'hoverTime';
    if (endsEarly(endCharge, reserve) || !freshLimitsHold(shape, plants, powertrain)) return 'limits';
    if (!hoverLimitsHold(shape, powertrain, thrusts, load)) return 'limits';

    const { survivingAxes, survivalMargin } = limits;
    if (survivingAxes && worstAcai(shape, powertrain, survivalMargin * weight, radius, survivingAxes) === 0)
      return 'failures';
    if (this.#ranksByAcai) scores.worstAcai = worstAcai(shape, powertrain, weight, radius, 4);

    const dynamics = (): Dynamics => {
      const inputs = shape.groups.map(({ first }): RecoveryInput => {
        const { timeConstant, thrustPerThrottle, throttle } = thrustResponse(drives[first], thrusts[first]);
        const [up, down] = [thrustPerThrottle * (1 - throttle), thrustPerThrottle * throttle];
        return { acceleration: NO_ACCELERATION, up, down, timeConstant };
      });
      const [roll, pitch] = shape.leastInertias(carried, radius, drives[0].mass);
      return {
        inputs,
        torqueRatios: shape.groups.map(({ first }) => drives[first].torqueRatio),
        inertias: [scores.massKg, roll * radius, pitch * radius, (roll + pitch) * radius * radius],
      };
    };
    return { shape, plants, pack, scores, dynamics };
  }

  /** Null when the battery cannot even turn the motors. */
  #powertrain(shape: Shape, plants: Powerplant[], pack: Pack): ElectricPowertrain | null {
    const { groups } = shape;
    const propulsors = { [groups[0].key]: plants[0].propulsor };
    if (groups.length > 1) propulsors[groups[1].key] = plants[1].propulsor;
    const parts = {
      propulsors,
      rotors: shape.powertrainRotors,
      battery: pack.battery,
      operation: this.#brief.operation,
      air: this.#air,
    };
    try {
      return resolvePowertrain(parts, preparerFor(plants, pack)) as ElectricPowertrain;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }
}

/** Hands back what is already prepared. */
export const preparerFor = (plants: Powerplant[], pack: Pack): Preparer => ({
  model: (propulsor, _air, thrustFactor) =>
    (propulsor === plants[0].propulsor ? plants[0] : plants[1]).pairAt(thrustFactor),
  battery: () => pack.model,
});

/** The least ACAI over the shape's failure cases, on 3 or 4 axes; 0 unless all are controllable. */
function worstAcai(shape: Shape, { drives }: ElectricPowertrain, weight: number, radius: number, axes: 3 | 4): number {
  const wrench = [weight, 0, 0, 0].slice(0, axes);
  if (shape.groups.length === 1) {
    const depth = shape.worstDepth(axes, drives[0].maxThrust, weight, radius, drives[0].torqueRatio);
    const longestArm = { axes, columns: [[1, radius, 0]], rotorOf: [0], lower: [0], upper: [0] };
    return depth > acaiTolerance(longestArm, wrench) ? depth : 0;
  }
  const authority = {
    axes,
    columns: shape.columns.map(([lift, roll, pitch, yaw], rotor) =>
      [lift, roll * radius, pitch * radius, yaw * drives[rotor].torqueRatio].slice(0, axes),
    ),
    rotorOf: drives.map((_, rotor) => rotor),
    lower: drives.map(() => 0),
    upper: drives.map(({ maxThrust }) => maxThrust),
  };
  if (!controllableWithout(authority, wrench, shape.failureSets).every(Boolean)) return 0;
  return Math.min(...acaiWithout(authority, wrench, shape.failureSets).map(({ value }) => value));
}
