/** One descriptor for each kind of part, the catalogue's logic, and estimates of missing figures. */
export { escsToBuy, isIntegrated, propellersInSet, propellersToBuy } from './as-sold.ts';
export { benchRunOf, MOST_RUN_POINTS, thinOut } from './bench-runs.ts';
export {
  idSchema,
  LONGEST_MAKER,
  LONGEST_MODEL,
  ownPartSchema,
  priceSchema,
  type DraftPart,
} from './catalogue-schema.ts';
export { figuresOf, hasSameFigures, isAnotherPart, isSameRun, revisePart } from './embedded.ts';
export {
  catalogueOf,
  isOwn,
  nameOf,
  OWN_PREFIX,
  partOf,
  rating,
  type Catalogue,
  type Entry,
  type Part,
  type PartOfKind,
  type RunEntry,
} from './entry.ts';
export { estimatesOf } from './estimates.ts';
export { genericEsc, genericPack, genericPropeller, isGeneric } from './generic.ts';
export { boughtFrameSchema, equipmentSchema } from './in-body.ts';
export { CHEMISTRIES, nominalVoltage } from './kinds/battery.ts';
export { limitsOf, optionOf, valueOf, type ColumnSpec, type Figure } from './kinds/descriptor.ts';
export { ROLES, type Role } from './kinds/equipment.ts';
export { BASES, inches } from './kinds/propeller.ts';
export { forEachKind, KINDS, PART_KINDS, type Figures, type PartKind } from './kinds/registry.ts';
export { prepareBattery, WARM_PACK_C, type BatteryModel, type Chemistry } from './models/battery.ts';
export {
  gapFiller,
  powerLaw,
  type CellConstants,
  type ErrorBand,
  type ErrorBands,
  type Estimate,
  type Evidence,
  type Losses,
  type ModelConstants,
  type PowerLaw,
  type PropellerConstants,
  type Tested,
  type Trends,
} from './models/constants.ts';
export { curveAt, levelCurve, scaleCurve, smoothCurve, type Curve } from './models/curve.ts';
export { CELLS, ERROR_BANDS, FITTED, TESTED } from './models/fitted.ts';
export { backEmfConstant, isSizedByPropeller, prepareMotor, type MotorModel } from './models/motor.ts';
export type { PropellerLimits } from './models/propeller-limits.ts';
export {
  cpFromCt,
  ctFromSize,
  idealCp,
  SIZE_RANGE,
  sizeTerms,
  sizeTrend,
  type PropellerSize,
} from './models/propeller-size.ts';
export { biasSize, preparePropeller, type PropellerModel } from './models/propeller.ts';
export { outerDiameter, prepareShroud, SHROUDS, type ShroudModel } from './models/shroud.ts';
export { combinePacks, packOfCells } from './packs.ts';
export { partFilterSchema, PartIndex, type PartFilter } from './part-index.ts';
export { nameKey, reconcile, type ImportStatus, type Reconciled } from './reconcile.ts';
export {
  batterySchema,
  benchRunSchema,
  escSchema,
  MOST_CELLS_IN_PARALLEL,
  motorSchema,
  operationSchema,
  propellerSchema,
  propulsorSchema,
  type Battery,
  type BenchRun,
  type ElectricPropulsor,
  type Esc,
  type IdealPropulsor,
  type Motor,
  type Operation,
  type Propeller,
  type Propulsor,
  type Shroud,
} from './schema.ts';
export { connectorFor, wireFor } from './stock.ts';
