import {
  benchRunOf,
  isIntegrated,
  isOwn,
  isSizedByPropeller,
  partOf,
  prepareBattery,
  prepareMotor,
  preparePropeller,
  type Battery,
  type BatteryModel,
  type Catalogue,
  type ElectricPropulsor,
  type Entry,
  type Esc,
  type Motor,
  type MotorModel,
  type Propeller,
  type PropellerModel,
  type RunEntry,
} from '../../../parts/index.ts';
import {
  asFlown,
  cellProblems,
  DEFAULT_RESERVE,
  dischargeTime,
  fullThrottleSpeed,
  inPair,
  installed,
  joinDriveModel,
  MID_CHARGE,
  openCircuitVoltage,
  rotorLimits,
  steadyPoint,
  type DriveModel,
  type OperatingPoint,
  type Regime,
} from '../../../propulsion/index.ts';
import { range } from '../../../math/index.ts';
import { airOf, thrustAt, type Air } from '../../../aero/index.ts';
import type { Brief } from '../brief.ts';
import { batteryOf, type PropulsorChoice } from '../choice.ts';
import { LARGEST_ON_BOARD, LEAST_MOTOR_LOAD, motorLine, wasRunAt, type PropellerRange } from '../pairing.ts';
import { usesPrices } from '../ranking.ts';
import { cached } from '../../caching.ts';
import { packChoices, type PackChoice, type AllowedParts } from '../allowed-parts.ts';

export interface Pack {
  choice: PackChoice;
  battery: Battery;
  model: BatteryModel;
  price: number;
}

/** The batteries of one cell count and chemistry, lightest first. */
export interface VoltageClass {
  packs: Pack[];
  /** Open-circuit voltages [V]: full, half charged, and the mean over a flight. */
  full: number;
  mid: number;
  mean: number;
  /** The lowest to which any of them sags when full, within its current rating [V]. */
  lowest: number;
}

/** A motor, a propeller and the ESC that they need on one voltage class. */
export interface PropulsorOption {
  choice: PropulsorChoice;
  line: string;
  propulsor: ElectricPropulsor;
  model: DriveModel;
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

export function voltageClassesOf(brief: Brief, parts: Catalogue): VoltageClass[] {
  const reserve = brief.operation?.reserveFraction ?? DEFAULT_RESERVE;
  const air = airOf(brief.environment);
  const groups = new Map<string, Pack[]>();
  for (const choice of packChoices(brief, parts.batteries)) {
    const battery = batteryOf(parts, choice);
    const model = prepareBattery(battery);
    const price = (battery.price ?? 0) * choice.series * choice.parallel;
    cached(groups, `${model.cells} ${model.chemistry}`, () => []).push({ choice, battery, model, price });
  }
  const voltageClasses = [...groups.values()].map((packs) => {
    const { model } = packs[0];
    const full = openCircuitVoltage(model, 1);
    return {
      packs: packs.sort((a, b) => a.model.mass - b.model.mass),
      full,
      mid: openCircuitVoltage(model, MID_CHARGE),
      // At one watt, the time is the energy.
      mean: dischargeTime(model, reserve, (voltage) => 1 / voltage) / (model.capacity * (1 - reserve)),
      lowest: Math.min(
        ...packs.map(({ model }) => full - asFlown(model, brief.operation, air).resistance * (model.maxCurrent ?? 0)),
      ),
    };
  });
  return voltageClasses.sort((a, b) => a.lowest - b.lowest);
}

/** Why no battery of a voltage class could drive a motor and propeller. */
export type Unusable = 'pairing' | 'voltage' | 'limits';

/** Prepares each part once, and each motor and propeller once for each voltage class. */
export class PropulsorOptions {
  readonly #air: Air;
  readonly #operation: Brief['operation'];
  readonly #voltageClasses: readonly VoltageClass[];
  readonly #motors: PreparedMotor[];
  readonly #propellers: Prepared<Propeller, PropellerModel>[];
  /** For each voltage class, those that take its voltage, in order of preference. */
  readonly #escs: Esc[][];
  /** The one of most resistance, through which the least current flows. */
  readonly #weakestEsc: Esc | undefined;
  readonly #runs = new Map<string, RunEntry[]>();

