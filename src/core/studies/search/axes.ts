import { METRICS, senseOf, type MetricId } from '../../design/index.ts';

/** What a brief may rank by. */
export const AXIS_IDS = ['doc', 'worstAcai', 'efficiency', 'hoverTime', 'mass', 'size', 'price'] as const;
export type AxisId = (typeof AXIS_IDS)[number];

/** What a search knows of a candidate. Saved searches and shards hold these keys. */
export interface Scores {
  doc: number;
  /** The least ACAI over the brief's failure cases (single failures by default); 0 unless all leave full control. */
  worstAcai: number;
  /** Over four axes. */
  efficiency: number;
  hoverTimeMin: number;
  massKg: number;
  payloadKg: number;
  diameterM: number;
  thrustToWeight: number;
  /** Null unless the brief has a budget or ranks by price. */
  price: number | null;
}

/** A metric of the registry, as a candidate's scores hold it. */
export interface Axis {
  metric: MetricId;
  /** 1 where more is better, -1 where less is. */
  sense: number;
  /** In the base unit of the metric's quantity. */
  of(scores: Scores): number;
}

const axis = (metric: MetricId, of: Axis['of']): Axis => ({ metric, sense: senseOf(METRICS[metric]), of });

export const AXES: Record<AxisId, Axis> = {
  doc: axis('doc', ({ doc }) => doc),
  worstAcai: axis('worstAcai', ({ worstAcai }) => worstAcai),
  efficiency: axis('efficiency', ({ efficiency }) => efficiency),
  hoverTime: axis('hoverTime', ({ hoverTimeMin }) => 60 * hoverTimeMin),
  mass: axis('massWithoutPayload', ({ massKg, payloadKg }) => massKg - payloadKg),
  size: axis('size', ({ diameterM }) => diameterM),
  price: axis('price', ({ price }) => price ?? 0),
};
