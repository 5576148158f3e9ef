import { benchRunOf } from '../catalogue/bench-runs.ts';
import { partOf, type Catalogue, type Entry, type RunEntry } from '../catalogue/entry.ts';
import { airOf, type Air } from '../propulsion/atmosphere.ts';
import {
  DEFAULT_RESERVE,
  MID_CHARGE,
  openCircuitVoltage,
  prepareBattery,
  type BatteryModel,
} from '../propulsion/battery.ts';
import { dischargeTime } from '../propulsion/hover.ts';
import { cellProblems, rotorLimits, type Regime } from '../propulsion/limits.ts';
import { prepareMotor, type MotorModel } from '../propulsion/motor.ts';
import { pairOperatingPoint, type OperatingPoint } from '../propulsion/operating-point.ts';
import { joinPair, type Pair } from '../propulsion/pair.ts';
import type { Battery, ElectricPropulsor, Esc, Motor, Propeller } from '../propulsion/parts.ts';
import { preparePropeller, type PropellerModel } from '../propulsion/propeller.ts';
import { fullThrottleSpeed, thrustAt } from '../propulsion/steady.ts';
import type { Brief } from './brief.ts';
import { batteryOf, motorLine, type PropulsorChoice } from './choice.ts';
import { usesPrices } from './ranking.ts';
import { remembered } from './remembering.ts';
import { packChoices, type PackChoice } from './stock.ts';

export interface Pack {
  choice: PackChoice;
  battery: Battery;
  model: BatteryModel;
  price: number;
}

/** The batteries of one cell count and chemistry, lightest first. */
export interface Supply {
  packs: Pack[];
  /** Open-circuit voltages [V]: full, half charged, and the mean over a flight. */
  full: number;
  mid: number;
  mean: number;
  /** The lowest to which any of them sags when full, within its current rating [V]. */
  lowest: number;
}

/** A motor, a propeller and the ESC that they need on one supply. */
export interface Powerplant {
  choice: PropulsorChoice;
  line: string;
  propulsor: ElectricPropulsor;
  pair: Pair;
  /** The same pair with a coaxial loss. */
  pairAt(thrustFactor: number): Pair;
  price: number;
  /** From a battery that does not sag, and outside a coaxial pair: bounds on any real vehicle. */
  mostThrust: number;
  mostCurrent: number;
  /** Within every limit at full throttle even on such a battery. */
  alwaysSafe: boolean;
}

interface Prepared<Part, Model> {
  id: string;
  part: Part;
  model: Model;
}

/** The search passes no part that would earn even a caution. */
export function withinLimits(
  { propulsor, pair }: Pick<Powerplant, 'propulsor' | 'pair'>,
  point: OperatingPoint,
  regime: Regime,
): boolean {
  return rotorLimits(propulsor, pair, point, regime).every(({ value, caution }) => value <= caution);
}

const fullThrottleAt = (pair: Pair, voltage: number): OperatingPoint =>
  pairOperatingPoint(pair, thrustAt(pair, fullThrottleSpeed(pair, voltage, 0)), voltage);

export function suppliesOf(brief: Brief, parts: Catalogue): Supply[] {
  const reserve = brief.operation?.reserveFraction ?? DEFAULT_RESERVE;
  const groups = new Map<string, Pack[]>();
  for (const choice of packChoices(brief, parts.batteries)) {
    const battery = batteryOf(parts, choice);
    const model = prepareBattery(battery);
    const price = (battery.price ?? 0) * choice.series * choice.parallel;
    remembered(groups, `${model.cells} ${model.chemistry}`, () => []).push({ choice, battery, model, price });
  }
  return [...groups.values()].map((packs) => {
    const { model } = packs[0];
    const full = openCircuitVoltage(model, 1);
    return {
      packs: packs.sort((a, b) => a.model.mass - b.model.mass),
      full,
      mid: openCircuitVoltage(model, MID_CHARGE),
      // At one watt, the time is the energy.
      mean: dischargeTime(model, reserve, (voltage) => 1 / voltage) / (model.capacity * (1 - reserve)),
      lowest: Math.min(...packs.map(({ model }) => full - model.resistance * (model.maxCurrent ?? 0))),
    };
  });
}

