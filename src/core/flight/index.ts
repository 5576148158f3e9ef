/** Steady performance and routes. */
export { askedAcceleration, commandedThrust } from './commanded-thrust.ts';
export type { BothWays, MissionAnswers } from './courses/answers.ts';
export { Carrier } from './courses/carrier.ts';
export type { CourseLimit } from './courses/fly-course.ts';
export { LONGEST_MISSION, STRONGEST_WIND, windOf, type Outing } from './courses/outing.ts';
export type { CourseTrace } from './courses/trace.ts';
export { leanLimit, leanLimitWithoutYaw, usualLeanLimit } from './lean-limits.ts';
export { tiltFlightRefusal, tiltFlightSchema } from './least-energy/tilt-flight-options.ts';
export { compareTiltFlights, type TiltCase, type TiltFlights, type TiltObstacle } from './least-energy/tilt-flight.ts';
export { tryMission, tryProfile, type MissionTrial } from './mission-trial.ts';
export { ownWake } from './own-wake.ts';
export { speedsSchema, type AtSpeed } from './performance/at-speeds.ts';
export type { MotorCurve } from './performance/curves.ts';
export { airframeEstimates, evidenceOf, type PropulsorEvidence } from './performance/evidence.ts';
export { MANOEUVRE_LOAD, MIXED_FLIGHT } from './performance/flight-times.ts';
export { bestRange, forwardFlight, type CruisePoint } from './performance/forward-flight.ts';
export { HIGHEST_ALTITUDE } from './performance/lifting.ts';
export {
  performanceReport,
  type FlightReport,
  type PerformanceFigures,
  type PerformanceReport,
  type PowertrainReport,
  type Range,
  type RotorPoint,
  type StateReport,
} from './performance/report.ts';
export { worstCase, type ProfileCase, type SegmentName } from './profiles/judge.ts';
export { courseOfProfile } from './profiles/profile-course.ts';
export { planProfile } from './profiles/profile-path.ts';
export { roundTrip, wayHome, type PayloadReach } from './profiles/reach.ts';
export {
  atSpeeds,
  payloadCurves,
  profileAnswers,
  profileReport,
  type ProfileReport,
  type SegmentReport,
} from './profiles/report.ts';
export {
  distanceOf,
  JOB_BOUNDS,
  MOST_SEGMENTS,
  parseProfile,
  PROFILE_TEMPLATE_IDS,
  profileSchema,
  releasedBy,
  SEGMENT_BOUNDS,
  SEGMENT_KINDS,
  VERTICAL_SPEED,
  type JobFigure,
  type Profile,
  type ProfileJob,
  type Segment,
  type SegmentKind,
} from './profiles/settings.ts';
export { PROFILE_TEMPLATES, profileFor } from './profiles/templates.ts';
export { boundedAcceleration } from './routes/bounded-tracking.ts';
export {
  judgeCases,
  type BrokenLimit,
  type CaseFinding,
  type Feasibility,
  type MissionCase,
  type Reservation,
} from './routes/feasibility.ts';
export { askedAt, demandsAlong, peakDemands, type PathDemand } from './routes/path-demands.ts';
export { pieceAt, pieceValue } from './routes/path.ts';
export { isTimed, planMission, type PlannedMission } from './routes/planner.ts';
export { missionReport, type LegReport, type MissionReport, type PathTrace } from './routes/report.ts';
export { routeAnswers } from './routes/route-answers.ts';
export { positionOf } from './routes/sections.ts';
export {
  EXAMPLE_WAYPOINTS,
  hasStraightLegs,
  MISSION_DEFAULTS,
  missionOf,
  missionSchema,
  MOST_SMOOTH_WAYPOINTS,
  MOST_WAYPOINTS,
  profileIn,
  waypointSchema,
  type Mission,
  type Waypoint,
} from './routes/settings.ts';
export type { MissionFigures, MissionWarning } from './routes/warnings.ts';
export { steadyFlight, type FlightLimit, type SteadyFlight } from './steady-flight.ts';
