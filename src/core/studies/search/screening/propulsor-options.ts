import {
  benchRunOf,
  isIntegrated,
  isOwn,
  isSizedByPropeller,
  partOf,
  prepareMotor,
  preparePropeller,
  type ElectricPropulsor,
  type Esc,
  type Motor,
  type MotorModel,
  type Propeller,
  type PropellerModel,
  type RunEntry,
} from '../../../parts/index.ts';
import {
  cellProblems,
  fullThrottleSpeed,
  inPair,
  installed,
  joinDriveModel,
  rotorLimits,
  steadyPoint,
  type DriveModel,
  type OperatingPoint,
  type Regime,
} from '../../../propulsion/index.ts';
import { range } from '../../../math/index.ts';
import { airOf, thrustAt, type Air } from '../../../aero/index.ts';
import type { Brief } from '../brief.ts';
import type { PropulsorChoice } from '../choice.ts';
import { LEAST_MOTOR_LOAD, motorLine, wasRunAt, type PropellerRange } from '../pairing.ts';
import { ranksByControl, usesPrices } from '../ranking.ts';
import { cached } from '../../caching.ts';
import type { AllowedParts } from '../allowed-parts.ts';
import { escFor, escsInOrder, HEAVIEST_ON_ONE_BOARD } from './esc-choice.ts';
import type { VoltageClass } from './voltage-classes.ts';

/** A motor, a propeller and the ESC that they need on one voltage class. */
export interface PropulsorOption {
  choice: PropulsorChoice;
  line: string;
  propulsor: ElectricPropulsor;
  model: DriveModel;
  /** On the aircraft, alone or at its place in a coaxial pair. */
  placed(coaxialOffset?: number): DriveModel;
  /** From a battery that does not sag, alone or at its place in a coaxial pair: a bound on any real vehicle. */
  mostThrust(coaxialOffset?: number): number;
  /** The same, outside a pair. */
  mostCurrent: number;
  /** Within every limit at full throttle even on such a battery. */
  alwaysSafe: boolean;
}

interface Prepared<Part, Model> {
  id: string;
  part: Part;
  model: Model;
}

interface PreparedMotor extends Prepared<Motor, MotorModel> {
  line: string;
  /** What is usual for it: propellers, and the least share of its rated current at full throttle. */
  propellers: PropellerRange;
  leastLoad: number;
  /** An integrated drive takes only its maker's propeller. */
  onlyMaker: string | undefined;
  /** For each voltage class, whether it takes that voltage. */
  suits: boolean[];
}

/** The search passes no part that would earn even a caution. */
export function withinLimits(
  { propulsor, model }: { propulsor: Pick<ElectricPropulsor, 'motor' | 'esc'>; model: DriveModel },
  point: OperatingPoint,
  regime: Regime,
): boolean {
  return rotorLimits(propulsor, model, point, regime).every(({ value, caution }) => value <= caution);
}

const fullThrottleAt = (model: DriveModel, voltage: number): OperatingPoint =>
  steadyPoint(model, thrustAt(model, fullThrottleSpeed(model, voltage, 0)), voltage);

/** Why no battery of a voltage class could drive a motor and propeller. */
export type Unusable = 'pairing' | 'voltage' | 'limits';

/** Prepares each part once, and each motor and propeller once for each voltage class. */
export class PropulsorOptions {
  readonly #air: Air;
  readonly #voltageClasses: readonly VoltageClass[];
  readonly #motors: PreparedMotor[];
  readonly #propellers: (Prepared<Propeller, PropellerModel> & { maker: string })[];
  /** For each voltage class, those that take its voltage, in order of preference. */
  readonly #escs: Esc[][];
  /** The one of most resistance, through which the least current flows. */
  readonly #weakestEsc: Esc | undefined;
  readonly #runs = new Map<string, RunEntry[]>();

