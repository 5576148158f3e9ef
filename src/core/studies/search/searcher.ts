import type { Preparer } from '../../propulsion/powertrain.ts';
import { frameRadius } from '../../design/lay-out.ts';
import { resolveVehicle, type Vehicle } from '../../vehicle/vehicle.ts';
import type { Brief } from './brief.ts';
import { assemble, idOf, type Choice, type Finding } from './choice.ts';
import { DocBound } from './doc-bound.ts';
import { paretoAxes, weightsOf } from './ranking.ts';
import { emptyTally, thresholdsOf, type Tally } from './requirements.ts';
import { scoresOf } from './scoring.ts';
import { preparerFor, type Fit } from './screening.ts';
import type { Shape } from './shape.ts';
import { Shortlist, type Listed } from './shortlist.ts';
import type { Stock } from './stock.ts';
import { nearestWithout, type Concession } from './extremes.ts';
import { Sweep } from './sweep.ts';

/** One of `count` like parts of a search, from 0. They deal out the motors in order of mass. */
export interface Share {
  index: number;
  count: number;
}

export const EVERYTHING: Share = { index: 0, count: 1 };

export interface Batch extends Tally {
  /** Those that the shortlist took and still holds. */
  findings: Finding[];
  /** How many were scored in full. */
  scored: number;
}

/** A fit that might make the shortlist. Its scores are bounds. */
interface Contender extends Listed {
  fit: Fit;
}

/** Contenders wait until there are this many, so that the most promising are scored first. This keeps memory flat. */
const FIRST_WAIT = 200;
const LONGEST_WAIT = 5000;

export const choiceOf = ({ shape, plants, pack }: Fit): Choice => ({
  frame: shape.id,
  propulsors: plants.map(({ choice }) => choice),
  battery: pack.choice,
});

/**
 * Finds the shortlist of a brief. A candidate is scored in full only when upper bounds on its scores would earn it a
 * place, so the result is that of scoring every one.
 */
export class Searcher {
  readonly #brief: Brief;
  readonly #sweep: Sweep;

  readonly #bounds: Map<Shape, DocBound>;
  readonly #needsDoc: boolean;

  constructor(brief: Brief, stock: Stock) {
    this.#brief = brief;
    this.#sweep = new Sweep(brief, stock);

    this.#bounds = new Map(this.#sweep.shapes.map((shape) => [shape, new DocBound(shape, brief.analysis)]));
    this.#needsDoc = [...paretoAxes(brief), ...weightsOf(brief).map(([id]) => id)].includes('doc');
  }

  /** `known` findings, from other shares, let it pass over more. */
  search(share: Share, top: number, massCapKg: number | null, known: readonly Finding[] = []): Batch {
    const shortlist = new Shortlist<Finding>(this.#brief, top, known);
    const batch: Batch = { ...emptyTally(), findings: [], scored: 0 };
    let waiting: Contender[] = [];
    let patience = known.length > 0 ? LONGEST_WAIT : FIRST_WAIT;
    const settle = (): void => {
      batch.scored += this.#settle(waiting, shortlist, top);
      waiting = [];
      patience = Math.min(4 * patience, LONGEST_WAIT);
    };
    this.#sweep.run(
      this.#motorsOf(share),
      { ...thresholdsOf(this.#brief), massKg: massCapKg ?? this.#brief.maxMassKg ?? Infinity },
      batch,
      (fit) => {
        const contender = this.#contender(fit, shortlist);
        if (contender && waiting.push(contender) >= patience) settle();
      },
    );
    settle();
    const before = new Set(known);
    batch.findings = shortlist.items.filter((finding) => !before.has(finding));
    return batch;
  }

  /** The candidate that comes nearest to one requirement while it meets the others; with `mass`, the lightest. */
  nearest(concession: Concession, share: Share = EVERYTHING): Finding | null {
    const fit = nearestWithout(this.#brief, this.#sweep, concession, this.#motorsOf(share));
    if (!fit) return null;
    const choice = choiceOf(fit);
    return { id: idOf(choice), family: concession, choice, scores: scoresOf(this.#brief, this.#vehicleOf(fit)) };
  }

  /** Tightens the bound on the DOC in steps of rising cost, for as long as the shortlist would want the candidate. */
  #contender(fit: Fit, shortlist: Shortlist<Finding>): Contender | null {
    const { scores } = fit;
    const bound = this.#bounds.get(fit.shape) as DocBound;
    const dynamics = this.#needsDoc ? fit.dynamics() : null;
    if (dynamics) scores.doc = bound.quick(dynamics);
    if (!shortlist.wants(scores, null)) return null;
    const id = idOf(choiceOf(fit));
    const family = this.#brief.foldNearDuplicates
      ? [fit.shape.family, ...fit.plants.map(({ line }) => line)].join(' ')
      : id;
    if (!shortlist.wants(scores, family)) return null;
    if (dynamics) {
      const { mass, inertia_B, design } = this.#vehicleOf(fit);
      const radius = frameRadius(design.rotors);
      const inertias = [mass, inertia_B[0][0] / radius, inertia_B[1][1] / radius, inertia_B[2][2]];
      scores.doc = bound.close({ ...dynamics, inertias });
    }
    return shortlist.wants(scores, family) ? { id, family, scores, fit } : null;
  }

  /** Scores those that would be kept if their bounds were true, which rules out most of the others; and repeats. */
  #settle(waiting: Contender[], shortlist: Shortlist<Finding>, top: number): number {
    let scored = 0;
    for (let left = waiting; left.length > 0;) {
      const leaders = new Set(new Shortlist(this.#brief, top, left).items);
      for (const { id, family, scores, fit } of leaders) {
        if (!shortlist.wants(scores, family)) continue;
        shortlist.offer({ id, family, choice: choiceOf(fit), scores: scoresOf(this.#brief, this.#vehicleOf(fit)) });
        scored++;
      }
      left = left.filter((contender) => !leaders.has(contender) && shortlist.wants(contender.scores, contender.family));
    }
    return scored;
  }

  #motorsOf({ index, count }: Share): number[] {
    return this.#sweep.motors.filter((_, place) => place % count === index);
  }

  #vehicleOf({ shape, plants, pack, scores }: Fit): Vehicle {
    const preparer: Preparer = preparerFor(plants, pack);
    const propulsors = plants.map(({ propulsor }) => propulsor);
    const build = { name: '', frame: shape.id, propulsors, battery: pack.battery, payloadKg: scores.payloadKg };
    return resolveVehicle(assemble(this.#brief, build, preparer), {}, preparer);
  }
}