/** Prepares each part once, and each motor and propeller once for each supply. */
export class Powerplants {
  readonly #air: Air;
  readonly #motors: (Prepared<Motor, MotorModel> & { line: string })[];
  readonly #propellers: Prepared<Propeller, PropellerModel>[];
  /** In order of preference. */
  readonly #escs: Esc[];
  readonly #runs = new Map<string, RunEntry[]>();

  constructor(brief: Brief, parts: Catalogue) {
    this.#air = airOf(brief.environment);
    this.#motors = parts.motors.map((entry) => {
      return { id: entry.id, part: partOf(entry), model: prepareMotor(entry.figures), line: motorLine(entry) };
    });
    this.#propellers = parts.propellers.map((entry) => {
      return { id: entry.id, part: partOf(entry), model: preparePropeller(entry.figures) };
    });
    const cost = ({ price, figures }: Entry<'esc'>): number =>
      (usesPrices(brief) ? price : undefined) ?? figures.massKg ?? 1e3;
    this.#escs = parts.escs.toSorted((a, b) => cost(a) - cost(b)).map(partOf);
    for (const run of parts.benchRuns) remembered(this.#runs, `${run.motorId} ${run.propellerId}`, () => []).push(run);
  }

  /** Indices of the propellers that a motor may be paired with. */
  partnersOf(motor: number, testedOnly: boolean): number[] {
    const { id } = this.#motors[motor];
    return this.#propellers.flatMap((it, index) => (!testedOnly || this.#runs.has(`${id} ${it.id}`) ? index : []));
  }

  /** For each supply, the powerplant, or why none of its batteries could drive this motor and propeller. */
  of(motorIndex: number, propellerIndex: number, supplies: readonly Supply[]): (Powerplant | 'voltage' | 'limits')[] {
    const motor = this.#motors[motorIndex];
    const propeller = this.#propellers[propellerIndex];
    const runs = this.#runs.get(`${motor.id} ${propeller.id}`);
    const benchRun = runs && benchRunOf(runs, motor.id, propeller.id);
    const join = (esc?: Esc, thrustFactor = 1): Pair =>
      joinPair(motor.model, propeller.model, this.#air, { esc, benchRun, thrustFactor });
    const bare = join();
    return supplies.map(({ packs: [{ model: battery }], full, mid, lowest }) => {
      if (cellProblems({ motor: motor.part }, battery).length > 0) return 'voltage';
      const suits = (esc: Esc): boolean => cellProblems({ motor: motor.part, esc }, battery).length === 0;
      const needed = Math.min(fullThrottleAt(bare, full).motorCurrentA, motor.model.maxCurrent);
      const esc = this.#escs.find((it) => (it.continuousCurrentA ?? 0) >= needed && suits(it));
      if (!esc) return this.#escs.some(suits) ? 'limits' : 'voltage';
      const propulsor: ElectricPropulsor = {
        kind: 'electric',
        motor: motor.part,
        propeller: propeller.part,
        esc,
        benchRun,
      };
      const plant = { propulsor, pair: join(esc) };
      const fresh = fullThrottleAt(plant.pair, full);
      const alwaysSafe = withinLimits(plant, fresh, 'full-throttle');
      if (!alwaysSafe && lowest > 0 && !withinLimits(plant, fullThrottleAt(plant.pair, lowest), 'full-throttle'))
        return 'limits';
      let coaxial = plant.pair;
      return {
        propulsor,
        pair: plant.pair,
        pairAt(thrustFactor) {
          if (thrustFactor === 1) return plant.pair;
          return coaxial.thrustFactor === thrustFactor ? coaxial : (coaxial = join(esc, thrustFactor));
        },
        choice: { motor: motor.id, propeller: propeller.id, esc: esc.id ?? '' },
        line: motor.line,
        price: (motor.part.price ?? 0) + (propeller.part.price ?? 0) + (esc.price ?? 0),
        mostThrust: thrustAt(plant.pair, fullThrottleSpeed(plant.pair, mid, 0)),
        mostCurrent: fresh.currentA,
        alwaysSafe,
      };
    });
  }
}
