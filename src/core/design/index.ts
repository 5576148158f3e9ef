/** The design file: its schema, its evaluation, its parts list and its metrics. */
export { designFileText } from './design-text.ts';
export { evaluateOptionsSchema, evaluateVehicle, type EvaluateOptions, type Report } from './evaluate.ts';
export { holdFrame, massOfResizing, sizeFrame } from './frame-sizing.ts';
export { buildDesign, frameRadius, leastRadius, resized, TIP_CLEARANCE, withFrame } from './lay-out.ts';
export { coaxialNote, type LayoutFigures } from './layout-warnings.ts';
export { armFrequencies, massBudget, sizingOf, type BudgetLine } from './mass-budget.ts';
export { withMeasuredFrame } from './measured-design.ts';
export { Analyses } from './metrics/analyses.ts';
export { tuningSummaryOf } from './metrics/detailed.ts';
export type { HeadlineMetricId } from './metrics/headline.ts';
export { senseOf } from './metrics/metric.ts';
export { MISSION_METRIC_IDS } from './metrics/mission.ts';
export { METRIC_IDS, METRICS, type MetricId } from './metrics/registry.ts';
export {
  driveItems,
  partsList,
  priceDesign,
  propulsorsInUse,
  withCataloguePrices,
  writePrice,
  type DesignPrice,
  type PartsListFigures,
  type PartsListItem,
  type PartsListWarning,
  type PriceLine,
} from './parts-list.ts';
export type { RatedScore, Ratings } from './ratings.ts';
export {
  requirementsSchema,
  survivalSchema,
  USUAL_SURVIVAL,
  type Requirements,
  type Survival,
} from './requirements-schema.ts';
export {
  checkRequirements,
  NUMBER_REQUIREMENTS,
  REQUIREMENT_KEYS,
  requirementsIn,
  requirementsOf,
  type RequirementCheck,
  type RequirementKey,
} from './requirements.ts';
export { designSchema, parseDesign, type Design } from './schema.ts';
export { layoutsOn, packLike, templateFor, withBoughtFrame, withPart } from './use-part.ts';
