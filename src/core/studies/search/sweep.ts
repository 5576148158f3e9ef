import { InputError } from '../../common/errors.ts';
import { range, sum } from '../../math/scalar.ts';
import type { Brief } from './brief.ts';
import { Powerplants, suppliesOf, type Powerplant, type Supply, type Unusable } from './powerplants.ts';
import { remembered } from './cached-preparer.ts';
import type { Tally, Thresholds } from './requirements.ts';
import { Screening, type Fit } from './screening.ts';
import { Shape } from './shape.ts';
import type { Stock } from './stock.ts';

/** With two kinds of propulsor the bounds spare less work, and this many candidates take some minutes. */
const MOST_TWO_KIND_CANDIDATES = 2e9;

/** The powerplants that a central pair may use on one supply, and how many pairings were out, by reason. */
interface CentralChoices {
  plants: Powerplant[];
  unusable: Map<Unusable, number>;
}

/** Every candidate of a brief: frame × motor × propeller × battery, in one slice for each motor of the outer rotors. */
export class Sweep {
  readonly shapes: Shape[];
  /** Indices, lightest first. */
  readonly motors: number[];
  readonly #brief: Brief;
  readonly #supplies: Supply[];
  readonly #packCount: number;
  readonly #powerplants: Powerplants;
  readonly #pairCounts = new Map<Shape, number>();
  #centrals: CentralChoices[] | undefined;

  constructor(brief: Brief, stock: Stock) {
    this.#brief = brief;
    this.shapes = [...new Set(brief.frames)].map((id) => new Shape(id, brief.survive?.failures ?? 1));
    this.#supplies = suppliesOf(brief, stock.parts);
    this.#packCount = sum(this.#supplies.map(({ packs }) => packs.length));
    if (this.#packCount === 0)
      throw new InputError('cells: no battery that is allowed makes up any of these cell counts');
    const powerplants = (this.#powerplants = new Powerplants(brief, stock, this.#supplies));
    this.motors = range(stock.parts.motors.length).sort((a, b) => powerplants.motorMass(a) - powerplants.motorMass(b));
    for (const shape of this.shapes) {
      const pairs = sum(this.motors.map((motor) => this.#partners(shape, motor).length));
      this.#pairCounts.set(shape, pairs);
      if (pairs === 0) {
        throw new InputError(
          'testedPairsOnly: none of these motors has a thrust-stand run with any of these propellers; set it to false',
        );
      }
      const count = pairs * pairs * this.#packCount;
      if (shape.groups.length > 1 && count > MOST_TWO_KIND_CANDIDATES) {
        throw new InputError(
          `frames: "${shape.id}" has two kinds of propulsor, which here makes ${count.toExponential(1)} candidates, past the limit of ${MOST_TWO_KIND_CANDIDATES.toExponential(0)}; allow fewer parts, or tested pairs only`,
        );
      }
    }
  }

  /**
   * Counts every candidate with one of these outer motors into `tally`, and visits those that meet `limits`, which the
   * visitor may tighten.
   */
  run(motors: readonly number[], limits: Thresholds, tally: Tally, visit: (fit: Fit) => void): void {
    const screening = new Screening(this.#brief, limits);
    const count = (fit: Fit): void => {
      tally.feasible++;
      visit(fit);
    };
    for (const motor of motors) {
      const byPropeller = new Map<number, (Powerplant | Unusable)[]>();
      for (const shape of this.shapes) {
        const partners = this.#partners(shape, motor);
        const centralCount = shape.groups.length > 1 ? (this.#pairCounts.get(shape) ?? 0) : 1;
        const candidates = partners.length * centralCount * this.#packCount;
        const verdict = screening.ruleOut(shape, this.#powerplants.motorMass(motor));
        tally.considered += candidates;
        if (verdict) tally.removed[verdict] += candidates;
        for (const propeller of verdict ? [] : partners) {
          const plants = remembered(byPropeller, propeller, () => this.#powerplants.of(motor, propeller));
          for (let index = 0; index < plants.length; index++) {
            const plant = plants[index];
            const supply = this.#supplies[index];
            if (typeof plant === 'string') tally.removed[plant] += centralCount * supply.packs.length;
            else if (shape.groups.length === 1) screening.screen({ shape, plants: [plant] }, supply, tally, count);
            else {
              const centrals = (this.#centrals ??= this.#centralChoices(shape))[index];
              for (const [reason, pairs] of centrals.unusable) tally.removed[reason] += pairs * supply.packs.length;
              for (const central of centrals.plants)
                screening.screen({ shape, plants: [plant, central] }, supply, tally, count);
            }
          }
        }
      }
    }
  }

  #partners(shape: Shape, motor: number): number[] {
    return this.#powerplants.partnersOf(motor, this.#brief.testedPairsOnly ?? shape.groups.length > 1);
  }

  #centralChoices(shape: Shape): CentralChoices[] {
    const choices = this.#supplies.map((): CentralChoices => ({ plants: [], unusable: new Map() }));
    for (const motor of this.motors) {
      for (const propeller of this.#partners(shape, motor)) {
        this.#powerplants.of(motor, propeller).forEach((plant, index) => {
          const { plants, unusable } = choices[index];
          if (typeof plant === 'string') unusable.set(plant, (unusable.get(plant) ?? 0) + 1);
          else plants.push(plant);
        });
      }
    }
    return choices;
  }
}
