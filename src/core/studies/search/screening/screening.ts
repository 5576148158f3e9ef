import { acaiTolerance } from '../../../authority/acai.ts';
import type { RecoveryInput } from '../../../authority/degree-of-controllability/region.ts';
import { acaiWithout, controllableWithout } from '../../../authority/failures.ts';
import { InputError } from '../../../common/errors.ts';
import { bisect } from '../../../math/scalar.ts';
import { airOf, STANDARD_GRAVITY, type Air } from '../../../aero/atmosphere.ts';
import { DEFAULT_RESERVE } from '../../../propulsion/battery.ts';
import { loadOf, type ElectricPowertrain } from '../../../propulsion/flight-state.ts';
import { endurance } from '../../../propulsion/hover.ts';
import { endsEarly } from '../../../propulsion/limits.ts';
import { resolvePowertrain, type Preparer } from '../../../propulsion/powertrain.ts';
import { thrustResponse } from '../../../propulsion/drive.ts';
import { demandAt, emptyDemand } from '../../../propulsion/steady.ts';
import { speedFor } from '../../../aero/rotor.ts';
import type { Scores } from '../axes.ts';
import type { Brief } from '../brief.ts';
import type { Dynamics } from './doc-bound.ts';
import { freshLimitsHold, hoverLimitsHold } from './part-limits.ts';
import type { Pack, PropulsorOption, VoltageClass } from './propulsor-options.ts';
import { paretoAxes, usesPrices, weightsOf } from '../ranking.ts';
import { cached } from '../../caching.ts';
import type { RemovalReason, Tally, Thresholds } from '../requirements.ts';
import type { FrameGeometry } from './frame-geometry.ts';

/** A frame with its propulsors: all of a candidate but the battery. */
export interface Airframe {
  frame: FrameGeometry;
  /** One for each of the frame's groups. */
  propulsors: PropulsorOption[];
}

