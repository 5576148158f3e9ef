import { formatNumber, NO_VALUE } from '../../core/math/index.ts';
import type { ScoreColumn } from './scores.ts';
import { formatCount } from './wording.ts';
import type {
  DesignSizing,
  FlightScores,
  LayoutChange,
  LayoutImprovements,
  LayoutProposal,
  LayoutScores,
} from '../../core/studies/index.ts';
import { countOf, listOf } from '../../core/common/index.ts';
import type { Design } from '../../core/design/index.ts';

function signedPercent(share: number): string {
  const percent = Math.round(1000 * share) / 10;
  return `${percent > 0 ? '+' : ''}${(percent + 0).toFixed(1)} %`;
}

export const LAYOUT_COLUMNS: ScoreColumn<LayoutScores>[] = [
  {
    header: 'Survived',
    help: 'The failures after which it keeps control, with at least 5 % of the sound ACAI: a hair’s breadth is no survival.',
    value: ({ survived, cases }) => `${survived} of ${cases}`,
  },
  {
    header: 'Upright',
    help: 'The failures after which it can hold its height and attitude, though it may spin.',
    value: ({ upright, cases }) => `${upright} of ${cases}`,
  },
  { header: 'ACAI', help: 'The control authority with every rotor working.', value: ({ acai }) => formatNumber(acai) },
  {
    header: 'Least ACAI',
    help: 'The least over the sound vehicle and the failures that it survives.',
    value: ({ survivingAcai }) => formatNumber(survivingAcai),
  },
  {
    header: 'DOC',
    help: 'The degree of controllability with every rotor working.',
    value: ({ doc }) => formatNumber(doc),
  },
  {
    header: 'Hover power',
    help: 'Beside the original layout.',
    value: ({ extraPower }) => (extraPower === null ? NO_VALUE : signedPercent(extraPower)),
  },
];

export const proposalName = ({ freedoms }: LayoutProposal, index: number): string =>
  `${index + 1}. New ${listOf(freedoms)}`;

export interface NamedScores<Scores> {
  name: string;
  scores: Scores;
  /** Of a row that can be applied. */
  design?: Design;
}

export const layoutRows = (
  { original, proposals }: LayoutImprovements,
  asItIs = 'As it is',
): NamedScores<LayoutScores>[] => [
  { name: asItIs, scores: original },
  ...proposals.map((proposal, index) => ({ name: proposalName(proposal, index), scores: proposal.scores })),
];

export const sizingRows = (sizing: DesignSizing, asItIs = 'As it is'): NamedScores<FlightScores>[] => [
  ...(sizing.original ? [{ name: asItIs, scores: sizing.original }] : []),
  ...[{ ...sizing, name: 'Ideal parts' }, ...sizing.real].map(({ name, performance, design }) => ({
    name,
    scores: performance,
    design,
  })),
];

/** Instructions for the builder, with rotors numbered from 1. */
export function describeChange(change: LayoutChange): string[] {
  const rotorsWhere = (test: (index: number) => boolean): string => {
    const numbers = change.reversed.flatMap((_, index) => (test(index) ? index + 1 : []));
    return `${countOf(numbers.length, 'rotor').replace(/^\d+ /, '')} ${listOf(numbers)}`;
  };
  const byAngle = (angles: number[], sentence: (rotors: string, size: number, way: string) => string): string[] =>
    [...new Set(angles)]
      .filter((angle) => angle !== 0)
      .map((angle) => {
        const rotors = rotorsWhere((index) => angles[index] === angle);
        return sentence(rotors, Math.abs(angle), angle > 0 ? 'clockwise' : 'anticlockwise');
      });
  const { reversed, turnsDeg, cantsDeg, inwardDeg } = change;
  return [
    ...(reversed.includes(true)
      ? [`Reverse ${rotorsWhere((index) => reversed[index])}, with opposite propellers.`]
      : []),
    ...byAngle(turnsDeg, (rotors, size, way) => `Move ${rotors} by ${size}° ${way} about the centre.`),
    ...byAngle(cantsDeg, (rotors, size, way) => `Cant ${rotors} by ${size}°, to push the frame ${way}.`),
    ...(inwardDeg === 0 ? [] : [`Lean every rotor ${Math.abs(inwardDeg)}° ${inwardDeg > 0 ? 'inwards' : 'outwards'}.`]),
  ];
}

export function layoutVerdict({ original, proposals, tried }: LayoutImprovements): string {
  if (proposals.length === 0) return `None of ${formatCount(tried)} layouts within these limits is better.`;
  const { survived, upright, cases } = proposals[0].scores;
  if (original.acai <= 0)
    return `The best layout can be controlled in hover, and survives ${survived} of ${cases} failures.`;
  if (survived > original.survived)
    return `The best layout survives ${survived} of ${cases} failures instead of ${original.survived}.`;
  if (upright > original.upright)
    return `The best layout does not fall after ${upright} of ${cases} failures instead of ${original.upright}.`;
  return 'No layout that was tried survives more failures, but these have more control authority.';
}

export const FALLS_SHORT = 'No motor reaches that thrust to weight within the limits of the parts; this comes nearest.';
