import { speedFor } from '../../../aero/index.ts';
import { nullIfInvalid } from '../../../common/index.ts';
import { driveItems } from '../../../design/index.ts';
import { bisect, range, sum } from '../../../math/index.ts';
import { isIntegrated, type Propulsor, type Role } from '../../../parts/index.ts';
import { boardsMass, holdsController, massAtHub, type FrameLoad } from '../../../structure/index.ts';
import { DEFAULT_RESERVE, demandAt, emptyDemand, type DriveModel } from '../../../propulsion/index.ts';
import { cached } from '../../caching.ts';
import type { Scores } from '../axes.ts';
import type { Brief } from '../brief.ts';
import { usesPrices } from '../ranking.ts';
import { ROUNDING, type RemovalReason, type Tally, type Thresholds } from '../requirements.ts';
import { needsFlight, profileOf } from '../mission.ts';
import { heaviestOn, LEAST_CENTRAL_SIZE } from '../pairing.ts';
import { mostPacks } from '../packs.ts';
import { flightScoresOf, unmetInHover, worstAcaiOf } from '../scoring.ts';
import { analysesOf, type Candidate } from './candidate.ts';
import { EqualShares, UNDECIDED } from './equal-shares.ts';
import type { FrameGeometry } from './frame-geometry.ts';
import { MissionBound, type KnownLoads } from './mission-bound.ts';
import { SagBound } from './part-limits.ts';
import type { PropulsorOption } from './propulsor-options.ts';
import type { VoltageClass } from './voltage-classes.ts';

const demand = emptyDemand();
/** Covers how far the power of a real drive strays from the 1.5th power of its thrust. */
const SHARING_SLACK = 0.98;

/** With this thrust on each rotor in the mean [N], no sharing between unlike `models` draws less for each [A]. */
function leastHoverCurrent(models: DriveModel[], thrust: number, voltage: number): number {
  let inverseSquares = 0;
  for (const model of models) {
    demandAt(model, speedFor(model, thrust), demand);
    inverseSquares += (demand.power / voltage + demand.current) ** -2;
  }
  return (models.length > 1 ? SHARING_SLACK : 1 / ROUNDING) / Math.sqrt(inverseSquares / models.length);
}

const priceOf = (propulsor: Propulsor, rotors: number): number =>
  sum(driveItems(propulsor, range(rotors)).map(({ part, count }) => (part.price ?? 0) * count));

/**
 * Decides which candidates meet a brief. Bounds that no battery can beat come first. What passes them goes to the full
 * model or, on a frame whose rotors share the weight equally, to a short cut that gives the same figures.
 */
export class Screening {
  readonly #brief: Brief;
  readonly #limits: Thresholds;
  readonly #equalShares: EqualShares;
  readonly #reserve: number;
  readonly #priced: boolean;
  readonly #mission: MissionBound | null;
  /** [kg] */
  readonly #equipmentMass: number;
  readonly #equipmentPrice: number;
  /** Those that the equipment fills; and the same with an ESC that holds the flight controller. */
  readonly #roles: [Role[], Role[]];
  readonly #carriedAtFullMass = new WeakMap<PropulsorOption, Map<string, number>>();

  /** `limits` is read afresh for each candidate. */
  constructor(brief: Brief, limits: Thresholds) {
    this.#brief = brief;
    this.#limits = limits;
    this.#equalShares = new EqualShares(brief, limits);
    this.#reserve = brief.operation?.reserveFraction ?? DEFAULT_RESERVE;
    this.#priced = usesPrices(brief);
    const [profile, equipment] = [profileOf(brief), brief.equipment ?? []];
    this.#mission = profile && new MissionBound(brief, profile, this.#reserve);
    this.#equipmentMass = sum(equipment.map(({ massKg, count = 1 }) => massKg * count));
    this.#equipmentPrice = sum(equipment.map(({ price = 0, count = 1 }) => price * count));
    const roles = equipment.map(({ role = 'other' }) => role);
    this.#roles = [roles, [...roles, 'controller']];
  }

