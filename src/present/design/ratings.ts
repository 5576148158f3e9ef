import type { RatedScore, Ratings, Report } from '../../core/design/index.ts';
import { clamp, formatNumber, formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import type { Tone } from '../columns.ts';
import { accelerationInWords, STATES } from '../failures/wording.ts';
import { showIn } from '../wording.ts';

/** The scale's bands, lowest first. Each holds the ratios to an ordinary quadcopter that are under `below`. */
export const GRADES: { below: number; word: string; tone: Tone }[] = [
  { below: 0.25, word: 'Poor', tone: 'bad' },
  { below: 0.5, word: 'Weak', tone: 'warn' },
  { below: 2, word: 'Usual', tone: 'good' },
  { below: Infinity, word: 'Strong', tone: 'good' },
];

/** From 0 to 1 on a logarithmic scale from an eighth to eight times, with the ordinary quadcopter in the middle. */
export const scalePosition = (ratio: number): number => clamp(0.5 + Math.log2(ratio) / 6, 0, 1);

export interface RatedScoreText {
  label: string;
  value: string;
  /** "yaw: 130 °/s² in hover" */
  limit: string;
  /** Null when the score is 0 or missing. `text` is "Usual for its size", and `help` gives the ratio. */
  rating: { word: string; text: string; tone: Tone; position: number; help: string } | null;
}

const LABELS: Record<RatedScore, string> = { doc: 'DOC', acai: 'ACAI', efficiency: 'Allocation efficiency' };

const COMPARED: Record<RatedScore, string> = {
  doc: 'the upset that it can undo in a moment',
  acai: 'the control to spare in its weakest direction',
  efficiency: 'the angular acceleration that a plain mixer delivers',
};

function limitOf(score: RatedScore, { acai, doc, efficiency }: Ratings, time: number, units: UnitSystem): string {
  if (score === 'acai') return `${acai.axis}: ${accelerationInWords(acai.axis, acai.acceleration, units, 2)} in hover`;
  const show = showIn(units);
  if (score === 'doc') {
    if (!doc) return 'too few steps to tell';
    const { name, quantity } = STATES[doc.state];
    return `${name.toLowerCase()}: undoes ${show(doc.upset, quantity, 2)} in ${Number(time.toPrecision(3))} s`;
  }
  if (!efficiency) return 'no torque to spare in hover';
  const { axis, acceleration, share } = efficiency;
  if (share > 0.995) return 'no single axis is clipped';
  return `${axis}: ${show(share, 'percent', 2)} of ${accelerationInWords(axis, acceleration, units, 2)}`;
}

/** A score with what limits it, and whether that is good for an aircraft of this size. */
export function describeScore(report: Report, score: RatedScore, units: UnitSystem = 'metric'): RatedScoreText {
  const { ratings, doc } = report;
  const label = LABELS[score];
  const value =
    score === 'efficiency'
      ? formatQuantity(report.efficiency.whole, 'percent')
      : formatNumber(score === 'doc' ? doc.value : report.acai);
  if (!ratings) return { label, value, limit: 'not controllable in hover', rating: null };
  const limit = limitOf(score, ratings, doc.recoveryTimeS, units);
  const ratio = ratings[score]?.ratio;
  if (!ratio) return { label, value, limit, rating: null };
  const { word, tone } = GRADES.find(({ below }) => ratio < below) ?? GRADES[0];
  const help = `Against an ordinary quadcopter of the same size (${formatQuantity(ratings.sizeM, 'length', units, 2)} between opposite rotors), ${COMPARED[score]} is ${formatNumber(ratio, 2)} times as large. From 0.5 to 2 is usual.`;
  return {
    label,
    value,
    limit,
    rating: { word, text: `${word} for its size`, tone, position: scalePosition(ratio), help },
  };
}

export const describeScores = (report: Report, units: UnitSystem = 'metric'): RatedScoreText[] =>
  (['doc', 'acai', 'efficiency'] as const).map((score) => describeScore(report, score, units));