  constructor(brief: Brief, { parts, propellerRanges }: AllowedParts, voltageClasses: readonly VoltageClass[]) {
    this.#air = airOf(brief.environment);
    this.#voltageClasses = voltageClasses;
    const batteries = voltageClasses.map(({ packs }) => packs[0].model);
    this.#motors = parts.motors.map((entry) => ({
      id: entry.id,
      part: partOf(entry),
      model: prepareMotor(entry.figures),
      line: motorLine(entry),
      propellers: propellerRanges[entry.id] ?? [0, Infinity],
      leastLoad:
        brief.includeUnusualPairings || isOwn(entry)
          ? 0
          : LEAST_MOTOR_LOAD[ranksByControl(brief) ? 'forControl' : 'otherwise'],
      onlyMaker: isIntegrated(entry.figures) && entry.id in propellerRanges ? entry.maker : undefined,
      suits: batteries.map((battery) => cellProblems({ motor: entry.figures }, battery).length === 0),
    }));
    this.#propellers = parts.propellers.map((entry) => {
      return { id: entry.id, maker: entry.maker, part: partOf(entry), model: preparePropeller(partOf(entry)) };
    });
    const escs = escsInOrder(parts.escs, usesPrices(brief));
    const anyMotor = { kvRpmPerV: 1 };
    this.#escs = batteries.map((battery) =>
      escs.filter((esc) => cellProblems({ motor: anyMotor, esc }, battery).length === 0),
    );
    const resistance = (esc: Esc): number =>
      joinDriveModel(this.#motors[0].model, this.#propellers[0].model, this.#air, { esc }).escResistance;
    this.#weakestEsc = escs.toSorted((a, b) => resistance(b) - resistance(a))[0];
    for (const run of parts.benchRuns) cached(this.#runs, `${run.motorId} ${run.propellerId}`, () => []).push(run);
  }

  /** The least that it weighs with any propeller [kg]. */
  motorMass(motor: number): number {
    const { part, model } = this.#motors[motor];
    return isSizedByPropeller(part) ? 0 : model.mass;
  }

  /** Indices of the propellers that a motor is tried with. */
  partnersOf(motor: number, testedOnly: boolean): number[] {
    const all = range(this.#propellers.length);
    return testedOnly
      ? all.filter((index) => this.#runs.has(`${this.#motors[motor].id} ${this.#propellers[index].id}`))
      : all;
  }

  /** Whether builders would put this propeller on this motor. */
  arePaired(motor: number, propeller: number): boolean {
    const {
      propellers: [least, most],
      onlyMaker,
    } = this.#motors[motor];
    const { part, maker } = this.#propellers[propeller];
    return part.diameterM >= least && part.diameterM <= most && (onlyMaker ?? maker) === maker;
  }

  isLight(motor: number): boolean {
    return this.#motors[motor].model.mass <= HEAVIEST_ON_ONE_BOARD;
  }

  /** One answer for each voltage class. With `takesOneBoard`, the ESC may hold the flight controller too. */
  of(motorIndex: number, propellerIndex: number, takesOneBoard: boolean): (PropulsorOption | Unusable)[] {
    if (!this.arePaired(motorIndex, propellerIndex)) return this.#voltageClasses.map(() => 'pairing');
    const motor = this.#motors[motorIndex];
    const propeller = this.#propellers[propellerIndex];
    const { diameterM } = propeller.part;
    const motorModel = isSizedByPropeller(motor.part) ? prepareMotor(motor.part, undefined, diameterM) : motor.model;
    const runs = this.#runs.get(`${motor.id} ${propeller.id}`);
    const benchRun = runs && benchRunOf(runs, motor.id, propeller.id);
    const joined = new Map<Esc | undefined, DriveModel>();
    const join = (esc: Esc | undefined, maxThrottle = 1): DriveModel => {
      const model = cached(joined, esc, () =>
        joinDriveModel(motorModel, propeller.model, this.#air, { esc, benchRun }),
      );
      return maxThrottle === 1 ? model : { ...model, maxThrottle };
    };
    const needsEsc = !isIntegrated(motor.part);
    const overloaded = new Set<number | undefined>();

    return this.#voltageClasses.map(({ full, mid, lowest, cap, operation }, index) => {
      if (!motor.suits[index] || (needsEsc && this.#escs[index].length === 0)) return 'voltage';
      if (overloaded.has(cap)) return 'limits';
      const gentlest = { propulsor: { motor: motor.part }, model: join(this.#weakestEsc, operation.maxThrottle) };
      // Over a limit even at the lowest voltage that a voltage class can have, and so on every later voltage class too.
      if (!withinLimits(gentlest, fullThrottleAt(gentlest.model, lowest), 'full-throttle')) {
        overloaded.add(cap);
        return 'limits';
      }
      const currentA = Math.min(fullThrottleAt(gentlest.model, full).motorCurrentA, motorModel.maxCurrent);
      if (currentA < motor.leastLoad * motorModel.maxCurrent && !wasRunAt(runs, mid)) return 'pairing';
      const esc = needsEsc ? escFor(this.#escs[index], { currentA, diameterM, takesOneBoard }) : undefined;
      if (needsEsc && !esc) return 'limits';
      const propulsor: ElectricPropulsor = {
        kind: 'electric',
        motor: motor.part,
        propeller: propeller.part,
        esc,
        benchRun,
      };
      const model = join(esc, operation.maxThrottle);
      const onBoard = installed(model, operation);
      const fresh = fullThrottleAt(onBoard, full);
      const fullThrust = (placed: DriveModel): number => thrustAt(placed, fullThrottleSpeed(placed, mid, 0));
      const alone = fullThrust(onBoard);
      return {
        choice: { motor: motor.id, propeller: propeller.id, esc: esc?.id ?? '' },
        line: motor.line,
        propulsor,
        model,
        placed: (offset) => inPair(onBoard, offset),
        mostThrust: (offset) => (offset === undefined ? alone : fullThrust(inPair(model, offset))),
        mostCurrent: fresh.currentA,
        alwaysSafe: withinLimits({ propulsor, model: onBoard }, fresh, 'full-throttle'),
      };
    });
  }
}
