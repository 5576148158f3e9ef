import type { Preparer } from '../../propulsion/powertrain.ts';
import { frameRadius } from '../../design/lay-out.ts';
import { resolveVehicle, type Vehicle } from '../../vehicle/vehicle.ts';
import type { Brief } from './brief.ts';
import { assemble, idOf, type Choice, type Finalist } from './choice.ts';
import { DocBound } from './screening/doc-bound.ts';
import { paretoAxes, weightsOf } from './ranking.ts';
import { emptyTally, thresholdsOf, type Tally } from './requirements.ts';
import { scoresOf } from './scoring.ts';
import { preparerFor, type Candidate } from './screening/screening.ts';
import type { FrameGeometry } from './screening/frame-geometry.ts';
import { Shortlist, type Rankable } from './shortlist.ts';
import type { AllowedParts } from './allowed-parts.ts';
import { nearestWithout, type Concession } from './nearest-miss.ts';
import { CandidateSpace } from './screening/candidate-space.ts';

/** One of `count` like parts of a search, from 0. They deal out the motors in order of mass. */
export interface SearchShare {
  index: number;
  count: number;
}

export const EVERYTHING: SearchShare = { index: 0, count: 1 };

export interface ShareResult extends Tally {
  /** Those that the shortlist took and still holds. */
  findings: Finalist[];
  /** How many were scored in full. */
  scored: number;
}

/** A candidate that might make the shortlist. Its scores are bounds. */
interface Contender extends Rankable {
  candidate: Candidate;
}

/** Contenders wait until there are this many, so that the most promising are scored first. This keeps memory flat. */
const FIRST_WAIT = 200;
const LONGEST_WAIT = 5000;

export const choiceOf = ({ frame, propulsors, pack }: Candidate): Choice => ({
  frame: frame.id,
  propulsors: propulsors.map(({ choice }) => choice),
  battery: pack.choice,
});

/**
 * Finds the shortlist of a brief. A candidate is scored in full only when upper bounds on its scores would earn it a
 * place, so the result is that of scoring every one.
 */
export class Searcher {
  readonly #brief: Brief;
  readonly #space: CandidateSpace;

  readonly #bounds: Map<FrameGeometry, DocBound>;
  readonly #needsDoc: boolean;

  constructor(brief: Brief, allowed: AllowedParts) {
    this.#brief = brief;
    this.#space = new CandidateSpace(brief, allowed);

    this.#bounds = new Map(this.#space.frames.map((frame) => [frame, new DocBound(frame, brief.analysis)]));
    this.#needsDoc = [...paretoAxes(brief), ...weightsOf(brief).map(([id]) => id)].includes('doc');
  }

  /** `known` finalists, from other shares, let it pass over more. */
  search(share: SearchShare, top: number, massCapKg: number | null, known: readonly Finalist[] = []): ShareResult {
    const shortlist = new Shortlist<Finalist>(this.#brief, top, known);
    const batch: ShareResult = { ...emptyTally(), findings: [], scored: 0 };
    let waiting: Contender[] = [];
    let patience = known.length > 0 ? LONGEST_WAIT : FIRST_WAIT;
    const settle = (): void => {
      batch.scored += this.#settle(waiting, shortlist, top);
      waiting = [];
      patience = Math.min(4 * patience, LONGEST_WAIT);
    };
    this.#space.run(
      this.#motorsOf(share),
      { ...thresholdsOf(this.#brief), massKg: massCapKg ?? this.#brief.maxMassKg ?? Infinity },
      batch,
      (candidate) => {
        const contender = this.#contender(candidate, shortlist);
        if (contender && waiting.push(contender) >= patience) settle();
      },
    );
    settle();
    const before = new Set(known);
    batch.findings = shortlist.items.filter((finding) => !before.has(finding));
    return batch;
  }

  /** The candidate that comes nearest to one requirement while it meets the others; with `mass`, the lightest. */
  nearest(concession: Concession, share: SearchShare = EVERYTHING): Finalist | null {
    const candidate = nearestWithout(this.#brief, this.#space, concession, this.#motorsOf(share));
    if (!candidate) return null;
    const choice = choiceOf(candidate);
    return { id: idOf(choice), family: concession, choice, scores: scoresOf(this.#brief, this.#vehicleOf(candidate)) };
  }

  /** Tightens the bound on the DOC in steps of rising cost, for as long as the shortlist would want the candidate. */
  #contender(candidate: Candidate, shortlist: Shortlist<Finalist>): Contender | null {
    const { scores } = candidate;
    const bound = this.#bounds.get(candidate.frame) as DocBound;
    const dynamics = this.#needsDoc ? candidate.dynamics() : null;
    if (dynamics) scores.doc = bound.quick(dynamics);
    if (!shortlist.wants(scores, null)) return null;
    const id = idOf(choiceOf(candidate));
    const family = this.#brief.foldNearDuplicates
      ? [candidate.frame.family, ...candidate.propulsors.map(({ line }) => line)].join(' ')
      : id;
    if (!shortlist.wants(scores, family)) return null;
    if (dynamics) {
      const { mass, inertia_B, design } = this.#vehicleOf(candidate);
      const radius = frameRadius(design.rotors);
      const inertias = [mass, inertia_B[0][0] / radius, inertia_B[1][1] / radius, inertia_B[2][2]];
      scores.doc = bound.close({ ...dynamics, inertias });
    }
    return shortlist.wants(scores, family) ? { id, family, scores, candidate } : null;
  }

  /** Scores those that would be kept if their bounds were true, which rules out most of the others; and repeats. */
  #settle(waiting: Contender[], shortlist: Shortlist<Finalist>, top: number): number {
    let scored = 0;
    for (let left = waiting; left.length > 0;) {
      const leaders = new Set(new Shortlist(this.#brief, top, left).items);
      for (const { id, family, scores, candidate } of leaders) {
        if (!shortlist.wants(scores, family)) continue;
        shortlist.offer({
          id,
          family,
          choice: choiceOf(candidate),
          scores: scoresOf(this.#brief, this.#vehicleOf(candidate)),
        });
        scored++;
      }
      left = left.filter((contender) => !leaders.has(contender) && shortlist.wants(contender.scores, contender.family));
    }
    return scored;
  }

  #motorsOf({ index, count }: SearchShare): number[] {
    return this.#space.motors.filter((_, place) => place % count === index);
  }

  #vehicleOf({ frame, propulsors, pack, scores }: Candidate): Vehicle {
    const preparer: Preparer = preparerFor(propulsors, pack);
    const parts = propulsors.map(({ propulsor }) => propulsor);
    const build = { name: '', frame: frame.id, propulsors: parts, battery: pack.battery, payloadKg: scores.payloadKg };
    return resolveVehicle(assemble(this.#brief, build, preparer), {}, preparer);
  }
}
