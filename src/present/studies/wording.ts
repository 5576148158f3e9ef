import { listOf } from '../../core/common/index.ts';
import { METRICS, REQUIREMENT_KEYS, type RequirementKey } from '../../core/design/index.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import {
  missedBoundaries,
  pointCount,
  rankPoints,
  type BoundaryId,
  type StudyPoint,
  type StudyResult,
} from '../../core/studies/index.ts';
import { formatMetric } from '../design/metrics.ts';
import { requirementName } from '../design/requirements.ts';
import { capitalised } from '../failures/wording.ts';
import { LIMIT_WORDS } from '../performance/flight-figures.ts';
import { describeInput, formatInput } from './inputs.ts';

const LIMIT_NAMES: Record<Exclude<BoundaryId, RequirementKey>, string> = {
  ...LIMIT_WORDS,
  thrust: 'thrust to weight',
  throttle: 'hover throttle',
  'battery-current': 'battery current',
  control: 'control at hover',
  clearance: 'propeller clearance',
  'cell-count': 'rated voltage',
  'rotor-out': 'control with a rotor out',
  mission: 'the mission',
  'mission-rotor-out': 'the mission with a rotor out',
  valid: 'what can be modelled',
};

const isRequirement = (id: BoundaryId): id is RequirementKey => (REQUIREMENT_KEYS as string[]).includes(id);

export const boundaryName = (id: BoundaryId): string =>
  id === 'survive' ? 'required survival' : isRequirement(id) ? requirementName(id).toLowerCase() : LIMIT_NAMES[id];

export const missesOf = ({ margins }: StudyPoint): string => listOf(missedBoundaries(margins).map(boundaryName));

/** Those that no point is within. They bound nothing, so they are told and not drawn. */
export const missedEverywhere = ({ points }: StudyResult): BoundaryId[] =>
  missedBoundaries(points[0]?.margins ?? {}).filter((id) => points.every(({ margins }) => (margins[id] ?? -1) < 0));

export const studyTitle = ({ metrics, vary }: StudyResult): string =>
  `${METRICS[metrics[0]].name} against ${listOf(vary.map(({ key }) => lowered(describeInput(key).name)))}`;

/** For the middle of a sentence; "DOC" stays as it is. */
export const lowered = (name: string): string => name.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());

export const pointName = ({ vary }: StudyResult, { inputs }: StudyPoint, units: UnitSystem): string =>
  listOf(vary.map((input) => formatInput(input, inputs[input.key], units)));

export const isPresent = ({ vary }: StudyResult, { inputs }: StudyPoint): boolean =>
  vary.every(({ key, present }) => inputs[key] === present);

/** Of one number: the stretch that is within the limits, and what ends it. Null where there are several. */
function stretchInWords(result: StudyResult, fits: (point: StudyPoint) => boolean, units: UnitSystem): string | null {
  const { points, vary } = result;
  const [first, last] = [points.findIndex(fits), points.findLastIndex(fits)];
  if (vary.length > 1 || vary[0].names || first < 0 || !points.slice(first, last).every(fits)) return null;
  const everywhere = missedEverywhere(result);
  const end = (place: number, beyond: number): string => {
    const cause = missedBoundaries(points[beyond]?.margins ?? {}).filter((id) => !everywhere.includes(id));
    return `${pointName(result, points[place], units)}${cause.length > 0 ? ` (${listOf(cause.map(boundaryName))})` : ''}`;
  };
  return `from ${end(first, first - 1)} to ${end(last, last + 1)}`;
}

/** Which points are within the limits, and which is best. */
export function studyVerdict(result: StudyResult, units: UnitSystem): { text: string; tone: 'good' | 'warn' } {
  const { points, metrics, vary } = result;
  const [metric] = metrics;
  if (points.length < pointCount(vary))
    return { text: `${points.length} of ${pointCount(vary)} points.`, tone: 'warn' };
  const everywhere = missedEverywhere(result);
  const fits = ({ margins }: StudyPoint): boolean => missedBoundaries(margins).every((id) => everywhere.includes(id));
  const count = points.filter(fits).length;
  const limits = everywhere.length > 0 ? 'the other limits' : 'all limits and requirements';
  const stretch = stretchInWords(result, fits, units);
  const sentences = [
    everywhere.length > 0 && `Every point misses on ${listOf(everywhere.map(boundaryName))}.`,
    count === points.length
      ? `Every point is within ${limits}.`
      : stretch
        ? `It is within ${limits} ${stretch}.`
        : `${count || 'None'} of ${points.length} ${count === 1 ? 'is' : 'are'} within ${limits}.`,
  ];
  const [best] = rankPoints(points, metric);
  const value = best.metrics[metric] ?? null;
  if (value === null) sentences.push(`None has a figure for ${lowered(METRICS[metric].name)}.`);
  else if (METRICS[metric].better && count > 0) {
    const now = points.find((point) => isPresent(result, point));
    const against =
      now === best ? ', as now' : now ? `, against ${formatMetric(metric, now.metrics[metric], units)} now` : '';
    const where = `${vary[0].names ? 'with' : 'at'} ${pointName(result, best, units)}`;
    sentences.push(`${METRICS[metric].name} is best ${where}: ${formatMetric(metric, value, units)}${against}.`);
  }
  const text = capitalised(sentences.filter(Boolean).join(' '));
  return { text, tone: count > 0 && everywhere.length === 0 && value !== null ? 'good' : 'warn' };
}
