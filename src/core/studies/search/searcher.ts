import type { Analyses } from '../../design/index.ts';
import type { Scores } from './axes.ts';
import type { Brief } from './brief.ts';
import { idOf, type Finalist } from './choice.ts';
import { DocBound } from './screening/doc-bound.ts';
import { usesAxis } from './ranking.ts';
import { emptyTally, thresholdsOf, type Tally, type Thresholds } from './requirements.ts';
import { scoresOf, unmetRequirement } from './scoring.ts';
import { analysesOf, choiceOf, type Candidate } from './screening/candidate.ts';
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

/**
 * Finds the shortlist of a brief. A candidate is scored in full only when upper bounds on its scores would earn it a
 * place, so the result is that of scoring every one. None gets a place before the full model has confirmed it.
 */
export class Searcher {
  readonly #brief: Brief;
  readonly #space: CandidateSpace;
  readonly #bounds: Map<FrameGeometry, DocBound>;
  readonly #needsDoc: boolean;
  readonly #needsEfficiency: boolean;

  constructor(brief: Brief, allowed: AllowedParts) {
    this.#brief = brief;
    this.#space = new CandidateSpace(brief, allowed);
    this.#bounds = new Map(this.#space.frames.map((frame) => [frame, new DocBound(frame, brief.analysis)]));
    this.#needsDoc = usesAxis(brief, 'doc');
    this.#needsEfficiency = usesAxis(brief, 'efficiency');
  }

  /** `known` finalists, from other shares, let it pass over more. */
  search(share: SearchShare, top: number, massCapKg: number | null, known: readonly Finalist[] = []): ShareResult {
    const shortlist = new Shortlist<Finalist>(this.#brief, top, known);
    const limits = { ...thresholdsOf(this.#brief), massKg: massCapKg ?? this.#brief.maxMassKg ?? Infinity };
    const result: ShareResult = { ...emptyTally(), findings: [], scored: 0 };
    let waiting: Contender[] = [];
    let patience = known.length > 0 ? LONGEST_WAIT : FIRST_WAIT;
    /** Scores those that would be kept if their bounds were true, which rules out most of the others; and repeats. */
    const settle = (): void => {
      while (waiting.length > 0) {
        const leaders = new Set(new Shortlist(this.#brief, top, waiting).items);
        for (const leader of leaders) {
          const finalist = shortlist.wants(leader.scores, leader.family) && this.#confirm(leader, limits, result);
          if (finalist) shortlist.offer(finalist);
        }
        waiting = waiting.filter((other) => !leaders.has(other) && shortlist.wants(other.scores, other.family));
      }
      patience = Math.min(4 * patience, LONGEST_WAIT);
    };
    this.#space.run(this.#motorsOf(share), limits, result, (candidate) => {
      const contender = this.#contender(candidate, shortlist);
      if (contender && waiting.push(contender) >= patience) settle();
    });
    settle();
    const before = new Set(known);
    return { ...result, findings: shortlist.items.filter((finalist) => !before.has(finalist)) };
  }

  /** The candidate that comes nearest to one requirement while it meets the others; with `mass`, the lightest. */
  nearest(concession: Concession, share: SearchShare = EVERYTHING): Finalist | null {
    const candidate = nearestWithout(this.#brief, this.#space, concession, this.#motorsOf(share));
    if (!candidate) return null;
    const choice = choiceOf(candidate);
    const scores = this.#scoresOf(candidate, analysesOf(this.#brief, candidate));
    return { id: idOf(choice), family: concession, choice, scores };
  }

  /** Tightens the bounds in steps of rising cost, for as long as the shortlist would want the candidate. */
  #contender(candidate: Candidate, shortlist: Shortlist<Finalist>): Contender | null {
    const { scores } = candidate;
    const bound = this.#bounds.get(candidate.frame) as DocBound;
    if (this.#needsDoc && candidate.dynamics) scores.doc = bound.quick(candidate.dynamics());
    if (!shortlist.wants(scores, null)) return null;
    const id = idOf(choiceOf(candidate));
    const family = this.#brief.foldNearDuplicates
      ? [candidate.frame.family, ...candidate.propulsors.map(({ line }) => line)].join(' ')
      : id;
    if (!shortlist.wants(scores, family)) return null;
    let analyses: Analyses | undefined;
    // Unlike rotors have no better bound on the efficiency than 1, which every front with that axis would want.
    if (this.#needsEfficiency && !candidate.frame.isUniform) {
      analyses = analysesOf(this.#brief, candidate);
      scores.efficiency = analyses.efficiency.whole ?? 0;
      if (!shortlist.wants(scores, family)) return null;
    }
    if (this.#needsDoc) scores.doc = bound.close((analyses ?? analysesOf(this.#brief, candidate)).vehicle);
    return shortlist.wants(scores, family) ? { id, family, scores, candidate } : null;
  }

  /** Null when the full model finds that it misses a requirement after all. */
  #confirm({ id, family, candidate }: Contender, limits: Thresholds, result: ShareResult): Finalist | null {
    const analyses = analysesOf(this.#brief, candidate);
    const unmet = unmetRequirement(this.#brief, limits, analyses);
    result.scored++;
    if (!unmet) return { id, family, choice: choiceOf(candidate), scores: this.#scoresOf(candidate, analyses) };
    // Which of these are ever tried depends on the order of the work, and the counts must not.
    if (unmet === 'mission') return null;
    result.feasible--;
    result.removed[unmet]++;
    return null;
  }

  #scoresOf({ scores: { guessedMasses } }: Candidate, analyses: Analyses): Scores {
    return { ...scoresOf(this.#brief, analyses), ...(guessedMasses ? { guessedMasses } : {}) };
  }

  #motorsOf({ index, count }: SearchShare): number[] {
    return this.#space.motors.filter((_, place) => place % count === index);
  }
}
