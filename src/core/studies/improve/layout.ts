import { z } from 'zod';
import { failureSets } from '../../authority/index.ts';
import { degrees, radians } from '../../math/index.ts';
import { between } from '../../common/index.ts';
import { holdFrame, type Design } from '../../design/index.ts';
import { resolveVehicle } from '../../vehicle/index.ts';
import { compareKeys, rounded } from '../search/ranking.ts';
import { cachingPreparer } from '../caching.ts';
import { applyChange, effortOf, greatestLeanDeg, noChange, type LayoutChange } from './changes.ts';
import { clearanceTest, docOf, failureScores, hoverPower, sharedPower, type LayoutScores } from './layout-scores.ts';
import { armMoves, cantMoves, spinPatterns, type Move } from './moves.ts';

export const FREEDOMS = ['spins', 'arms', 'cant'] as const;
export type Freedom = (typeof FREEDOMS)[number];

export const layoutOptionsSchema = z.strictObject({
  vary: z
    .array(z.enum(FREEDOMS))
    .min(1)
    .default([...FREEDOMS]),
  /** What decides among layouts that survive equally many failures. */
  score: z.enum(['acai', 'doc']).default('acai'),
  /** Every set of up to this many rotors is a failure case. */
  failures: z.int().min(1).max(2).default(1),
  maxExtraPower: between(0, 1).default(0.05),
  maxCantRad: between(0, radians(45)).default(radians(15)),
  maxArmTurnRad: between(0, radians(45)).default(radians(15)),
});
export type LayoutOptions = z.output<typeof layoutOptionsSchema>;

export interface LayoutProposal {
  /** What it changes. */
  freedoms: Freedom[];
  change: LayoutChange;
  design: Design;
  scores: LayoutScores;
}

export interface LayoutImprovements {
  original: LayoutScores;
  /** Best first. Each beats the original, and every proposal that changes only some of the same things. */
  proposals: LayoutProposal[];
  tried: number;
}

interface Trial {
  change: LayoutChange;
  scores: Omit<LayoutScores, 'doc'>;
  doc?: number;
  design: Design;
}

const STEPS_DEG = [8, 4, 2, 1];
/** Arms and cant are tried on this many unlike spin patterns. */
const STARTING_PATTERNS = 3;
/** A proposal must raise the score by this share, if it survives no more failures. */
const WORTHWHILE = 0.01;

/**
 * Better spin patterns, arm angles and cant for a design, ranked by failures survived and then by the score. Spins are
 * tried in full up to about twelve rotors; angles by a pattern search, which finds good layouts but proves none best.
 */
