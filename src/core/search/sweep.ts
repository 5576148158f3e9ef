import type { Catalogue } from '../catalogue/entry.ts';
import { InputError } from '../errors.ts';
import { range, sum } from '../math/scalar.ts';
import type { Brief } from './brief.ts';
import { Powerplants, suppliesOf, type Powerplant, type Supply } from './powerplants.ts';
import { remembered } from './remembering.ts';
import type { Tally, Thresholds } from './requirements.ts';
import { Screening, type Fit } from './screening.ts';
import { Shape } from './shape.ts';

/** With two kinds of propulsor no bound spares the work on a pairing; this many take some minutes. */
const MOST_TWO_KIND_CANDIDATES = 2e9;

/** The powerplants that a central pair may use on one supply, and how many pairings were out, by reason. */
interface CentralChoices {
  plants: Powerplant[];
  voltage: number;
  limits: number;
}

/** Every candidate of a brief: frame × motor × propeller × battery, in one slice for each motor of the outer rotors. */
export class Sweep {
  readonly shapes: Shape[];
  readonly #brief: Brief;
  readonly #motorCount: number;
  readonly #supplies: Supply[];
  readonly #packCount: number;
  readonly #powerplants: Powerplants;
  readonly #centrals = new Map<Supply, CentralChoices>();

  /** `parts` are those that the brief allows. */
  constructor(brief: Brief, parts: Catalogue) {
    this.#brief = brief;
    this.#motorCount = parts.motors.length;
    this.shapes = [...new Set(brief.frames)].map((id) => new Shape(id, brief.survive?.failures ?? 1));
    this.#supplies = suppliesOf(brief, parts);
    this.#packCount = sum(this.#supplies.map(({ packs }) => packs.length));
    this.#powerplants = new Powerplants(brief, parts);
    if (this.#packCount === 0)
      throw new InputError('cells: no battery that is allowed makes up any of these cell counts');
    for (const shape of this.shapes) {
      const count = this.#pairings(shape).length ** shape.groups.length * this.#packCount;
      if (count === 0) {
        throw new InputError(
          'testedPairsOnly: none of these motors has a thrust-stand run with any of these propellers; set it to false',
        );
      }
      if (shape.groups.length > 1 && count > MOST_TWO_KIND_CANDIDATES) {
        throw new InputError(
          `frames: "${shape.id}" has two kinds of propulsor, which here makes ${count.toExponential(1)} candidates, past the limit of ${MOST_TWO_KIND_CANDIDATES.toExponential(0)}; allow fewer parts, or tested pairs only`,
        );
      }
    }
  }

  /** Counts every candidate with this outer motor into `tally`, and visits those that meet `limits`. */
  slice(motor: number, screening: Screening, tally: Tally, visit: (fit: Fit) => void): void {
    const count = (fit: Fit): void => {
      tally.feasible++;
      visit(fit);
    };
    const byPropeller = new Map<number, ReturnType<Powerplants['of']>>();
    for (const shape of this.shapes) {
      const centralCount = shape.groups.length > 1 ? this.#pairings(shape).length : 1;
      for (const propeller of this.#powerplants.partnersOf(motor, this.#testedOnly(shape))) {
        tally.considered += centralCount * this.#packCount;
        const plants = remembered(byPropeller, propeller, () => this.#powerplants.of(motor, propeller, this.#supplies));
        this.#supplies.forEach((supply, index) => {
          const plant = plants[index];
          if (typeof plant === 'string') tally.removed[plant] += centralCount * supply.packs.length;
          else if (shape.groups.length === 1) screening.screen({ shape, plants: [plant] }, supply, tally, count);
          else {
            const centrals = this.#centralsFor(shape, supply);
            tally.removed.voltage += centrals.voltage * supply.packs.length;
            tally.removed.limits += centrals.limits * supply.packs.length;
            for (const central of centrals.plants)
              screening.screen({ shape, plants: [plant, central] }, supply, tally, count);
          }
        });
      }
    }
  }

  screening(limits: Thresholds): Screening {
    return new Screening(this.#brief, limits);
  }

  #testedOnly(shape: Shape): boolean {
    return this.#brief.testedPairsOnly ?? shape.groups.length > 1;
  }

  readonly #knownPairings = new Map<boolean, [number, number][]>();

  /** Motor and propeller indices. */
  #pairings(shape: Shape): [number, number][] {
    const testedOnly = this.#testedOnly(shape);
    return remembered(this.#knownPairings, testedOnly, () =>
      range(this.#motorCount).flatMap((motor) =>
        this.#powerplants.partnersOf(motor, testedOnly).map((propeller): [number, number] => [motor, propeller]),
      ),
    );
  }

  #centralsFor(shape: Shape, supply: Supply): CentralChoices {
    return remembered(this.#centrals, supply, () => {
      const choices: CentralChoices = { plants: [], voltage: 0, limits: 0 };
      for (const [motor, propeller] of this.#pairings(shape)) {
        const [plant] = this.#powerplants.of(motor, propeller, [supply]);
        if (typeof plant === 'string') choices[plant]++;
        else choices.plants.push(plant);
      }
      return choices;
    });
  }
}
