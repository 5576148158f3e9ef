import { survivalTest } from '../../authority/index.ts';
import { InputError } from '../../common/index.ts';
import { Analyses, evaluateVehicle, METRICS, senseOf, type MetricId, type Report } from '../../design/index.ts';
import type { Preparer } from '../../propulsion/index.ts';
import { resolveVehicle } from '../../vehicle/index.ts';
import { cached, cachingPreparer } from '../caching.ts';
import { boundaryMargins, missedBoundaries, type BoundaryMargins } from './boundaries.ts';
import { designAt, placesOf, type StudyPlan } from './plan.ts';

export interface StudyPoint {
  /** Its place in the whole study. */
  index: number;
  inputs: Record<string, number | string>;
  /** That of `evaluate`, where it was asked for. Null on a point with a `problem`. */
  report?: Report | null;
  /** The study's, the all-up mass and the thrust to weight, in SI. */
  metrics: Partial<Record<MetricId, number | null>>;
  margins: BoundaryMargins;
  /** Why these inputs make no aircraft. */
  problem?: string;
}

/** Each is worked out as the Editor would work out `designAt` its index. */
export function studyPoints(plan: StudyPlan, indices: readonly number[], withReports: boolean): StudyPoint[] {
  const { axes, design: base } = plan;
  // A design that survives a failure is taken to be meant to.
  const mustSurvive = !base.requirements?.survive && survivalTest(resolveVehicle(base), 1, 'full')(1);
  const duties = { mustSurvive, isRotorOut: plan.metrics.some((id) => /^mission.*Failed$/.test(id)) };
  const preparers = new Map<string, Preparer>();
  const ids: MetricId[] = [...plan.metrics, 'mass', 'thrustToWeight'];

  function outcomeAt(index: number): Omit<StudyPoint, 'index' | 'inputs'> {
    const design = designAt(plan, index);
    const preparer = cached(preparers, JSON.stringify(design.environment), cachingPreparer);
    const analyses = new Analyses(resolveVehicle(design, {}, preparer));
    const report = withReports ? evaluateVehicle(analyses.vehicle) : undefined;
    const known: StudyPoint['metrics'] = report?.metrics ?? {};
    const metrics = Object.fromEntries(ids.map((id) => [id, known[id] ?? METRICS[id].of(analyses)]));
    return { ...(report && { report }), metrics, margins: boundaryMargins(analyses, duties) };
  }

  return indices.map((index) => {
    const places = placesOf(axes, index);
    const inputs = Object.fromEntries(axes.map(({ key, values }, axis) => [key, values[places[axis]]]));
    try {
      return { index, inputs, ...outcomeAt(index) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const nothing = { metrics: Object.fromEntries(ids.map((id) => [id, null])), margins: { valid: -1 } };
      return { index, inputs, ...(withReports && { report: null }), ...nothing, problem: error.message };
    }
  });
}

/** Best first: those that have the metric, by how few boundaries they pass, then by the metric, then the lightest. */
export function rankPoints<Point extends StudyPoint>(points: readonly Point[], metric: MetricId): Point[] {
  const sense = senseOf(METRICS[metric]);
  const keysOf = ({ metrics, margins }: Point): number[] => [
    Number(metrics[metric] === null),
    missedBoundaries(margins).length,
    -sense * (metrics[metric] ?? 0),
    metrics.mass ?? 0,
  ];
  return points
    .map((point) => ({ point, keys: keysOf(point) }))
    .sort((a, b) => a.keys.map((key, place) => key - b.keys[place]).find((difference) => difference !== 0) ?? 0)
    .map(({ point }) => point);
}
