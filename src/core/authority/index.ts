/** ACAI, DOC, failures and tilt. */
export { acai, acaiTolerance, isControllable, type Acai } from './acai.ts';
export { attainableSections, type AttainableSections } from './controllability/attainable-set.ts';
export {
  controllabilityReport,
  docCurve,
  whyNoDoc,
  type ControllabilityReport,
  type DocCurvePoint,
  type DocFigures,
} from './controllability/controllability-report.ts';
export {
  needsServosOrReverse,
  type Caveat,
  type Diagnosis,
  type Motion,
  type Reason,
} from './controllability/diagnosis.ts';
export { recoveryRegions, type RecoveryRegions } from './controllability/recovery-region.ts';
export {
  sensitivityOf,
  WAYS,
  type LeverId,
  type Sensitivity,
  type TrialScores,
  type Way,
} from './controllability/sensitivity.ts';
export {
  DEFAULT_RECOVERY_TIME,
  DEFAULT_STEPS,
  degreeOfControllability,
  mostExactSteps,
  provedDoc,
  type Doc,
  type DocOptions,
  type ProvedDoc,
} from './degree-of-controllability/doc.ts';
export { DOC_STATES, type DocLimit, type DocState } from './degree-of-controllability/limit.ts';
export { recoveryInputs } from './degree-of-controllability/problem.ts';
export { AXES, RecoveryRegion, type RecoveryInput } from './degree-of-controllability/region.ts';
export { alignedSeeds, quietestF } from './degree-of-controllability/seeds.ts';
export {
  buildToleranceOf,
  caseReport,
  healthOf,
  type CaseReport,
  type CaseTrim,
} from './failure-analysis/case-report.ts';
export type { CaseFigures, StoppedSets } from './failure-analysis/case-warnings.ts';
export { centreOfMassRegion, type CentreOfMassLimits } from './failure-analysis/centre-of-mass.ts';
export { escBoardGroups, type GroupFigures } from './failure-analysis/failure-groups.ts';
export {
  centreOfMassRegionForAnyFailure,
  failureOverview,
  failureReport,
  leastHealths,
  MOST_FAILED_AT_ONCE,
  type FailureOverview,
  type FailureReport,
} from './failure-analysis/failure-report.ts';
export { failureSummary, type FailureSummary } from './failure-analysis/failure-summary.ts';
export type { BuildTolerance, Fragility } from './failure-analysis/fragility.ts';
export { marginCurves, survivalCurve, type MarginCurves } from './failure-analysis/margin-curves.ts';
export { payloadOf, sparePayload, spareWithRotorOut } from './failure-analysis/payload.ts';
export { reliabilityOf, type Reliability } from './failure-analysis/reliability.ts';
export { healthRegion } from './failure-analysis/wear.ts';
export {
  acaiWithout,
  casesOf,
  controllableWithout,
  failureCases,
  failureSets,
  verdictOf,
  VERDICTS,
  verdictsOf,
  type FailureCase,
  type Verdict,
} from './failures.ts';
export {
  atEachLevel,
  axisMargins,
  LEVELS,
  MOTION_AXES,
  survivableLoad,
  survivalTest,
  unitAcceleration,
  voltageRange,
  weakerSense,
  type AxisMargin,
  type AxisMargins,
  type Level,
  type MotionAxis,
} from './margins.ts';
export {
  analysisOf,
  analysisSchema,
  DEFAULT_FAILURE_RATE_PER_HOUR,
  DEFAULT_FLIGHT_TIME,
  DEFAULT_POSITION_TOLERANCE,
  DEFAULT_THRUST_TOLERANCE,
  MOST_FAILURE_GROUPS,
  type AnalysisSettings,
  type FailureGroup,
} from './settings.ts';
export type { Favoured } from './tilt/gimbal-cluster.ts';
export {
  gimbalOptionsSchema,
  gimbalReport,
  hasGimbals,
  type Deflection,
  type GimbalReport,
} from './tilt/gimbal-report.ts';
export { isNoticeable, type Lean } from './tilt/lean.ts';
export { sideForceOf, USEFUL_SIDE_FORCE, type SideForce } from './tilt/side-force.ts';
export type { LostMotion } from './tilt/singular-tilts.ts';
export { tiltReport, type Mobility, type TiltReport } from './tilt/tilt-report.ts';
export { GREATEST_TILT, tiltSweep, tiltSweepSchema, type SweepPoint, type TiltSweep } from './tilt/tilt-sweep.ts';
export { tiltWarnings, type TiltFigures } from './tilt/warnings.ts';
export type { WrenchColumn } from './tilt/wrench-matrix.ts';