  /** `voltageClasses` are in order of their lowest voltage. */
  constructor(brief: Brief, { parts, propellerRanges }: AllowedParts, voltageClasses: readonly VoltageClass[]) {
    this.#air = airOf(brief.environment);
    this.#operation = brief.operation;
    this.#voltageClasses = voltageClasses;
    const batteries = voltageClasses.map(({ packs }) => packs[0].model);
    this.#motors = parts.motors.map((entry) => ({
      id: entry.id,
      part: partOf(entry),
      model: prepareMotor(entry.figures),
      line: motorLine(entry),
      propellers: propellerRanges[entry.id] ?? [0, Infinity],
      leastLoad: brief.includeUnusualPairings || isOwn(entry) ? 0 : LEAST_MOTOR_LOAD,
      suits: batteries.map((battery) => cellProblems({ motor: entry.figures }, battery).length === 0),
    }));
    this.#propellers = parts.propellers.map((entry) => {
      return { id: entry.id, part: partOf(entry), model: preparePropeller(partOf(entry)) };
    });
    const cost = ({ price, figures }: Entry<'esc'>): number =>
      ((usesPrices(brief) ? price : undefined) ?? figures.massKg ?? Number.MAX_VALUE) / (figures.channels ?? 1);
    const escs = parts.escs.toSorted((a, b) => cost(a) - cost(b)).map(partOf);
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

  /** One answer for each voltage class. */
  of(motorIndex: number, propellerIndex: number): (PropulsorOption | Unusable)[] {
    const motor = this.#motors[motorIndex];
    const propeller = this.#propellers[propellerIndex];
    const { diameterM } = propeller.part;
    if (diameterM < motor.propellers[0] || diameterM > motor.propellers[1])
      return this.#voltageClasses.map(() => 'pairing');
    const motorModel = isSizedByPropeller(motor.part) ? prepareMotor(motor.part, undefined, diameterM) : motor.model;
    const runs = this.#runs.get(`${motor.id} ${propeller.id}`);
    const benchRun = runs && benchRunOf(runs, motor.id, propeller.id);
    const join = (esc?: Esc): DriveModel =>
      joinDriveModel(motorModel, propeller.model, this.#air, {
        esc,
        benchRun,
        maxThrottle: this.#operation?.maxThrottle,
      });
    const gentlest = { propulsor: { motor: motor.part }, model: join(this.#weakestEsc) };
    const needsEsc = !isIntegrated(motor.part);
    const mostChannels = diameterM > LARGEST_ON_BOARD ? 1 : Infinity;
    let overloaded = false;

    return this.#voltageClasses.map(({ full, mid, lowest }, index) => {
      if (!motor.suits[index] || (needsEsc && this.#escs[index].length === 0)) return 'voltage';
      // Over a limit even at the lowest voltage that a voltage class can have, and so on every later voltage class too.
      overloaded ||= lowest > 0 && !withinLimits(gentlest, fullThrottleAt(gentlest.model, lowest), 'full-throttle');
      if (overloaded) return 'limits';
      const needed = Math.min(fullThrottleAt(gentlest.model, full).motorCurrentA, motorModel.maxCurrent);
      if (needed < motor.leastLoad * motorModel.maxCurrent && !wasRunAt(runs, mid)) return 'pairing';
      const suits = ({ continuousCurrentA = 0, channels = 1 }: Esc): boolean =>
        continuousCurrentA >= needed && channels <= mostChannels;
      const esc = needsEsc ? this.#escs[index].find(suits) : undefined;
      if (needsEsc && !esc) return 'limits';
      const propulsor: ElectricPropulsor = {
        kind: 'electric',
        motor: motor.part,
        propeller: propeller.part,
        esc,
        benchRun,
      };
      const model = join(esc);
      const onBoard = installed(model, this.#operation);
      const fresh = fullThrottleAt(onBoard, full);
      const fullThrust = (placed: DriveModel): number => thrustAt(placed, fullThrottleSpeed(placed, mid, 0));
      const alone = fullThrust(model);
      return {
        choice: { motor: motor.id, propeller: propeller.id, esc: esc?.id ?? '' },
        line: motor.line,
        propulsor,
        model,
        mostThrust: (offset) => (offset === undefined ? alone : fullThrust(inPair(model, offset))),
        mostCurrent: fresh.currentA,
        alwaysSafe: withinLimits({ propulsor, model: onBoard }, fresh, 'full-throttle'),
      };
    });
  }
}
