import type { Analyses } from './analyses.ts';
import { DETAILED_METRICS } from './detailed.ts';
import { HEADLINE_METRICS } from './headline.ts';
import { MISSION_METRICS } from './mission.ts';

/** Every metric, by id. Each runs only the analyses that it needs. */
export const METRICS = { ...HEADLINE_METRICS, ...DETAILED_METRICS, ...MISSION_METRICS };

export type MetricId = keyof typeof METRICS;
export const METRIC_IDS = Object.keys(METRICS) as MetricId[];

/** In each quantity's base unit. */
export type MetricValues<Id extends MetricId> = Record<Id, number | null>;

export const measure = <Id extends MetricId>(analyses: Analyses, ids: readonly Id[]): MetricValues<Id> =>
  Object.fromEntries(ids.map((id) => [id, METRICS[id].of(analyses)])) as MetricValues<Id>;
