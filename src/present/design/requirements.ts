import { countOf, listOf } from '../../core/common/index.ts';
import { METRICS, NUMBER_REQUIREMENTS, type RequirementCheck, type RequirementKey } from '../../core/design/index.ts';
import { NO_VALUE, type UnitSystem } from '../../core/math/index.ts';
import { badge, type TextColumn } from '../columns.ts';
import { VERDICT_LABELS } from '../failures/wording.ts';
import { formatLimit } from '../limits.ts';
import { formatMetric } from './metrics.ts';

export const requirementName = (key: RequirementKey): string =>
  key === 'survive' ? 'Must survive' : NUMBER_REQUIREMENTS[key].name;

export function requiredInWords({ key, required }: RequirementCheck, units: UnitSystem): string {
  if (key !== 'survive') {
    const { metric, scale } = NUMBER_REQUIREMENTS[key];
    return formatMetric(metric, scale * required, units);
  }
  const spare = required.thrustMargin > 0 ? `, ${Math.round(100 * required.thrustMargin)} % spare` : '';
  return `${countOf(required.failures, 'rotor')} out${required.verdict === 'full' ? '' : ', upright'}${spare}`;
}

export function actualInWords({ key, required, actual, met }: RequirementCheck, units: UnitSystem): string {
  if (key === 'survive') {
    if (actual.verdict !== required.verdict) return VERDICT_LABELS[actual.verdict];
    return `${Math.max(0, Math.floor(100 * (actual.thrustMargin ?? 0) + 1e-9))} % spare`;
  }
  if (actual === null) return key === 'budget' ? 'no prices' : NO_VALUE;
  const { metric, scale, sense } = NUMBER_REQUIREMENTS[key];
  // A near miss must not be rounded onto the figure that it misses.
  if (met || key === 'budget') return formatMetric(metric, scale * actual, units);
  return formatLimit(sense > 0 ? 'most' : 'least', scale * actual, METRICS[metric].quantity, units);
}

/** "Met, +12 %" or "Missed, −0.4 %". */
export function marginInWords({ met, margin }: Pick<RequirementCheck, 'met' | 'margin'>): string {
  const word = met ? 'Met' : 'Missed';
  if (margin === null || (met && margin < 5e-4)) return word;
  const size = Math.max(0.1, 100 * Math.abs(margin));
  return `${word}, ${met ? '+' : '−'}${size.toFixed(size < 9.95 ? 1 : 0)} %`;
}

export const requirementColumns = (units: UnitSystem): TextColumn<RequirementCheck>[] => [
  { header: 'Requirement', text: ({ key }) => requirementName(key) },
  { header: 'Required', value: (check) => requiredInWords(check, units) },
  { header: 'Actual', value: (check) => actualInWords(check, units) },
  { header: 'Margin', text: (check) => badge(marginInWords(check), check.met ? 'good' : 'bad') },
];

export function requirementsVerdict(checks: readonly RequirementCheck[]): string {
  if (checks.length === 0) return 'It has no requirements.';
  const missed = checks.filter(({ met }) => !met).map(({ key }) => requirementName(key).toLowerCase());
  if (missed.length === 0) return checks.length === 1 ? 'It meets its requirement.' : 'It meets every requirement.';
  return `It misses ${missed.length} of ${countOf(checks.length, 'requirement')}: ${listOf(missed)}.`;
}