  /** Why no candidate on this frame with a motor of this mass [kg] can meet the brief, whatever its other parts. */
  ruleOut(frame: FrameGeometry, motorMass: number): RemovalReason | null {
    const { survivingAxes, payloadKg, massKg } = this.#limits;
    if (survivingAxes && frame.thrustToSurvive[survivingAxes] === Infinity) return 'failures';
    const least = payloadKg + frame.groups[0].count * motorMass;
    return least > (this.#brief.allUpMassKg ?? massKg) ? 'mass' : null;
  }

  /** Tries every battery of a voltage class on a frame with its propulsors. Counts those that are out, and visits the others. */
  screen(
    { frame, propulsors }: Pick<Candidate, 'frame' | 'propulsors'>,
    voltageClass: VoltageClass,
    { removed }: Tally,
    visit: (candidate: Candidate) => void,
  ): void {
    const limits = this.#limits;
    const { packs } = voltageClass;
    const { groups } = frame;
    const mainDiameter = propulsors[0].model.propeller.diameter;
    const radius = frame.radius(mainDiameter, propulsors[1]?.model.propeller.diameter);
    const diameterM = 2 * radius + mainDiameter;
    const thrustToSurvive = limits.survivingAxes
      ? limits.survivalMargin * frame.thrustToSurvive[limits.survivingAxes]
      : 0;

    if (diameterM > limits.diameterM * ROUNDING) return void (removed.size += packs.length);
    const central = propulsors[1]?.model.propeller.diameter ?? mainDiameter;
    if (central < LEAST_CENTRAL_SIZE * mainDiameter && !this.#brief.includeUnusualPairings)
      return void (removed.pairing += packs.length);

    let propulsorMass = this.#equipmentMass;
    let propulsorPrice = this.#equipmentPrice;
    let guessedMotors = 0;
    for (let group = 0; group < groups.length; group++) {
      const { count } = groups[group];
      const { propulsor, model } = propulsors[group];
      propulsorMass += count * massAtHub(propulsor, model.mass) + boardsMass(propulsor, count);
      if (propulsor.motor.massKg === undefined && !isIntegrated(propulsor.motor)) guessedMotors++;
      if (this.#priced) propulsorPrice += priceOf(propulsor, count);
    }
    const rotors = frame.powertrainRotors(radius);
    let mostThrust = 0;
    let strongest = 0;
    for (const { group, count, first } of frame.kinds) {
      const thrust = propulsors[group].mostThrust(rotors[first].coaxialOffset) * ROUNDING;
      mostThrust += count * thrust;
      strongest = Math.max(strongest, thrust);
    }
    const load = frame.loadOf(propulsors[0], radius, packs[0].model.cells);
    const roles = this.#roles[Number(propulsors.some(({ propulsor }) => holdsController(propulsor)))];
    const fullLoad = this.#fullLoad(frame, propulsors[0], load, roles);
    const fullMass = fullLoad === null ? null : frame.mass(fullLoad, load, roles);
    // The current that hover draws at the mean voltage, at the last mass for which it was worked out: heavier is no less.
    let leastCurrent = 0;
    const accessoryCurrent = (voltageClass.operation.accessoryPowerW ?? 0) / voltageClass.mean;
    const mission = needsFlight(limits) ? this.#mission : null;
    // The same for the hover that the flight is worth [s].
    let flightTime = 0;
    const heaviest = groups.length > 1 ? Infinity : heaviestOn(this.#brief, rotors.length, mainDiameter);
    const sag = new SagBound(frame, propulsors, voltageClass);
    let models: DriveModel[] | undefined;
    let loads: KnownLoads | null = null;
    for (let index = 0; index < packs.length; index++) {
      const pack = packs[index];
      const forHover = (pack.flown.capacity * (1 - this.#reserve)) / (60 * limits.hoverTimeMin);
      const forFlight = mission ? (pack.flown.capacity * (1 - mission.reserve)) / flightTime : Infinity;
      // Most packs hold too little even at an earlier mass, which spares sizing a frame for them.
      if (leastCurrent > Math.min(forHover, forFlight)) {
        removed[leastCurrent > forHover ? 'hoverTime' : 'mission']++;
        continue;
      }
      const parts = propulsorMass + pack.model.mass;
      const carried = fullLoad ?? parts + limits.payloadKg;
      const massKg = fullMass ?? frame.mass(carried, load, roles);
      const weight = massKg * this.#equalShares.gravity;
      // What is too heavy stays so with every heavier battery.
      const left = packs.length - index;
      if (massKg > limits.massKg || carried < parts + limits.payloadKg) return void (removed.mass += left);
      if (massKg > heaviest) return void (removed.pairing += left);
      if (mostThrust < limits.thrustToWeight * weight) return void (removed.thrust += left);
      if (rotors.length * strongest < thrustToSurvive * weight) return void (removed.failures += left);

      if (pack.count > mostPacks(this.#brief, massKg)) {
        removed.packs++;
        continue;
      }
      if (mission) flightTime = mission.leastHoverTime(limits, massKg);
      if (frame.sharesEqually && groups.length === 1) {
        models ??= frame.kinds.map(({ first }) => propulsors[0].placed(rotors[first].coaxialOffset));
        const each = leastHoverCurrent(models, weight / rotors.length, voltageClass.mean);
        leastCurrent = rotors.length * each + accessoryCurrent;
      }
      const thrustShare = sag.thrustShare(pack.flown);
      const price = propulsorPrice + pack.price;
      if (price > limits.price) removed.budget++;
      else if (leastCurrent > forHover) removed.hoverTime++;
      else if (mission && leastCurrent * flightTime > pack.flown.capacity * (1 - mission.reserve)) removed.mission++;
      else if (sag.overloads(pack.flown)) removed.limits++;
      else if (mostThrust * thrustShare < limits.thrustToWeight * weight) removed.thrust++;
      else if (rotors.length * strongest * thrustShare < thrustToSurvive * weight) removed.failures++;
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
          guessedMasses: guessedMotors + Number(pack.battery.massKg === undefined),
        };
        const candidate: Candidate = { frame, propulsors, pack, voltageClass, scores, dynamics: null };
        if (mission && loads && !mission.allows(candidate, loads, limits)) {
          removed.mission++;
          continue;
        }
        const quick = frame.sharesEqually ? this.#equalShares.assess(candidate, carried, radius) : UNDECIDED;
        const unmet = quick === UNDECIDED ? this.#assessInFull(candidate) : quick;
        if (mission && !unmet) loads = mission.loadsOf(candidate, loads);
        if (unmet) removed[unmet]++;
        else if (mission && !(loads && mission.allows(candidate, loads, limits))) removed.mission++;
        else visit(candidate);
      }
    }
  }

  /** What a frame of this size leaves of the brief's all-up mass [kg]; null when the brief sets none. */
  #fullLoad(frame: FrameGeometry, outer: PropulsorOption, load: FrameLoad, roles: Role[]): number | null {
    const { allUpMassKg } = this.#brief;
    if (allUpMassKg === undefined) return null;
    const loads = this.#carriedAtFullMass.get(outer) ?? new Map<string, number>();
    this.#carriedAtFullMass.set(outer, loads);
    // Tubes and wire come in steps. Where the mass falls within one, the load stays just clear of it.
    const fits = (carried: number): boolean => frame.mass(carried, load, roles) <= allUpMassKg;
    return cached(
      loads,
      `${frame.id} ${load.longestArm} ${roles.length}`,
      () => (1 - 1e-13) * bisect(fits, 0, allUpMassKg, 52),
    );
  }

  #assessInFull(candidate: Candidate): RemovalReason | null {
    const analyses = nullIfInvalid(() => analysesOf(this.#brief, candidate));
    if (!analyses) return 'thrust';
    const unmet = unmetInHover(this.#brief, this.#limits, analyses);
    if (unmet) return unmet;
    Object.assign(candidate.scores, flightScoresOf(analyses), {
      worstAcai: worstAcaiOf(this.#brief, analyses.vehicle),
    });
    return null;
  }
}
