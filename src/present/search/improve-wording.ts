import { formatNumber, NO_VALUE } from '../../core/math/units.ts';
import { formatCount } from './wording.ts';
import type { LayoutScores } from '../../core/studies/improve/layout-scores.ts';
import type { LayoutImprovements } from '../../core/studies/improve/layout.ts';

function signedPercent(share: number): string {
  const percent = Math.round(1000 * share) / 10;
  return `${percent > 0 ? '+' : ''}${(percent + 0).toFixed(1)} %`;
}

export const LAYOUT_COLUMNS: { name: string; help: string; text(scores: LayoutScores): string }[] = [
  {
    name: 'Survived',
    help: 'The failures that leave full control, with at least 5 % of the sound ACAI: a hair’s breadth is no survival.',
    text: ({ survived, cases }) => `${survived} of ${cases}`,
  },
  {
    name: 'Upright',
    help: 'The failures after which it can hold its height and attitude, though it may spin.',
    text: ({ upright, cases }) => `${upright} of ${cases}`,
  },
  { name: 'ACAI', help: 'The control authority with every rotor working.', text: ({ acai }) => formatNumber(acai) },
  {
    name: 'Least ACAI',
    help: 'The least over the sound vehicle and the failures that it survives.',
    text: ({ survivingAcai }) => formatNumber(survivingAcai),
  },
  {
    name: 'DOC',
    help: 'The degree of controllability with every rotor working.',
    text: ({ doc }) => formatNumber(doc),
  },
  {
    name: 'Hover power',
    help: 'Beside the original layout.',
    text: ({ extraPower }) => (extraPower === null ? NO_VALUE : signedPercent(extraPower)),
  },
];

export function layoutVerdict({ original, proposals, tried }: LayoutImprovements): string {
  if (proposals.length === 0) return `None of ${formatCount(tried)} layouts within these limits is better.`;
  const { survived, upright, cases } = proposals[0].scores;
  if (original.acai <= 0)
    return `The best layout can be controlled in hover, and survives ${survived} of ${cases} failures.`;
  if (survived > original.survived)
    return `The best layout survives ${survived} of ${cases} failures instead of ${original.survived}.`;
  if (upright > original.upright)
    return `The best layout stays upright after ${upright} of ${cases} failures instead of ${original.upright}.`;
  return 'No layout that was tried survives more failures, but these have more control authority.';
}

export const FALLS_SHORT = 'No motor reaches that thrust to weight within the limits of the parts; this comes nearest.';
