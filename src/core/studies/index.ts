/** Search, improvement and trade studies. */
export type { LayoutChange } from './improve/changes.ts';
export type { LayoutScores } from './improve/layout-scores.ts';
export {
  FREEDOMS,
  improveLayout,
  layoutOptionsSchema,
  type Freedom,
  type LayoutImprovements,
  type LayoutProposal,
} from './improve/layout.ts';
export { sizeForBrief } from './improve/size-for-brief.ts';
export { sizeForDesign, type DesignSizing } from './improve/size-for-design.ts';
export type { Sizing } from './improve/sizing.ts';
export {
  allowedParts,
  estimatedFigures,
  LIST_NAMES,
  PART_LISTS,
  type AllowedParts,
  type KeyFigure,
  type PartList,
  type SearchFigures,
} from './search/allowed-parts.ts';
export { AXES, AXIS_IDS, type AxisId, type Scores } from './search/axes.ts';
export {
  briefSchema,
  DEFAULT_TOP,
  MOST_RESULTS,
  parseBrief,
  SEARCHABLE_FRAMES,
  USUAL_CELLS,
  USUAL_PACKS,
  type Brief,
  type PartFilter,
} from './search/brief.ts';
export { assemble, entryOf, propulsorOf, type Choice, type Finalist } from './search/choice.ts';
export { fliesWithRotorOut, profileOf } from './search/mission.ts';
export { conceded, CONCESSIONS, concessionsOf, type Concession } from './search/nearest-miss.ts';
export { batteryOf, packEntryOf, type PackChoice } from './search/packs.ts';
export { paretoAxes, ranksByControl, usesPrices, weightsOf } from './search/ranking.ts';
export {
  massCapFor,
  needsMassCap,
  partsNamedBy,
  type NearestMiss,
  type SearchProgress,
  type SearchReport,
} from './search/report.ts';
export { addTally, emptyTally, REMOVAL_REASONS, type RemovalReason } from './search/requirements.ts';
export type { FlightScores } from './search/scoring.ts';
export { PropulsorOptions } from './search/screening/propulsor-options.ts';
export { voltageClassesOf } from './search/screening/voltage-classes.ts';
export { EVERYTHING, Searcher } from './search/searcher.ts';
export {
  checkShards,
  finalistSchema,
  MOST_SHARDS,
  shardFileSchema,
  shardSchema,
  type Shard,
  type ShardFile,
} from './search/shard.ts';
export { frontOn, Shortlist } from './search/shortlist.ts';
export { missedBoundaries, type BoundaryId } from './trade/boundaries.ts';
export { statedNumberKeys } from './trade/design-keys.ts';
export { NAMED_INPUTS, namedInput } from './trade/inputs.ts';
export { partKeysOf } from './trade/part-inputs.ts';
export {
  designAt,
  keyWarnings,
  planStudy,
  pointCount,
  studySchema,
  type StudyFigures,
  type StudyPlan,
  type Variation,
} from './trade/plan.ts';
export { rankPoints, studyPoints, type StudyPoint } from './trade/points.ts';
export {
  READY_STUDIES,
  READY_STUDY_IDS,
  readyStudiesFor,
  readyStudy,
  usualMetric,
  usualVariation,
  type ReadyStudyId,
} from './trade/ready.ts';
export { mergeStudy, studyResult, studyShardSchema, type StudyResult, type VariedInput } from './trade/result.ts';
export { uncertaintyOf, type FigureEffect, type Uncertainty } from './trade/uncertainty.ts';