export function improveLayout(
  given: Design,
  options: LayoutOptions,
  progress: (fraction: number) => void = () => undefined,
): LayoutImprovements {
  const design = holdFrame(given);
  const preparer = cachingPreparer();
  const original = resolveVehicle(design, {}, preparer);
  const sets = failureSets(design.rotors.length, options.failures);
  const originalPower = hoverPower(original);
  const basePower = originalPower ?? sharedPower(original);
  const isClear = clearanceTest(original);
  const mostLean = Math.max(degrees(options.maxCantRad), greatestLeanDeg(design)) + 1e-6;
  const mostTurn = degrees(options.maxArmTurnRad) + 1e-6;
  // Effort is counted in layouts, not in seconds, so that every machine gives the same answer.
  const budget = Math.ceil(Math.min(3000, 4e7 / (design.rotors.length ** 3 * (sets.length + 12))));
  const trials = new Map<string, Trial | null>();

  const attempt = (change: LayoutChange): Trial | null => {
    if (change.turnsDeg.some((turn) => Math.abs(turn) > mostTurn)) return null;
    const changed = applyChange(design, change);
    if (greatestLeanDeg(changed) > mostLean) return null;
    const vehicle = resolveVehicle(changed, {}, preparer);
    const power = isClear(vehicle) ? hoverPower(vehicle) : null;
    if (power === null || power > basePower * (1 + options.maxExtraPower + 1e-9)) return null;
    const scores = { ...failureScores(vehicle, sets), extraPower: power / basePower - 1 };
    return scores.acai > 0 ? { change, design: changed, scores } : null;
  };
  const trialOf = (change: LayoutChange): Trial | null => {
    const key = JSON.stringify(change);
    if (!trials.has(key)) trials.set(key, attempt(change));
    return trials.get(key) ?? null;
  };
  const docFor = (trial: Trial): number => (trial.doc ??= docOf(resolveVehicle(trial.design, {}, preparer)));
  const scoreOf = (trial: Trial): number => (options.score === 'doc' ? docFor(trial) : trial.scores.survivingAcai);
  const counts = ({ scores }: Trial): number[] => [scores.survived, scores.upright];
  const tieBreak = (trial: Trial): number[] => [rounded(scoreOf(trial)), -effortOf(trial.change)];
  /** Negative when `a` is the better. */
  const byRank = (a: Trial, b: Trial): number =>
    compareKeys(counts(a), counts(b)) || compareKeys(tieBreak(a), tieBreak(b));
  // The count of failures survived is flat almost everywhere, so a first climb follows the worst case, which is not.
  const byWorstCase = (a: Trial, b: Trial): number => rounded(b.scores.worstAcai) - rounded(a.scores.worstAcai);
  const beats = (a: Trial, b: Trial): boolean =>
    (compareKeys(counts(a), counts(b)) || scoreOf(b) + WORTHWHILE * Math.abs(scoreOf(b)) - scoreOf(a)) < 0;

  const climb = (start: Trial, moves: Move[], order: (a: Trial, b: Trial) => number): Trial => {
    let best = start;
    const stop = trials.size + budget / 10;
    for (const step of STEPS_DEG) {
      for (let before: Trial | undefined; best !== before && trials.size < stop;) {
        before = best;
        for (const move of moves) {
          for (const signed of [step, -step]) {
            const next = trialOf(move(best.change, signed));
            if (next && order(next, best) < 0) best = next;
          }
        }
      }
    }
    return best;
  };

  const extraPower = originalPower === null ? null : 0;
  const unchanged: Trial = {
    change: noChange(design),
    design,
    scores: { ...failureScores(original, sets), extraPower },
  };
  const found = [unchanged];
  const starts = [unchanged];
  if (options.vary.includes('spins')) {
    const ranked = spinPatterns(design, budget).flatMap((reversed) => trialOf({ ...unchanged.change, reversed }) ?? []);
    ranked.sort((a, b) => compareKeys(counts(a), counts(b)) || b.scores.survivingAcai - a.scores.survivingAcai);
    const leaders = ranked.slice(0, 200).sort(byRank);
    found.push(...leaders.slice(0, 1));
    for (const trial of leaders) {
      const isNew = starts.every(({ scores }) => rounded(scores.acai) !== rounded(trial.scores.acai));
      if (isNew && starts.length < STARTING_PATTERNS) starts.push(trial);
    }
  }
  const arms = options.vary.includes('arms') ? armMoves(design) : [];
  const cant = options.vary.includes('cant') ? cantMoves(design) : [];
  const moveSets = [arms, cant, arms.length > 0 && cant.length > 0 ? [...cant, ...arms] : []].filter(
    (it) => it.length > 0,
  );
  for (const [index, start] of starts.entries()) {
    for (const [stage, moves] of moveSets.entries()) {
      progress((1 + index * moveSets.length + stage) / (1 + starts.length * moveSets.length));
      found.push(climb(start, moves, byRank), climb(climb(start, moves, byWorstCase), moves, byRank));
    }
  }

  // A proposal is shown only if nothing as simple, or simpler, does as well.
  const kept = [unchanged];
  const simplestFirst = found.toSorted((a, b) => freedomsOf(a).length - freedomsOf(b).length || byRank(a, b));
  for (const trial of simplestFirst) {
    const simpler = kept.filter((other) => freedomsOf(other).every((freedom) => freedomsOf(trial).includes(freedom)));
    if (simpler.every((other) => beats(trial, other))) kept.push(trial);
  }
  const scoresOf = (trial: Trial): LayoutScores => ({ ...trial.scores, doc: docFor(trial) });
  return {
    original: scoresOf(unchanged),
    proposals: kept
      .slice(1)
      .sort(byRank)
      .map((trial) => ({
        freedoms: freedomsOf(trial),
        change: trial.change,
        design: trial.design,
        scores: scoresOf(trial),
      })),
    tried: trials.size,
  };
}

function freedomsOf({ change }: Trial): Freedom[] {
  const used = {
    spins: change.reversed.includes(true),
    arms: change.turnsDeg.some((angle) => angle !== 0),
    cant: change.inwardDeg !== 0 || change.cantsDeg.some((angle) => angle !== 0),
  };
  return FREEDOMS.filter((freedom) => used[freedom]);
}
