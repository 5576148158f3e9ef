/** Search and improvement. */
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
  type Brief,
  type PartFilter,
} from './search/brief.ts';
export { assemble, batteryOf, entryOf, propulsorOf, type Choice, type Finalist } from './search/choice.ts';
export { conceded, CONCESSIONS, concessionsOf, type Concession } from './search/nearest-miss.ts';
export { paretoAxes, usesPrices, weightsOf } from './search/ranking.ts';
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
export { PropulsorOptions, voltageClassesOf } from './search/screening/propulsor-options.ts';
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
