import { METRICS, senseOf, type MetricId } from '../../design/index.ts';

/** What a brief may rank by. */
export const AXIS_IDS = [
  'doc',
  'worstAcai',
  'efficiency',
  'hoverTime',
  'mass',
  'size',
  'price',
  'range',
  'radius',
  'energyPerKgKm',
] as const;
export type AxisId = (typeof AXIS_IDS)[number];
/** Those that need a flight. */
export const MISSION_AXES: AxisId[] = ['range', 'radius', 'energyPerKgKm'];

/** On the brief's flight, with the worst rotor out where it must keep control after that. Absent without a flight. */
export interface MissionScores {
  rangeM?: number | null;
  radiusM?: number | null;
  energyPerKgKmJ?: number | null;
}

/** What a search knows of a candidate. Saved searches and shards hold these keys. */
export interface Scores extends MissionScores {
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
  /** How many of its motors and batteries do not state their mass; absent when all do. */
  guessedMasses?: number;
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
  range: axis('missionRange', ({ rangeM }) => rangeM ?? 0),
  radius: axis('missionRadius', ({ radiusM }) => radiusM ?? 0),
  energyPerKgKm: axis('missionEnergyPerKgKm', ({ energyPerKgKmJ }) => energyPerKgKmJ ?? Infinity),
};