/** A candidate that meets the brief. Its DOC is not yet known, and where it says so, a score is only a bound. */
export interface Candidate extends Airframe {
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
  readonly #carriedAtFullMass = new Map<FrameGeometry, Map<number, number>>();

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
  ruleOut(frame: FrameGeometry, motorMass: number): RemovalReason | null {
    const { survivingAxes, payloadKg, massKg } = this.#limits;
    if (survivingAxes && frame.thrustToSurvive[survivingAxes] === Infinity) return 'failures';
    const least = frame.mass(payloadKg + frame.groups[0].count * motorMass, 0);
    return least > (this.#brief.allUpMassKg ?? massKg) ? 'mass' : null;
  }

  /** Tries every battery of a voltage class on an airframe. Counts those that are out, and visits the others. */
  screen(
    { frame, propulsors }: Airframe,
    voltageClass: VoltageClass,
    { removed }: Tally,
    visit: (candidate: Candidate) => void,
  ): void {
    const limits = this.#limits;
    const { packs } = voltageClass;
    const { groups } = frame;
    const mainDiameter = propulsors[0].pair.propeller.diameter;
    const radius = frame.radius(mainDiameter, propulsors[1]?.pair.propeller.diameter);
    const diameterM = 2 * radius + mainDiameter;
    const thrustToSurvive = limits.survivingAxes
      ? limits.survivalMargin * frame.thrustToSurvive[limits.survivingAxes]
      : 0;

    if (diameterM > limits.diameterM * BOUND_SLACK) return void (removed.size += packs.length);

    let propulsorMass = 0;
    let propulsorPrice = 0;
    let mostThrust = 0;
    for (let group = 0; group < groups.length; group++) {
      const { count, thrustFactor } = groups[group];
      propulsorMass += count * propulsors[group].pair.mass;
      propulsorPrice += count * propulsors[group].price;
      mostThrust += count * thrustFactor * propulsors[group].mostThrust * BOUND_SLACK;
    }
    const fullLoad = this.#fullLoad(frame, radius);
    // The current that hover draws at the mean voltage, at the last mass for which it was worked out: heavier is no less.
    let leastCurrent = 0;
    for (let index = 0; index < packs.length; index++) {
      const pack = packs[index];
      const parts = propulsorMass + pack.model.mass;
      const carried = fullLoad ?? parts + limits.payloadKg;
      const massKg = this.#brief.allUpMassKg ?? frame.mass(carried, radius);
      const weight = massKg * this.#gravity;
      // What is too heavy stays so with every heavier battery.
      const left = packs.length - index;
      if (massKg > limits.massKg || carried < parts + limits.payloadKg) return void (removed.mass += left);
      if (mostThrust < limits.thrustToWeight * weight) return void (removed.thrust += left);
      if (mostThrust < thrustToSurvive * weight) return void (removed.failures += left);

      const mostCurrent = (BOUND_SLACK * pack.model.capacity * (1 - this.#reserve)) / (60 * limits.hoverTimeMin);
      if (groups.length === 1 && leastCurrent <= mostCurrent) {
        const { count, thrustFactor } = groups[0];
        demandAt(propulsors[0].pair, speedFor(propulsors[0].pair, weight / count / thrustFactor), demand);
        leastCurrent = count * (demand.power / voltageClass.mean + demand.current);
      }
      const price = propulsorPrice + pack.price;
      if (price > limits.price) removed.budget++;
      else if (leastCurrent > mostCurrent) removed.hoverTime++;
      else {
        const scores: Scores = {
          doc: Infinity,
          worstAcai: Infinity,
          efficiency: frame.efficiency,
          hoverTimeMin: 0,
          massKg,
          payloadKg: fullLoad === null ? limits.payloadKg : fullLoad - parts,
          diameterM,
          thrustToWeight: 0,
          price: this.#priced ? price : null,
        };
        const outcome = this.#assess(frame, propulsors, pack, scores, carried, radius);
        if (typeof outcome === 'string') removed[outcome]++;
        else visit(outcome);
      }
    }
  }

  /** What a frame of this size leaves of the brief's all-up mass [kg]; null when the brief sets none. */
  #fullLoad(frame: FrameGeometry, radius: number): number | null {
    const { allUpMassKg } = this.#brief;
    if (allUpMassKg === undefined) return null;
    const loads = cached(this.#carriedAtFullMass, frame, () => new Map<number, number>());
    return cached(loads, radius, () =>
      bisect((carried) => frame.mass(carried, radius) <= allUpMassKg, 0, allUpMassKg, 60),
    );
  }

  #assess(
    frame: FrameGeometry,
    propulsors: PropulsorOption[],
    pack: Pack,
    scores: Scores,
    carried: number,
    radius: number,
  ): Candidate | RemovalReason {
    const limits = this.#limits;
    const powertrain = this.#powertrain(frame, propulsors, pack);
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
    if (endsEarly(endCharge, reserve) || !freshLimitsHold(frame, propulsors, powertrain)) return 'limits';
    if (!hoverLimitsHold(frame, powertrain, thrusts, load)) return 'limits';

    const { survivingAxes, survivalMargin } = limits;
    if (survivingAxes && worstAcai(frame, powertrain, survivalMargin * weight, radius, survivingAxes) === 0)
      return 'failures';
    if (this.#ranksByAcai) scores.worstAcai = worstAcai(frame, powertrain, weight, radius, 4);

    const dynamics = (): Dynamics => {
      const inputs = frame.groups.map(({ first }): RecoveryInput => {
        const { timeConstant, thrustPerThrottle, throttle } = thrustResponse(drives[first], thrusts[first]);
        const [up, down] = [thrustPerThrottle * (1 - throttle), thrustPerThrottle * throttle];
        return { acceleration: NO_ACCELERATION, up, down, timeConstant };
      });
      const [roll, pitch] = frame.leastInertias(carried, radius, drives[0].mass);
      return {
        inputs,
        torqueRatios: frame.groups.map(({ first }) => drives[first].torqueRatio),
        inertias: [scores.massKg, roll * radius, pitch * radius, (roll + pitch) * radius * radius],
      };
    };
    return { frame, propulsors, pack, scores, dynamics };
  }

  /** Null when the battery cannot even turn the motors. */
  #powertrain(frame: FrameGeometry, propulsors: PropulsorOption[], pack: Pack): ElectricPowertrain | null {
    const { groups } = frame;
    const byKey = { [groups[0].key]: propulsors[0].propulsor };
    if (groups.length > 1) byKey[groups[1].key] = propulsors[1].propulsor;
    const parts = {
      propulsors: byKey,
      rotors: frame.powertrainRotors,
      battery: pack.battery,
      operation: this.#brief.operation,
      air: this.#air,
    };
    try {
      return resolvePowertrain(parts, preparerFor(propulsors, pack)) as ElectricPowertrain;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }
}

/** Hands back what is already prepared. */
export const preparerFor = (propulsors: PropulsorOption[], pack: Pack): Preparer => ({
  model: (propulsor, _air, thrustFactor) =>
    (propulsor === propulsors[0].propulsor ? propulsors[0] : propulsors[1]).pairAt(thrustFactor),
  battery: () => pack.model,
});

/** The least ACAI over the frame's failure cases, on 3 or 4 axes; 0 unless all are controllable. */
function worstAcai(
  frame: FrameGeometry,
  { drives }: ElectricPowertrain,
  weight: number,
  radius: number,
  axes: 3 | 4,
): number {
  const wrench = [weight, 0, 0, 0].slice(0, axes);
  if (frame.groups.length === 1) {
    const depth = frame.worstDepth(axes, drives[0].maxThrust, weight, radius, drives[0].torqueRatio);
    const longestArm = { axes, columns: [[1, radius, 0]], rotorOf: [0], lower: [0], upper: [0] };
    return depth > acaiTolerance(longestArm, wrench) ? depth : 0;
  }
  const authority = {
    axes,
    columns: frame.columns.map(([lift, roll, pitch, yaw], rotor) =>
      [lift, roll * radius, pitch * radius, yaw * drives[rotor].torqueRatio].slice(0, axes),
    ),
    rotorOf: drives.map((_, rotor) => rotor),
    lower: drives.map(() => 0),
    upper: drives.map(({ maxThrust }) => maxThrust),
  };
  if (!controllableWithout(authority, wrench, frame.failureSets).every(Boolean)) return 0;
  return Math.min(...acaiWithout(authority, wrench, frame.failureSets).map(({ value }) => value));
}
